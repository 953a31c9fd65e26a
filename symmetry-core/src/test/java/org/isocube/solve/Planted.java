package org.isocube.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;

/** Random formulas that are closed under a random group, and their solutions by brute force. */
public final class Planted {
  private static final int LARGEST_ORBIT = 400;

  final int variables;
  private final Random random;

  /** Each maps variable v to the literal at index v. */
  private final List<int[]> generators = new ArrayList<>();

  public Planted(Random random, int mostVariables) {
    this.random = random;
    int kind = random.nextInt(4);
    if (kind == 0) {
      int rows = 2 + random.nextInt(3);
      int columns = Math.max(1, mostVariables / rows - random.nextInt(2));
      variables = rows * columns;
      matrix(rows, columns);
    } else if (kind == 1) {
      int vertices = mostVariables >= 10 ? 5 : mostVariables >= 6 ? 4 : 3;
      variables = vertices * (vertices - 1) / 2;
      graph(vertices);
    } else {
      variables = 1 + random.nextInt(mostVariables);
      for (int i = random.nextInt(3); i >= 0; i--) {
        generators.add(sparse());
      }
    }
    if (random.nextInt(4) == 0) {
      generators.add(IntStream.rangeClosed(0, variables).map(v -> -v).toArray());
    }
  }

  private void matrix(int rows, int columns) {
    for (int r = 1; r < rows; r++) {
      int row = r;
      generators.add(onCells(columns, (i, j) -> swap(i, row) * columns + j));
    }
    for (int c = random.nextInt(4) == 0 ? columns : 1; c < columns; c++) {
      int column = c;
      generators.add(onCells(columns, (i, j) -> i * columns + swap(j, column)));
    }
  }

  private int[] onCells(int columns, IntBinaryOperator image) {
    return IntStream.rangeClosed(0, variables)
        .map(v -> v == 0 ? 0 : 1 + image.applyAsInt((v - 1) / columns, (v - 1) % columns))
        .toArray();
  }

  private void graph(int vertices) {
    for (int v = 1; v < vertices; v++) {
      int[] generator = new int[variables + 1];
      for (int a = 0; a < vertices; a++) {
        for (int b = 0; b < a; b++) {
          generator[edge(a, b)] = edge(swap(a, v), swap(b, v));
        }
      }
      generators.add(generator);
    }
  }

  private static int edge(int a, int b) {
    return Math.max(a, b) * (Math.max(a, b) - 1) / 2 + Math.min(a, b) + 1;
  }

  /** Exchanges {@code at} with the point before it. */
  private static int swap(int point, int at) {
    return point == at ? at - 1 : point == at - 1 ? at : point;
  }

  private int[] sparse() {
    int[] generator = IntStream.rangeClosed(0, variables).toArray();
    for (int i = random.nextInt(variables); i >= 0; i--) {
      int a = 1 + random.nextInt(variables);
      int b = 1 + random.nextInt(variables);
      int image = generator[a];
      generator[a] = generator[b];
      generator[b] = random.nextInt(4) == 0 ? -image : image;
    }
    return generator;
  }

  /**
   * Formulas that grow by one orbit of clauses until they have no solution: the last two, where a
   * lost class is most likely to show, and the first of them with one clause more or less.
   */
  public List<Cnf> critical() {
    List<int[]> clauses = new ArrayList<>();
    List<int[]> last = List.of();
    for (int round = 0; round < 60 && !solutions(of(clauses)).isEmpty(); round++) {
      last = List.copyOf(clauses);
      clauses.addAll(orbit(clause()));
    }
    List<int[]> near = new ArrayList<>(random.nextBoolean() ? last : clauses);
    if (near.isEmpty() || random.nextBoolean()) {
      near.add(clause());
    } else {
      near.remove(random.nextInt(near.size()));
    }
    return List.of(scrambled(of(last), random), scrambled(of(clauses), random), of(near));
  }

  /** A formula of a few orbits of clauses, which mostly leaves many classes of solutions. */
  Cnf loose() {
    List<int[]> clauses = new ArrayList<>();
    for (int orbits = 1 + random.nextInt(3); orbits > 0; orbits--) {
      clauses.addAll(orbit(clause()));
    }
    return of(clauses);
  }

  private int[] clause() {
    int sign = random.nextInt(3) - 1;
    return random
        .ints(random.nextInt(20) == 0 ? 1 : 2 + random.nextInt(4), 1, variables + 1)
        .map(v -> sign != 0 ? sign * v : random.nextBoolean() ? v : -v)
        .toArray();
  }

  private List<int[]> orbit(int[] clause) {
    List<int[]> orbit = new ArrayList<>(List.of(clause));
    Set<List<Integer>> seen = new LinkedHashSet<>(List.of(key(clause)));
    for (int i = 0; i < orbit.size() && orbit.size() < LARGEST_ORBIT; i++) {
      for (int[] generator : generators) {
        int[] image = image(generator, orbit.get(i));
        if (seen.add(key(image))) {
          orbit.add(image);
        }
      }
    }
    return orbit.size() < LARGEST_ORBIT ? orbit : List.of();
  }

  static List<Integer> key(int[] clause) {
    return Arrays.stream(clause).sorted().distinct().boxed().toList();
  }

  static int[] image(int[] map, int[] literals) {
    return Arrays.stream(literals).map(l -> l > 0 ? map[l] : -map[-l]).toArray();
  }

  private Cnf of(List<int[]> clauses) {
    return Cnf.of(variables, clauses.toArray(int[][]::new));
  }

  /** The formula with its variables renumbered, signs flipped and clauses shuffled. */
  public static Cnf scrambled(Cnf cnf, Random random) {
    List<Integer> numbers =
        new ArrayList<>(IntStream.rangeClosed(1, cnf.variables()).boxed().toList());
    Collections.shuffle(numbers, random);
    numbers.add(0, 0);
    int[] map = numbers.stream().mapToInt(v -> random.nextBoolean() ? v : -v).toArray();
    List<int[]> clauses = new ArrayList<>();
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      clauses.add(image(map, cnf.clause(clause)));
    }
    Collections.shuffle(clauses, random);
    return Cnf.of(cnf.variables(), clauses.toArray(int[][]::new));
  }

  /** The solutions, each as the number whose bit v - 1 is the value of variable v. */
  public static BitSet solutions(Cnf cnf) {
    BitSet solutions = new BitSet();
    solutions.set(0, 1 << cnf.variables());
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      int positive = 0;
      int negative = 0;
      for (int literal : cnf.clause(clause)) {
        positive |= literal > 0 ? 1 << (literal - 1) : 0;
        negative |= literal < 0 ? 1 << (-literal - 1) : 0;
      }
      for (int at = solutions.nextSetBit(0); at >= 0; at = solutions.nextSetBit(at + 1)) {
        solutions.set(at, (at & positive) != 0 || (~at & negative) != 0);
      }
    }
    return solutions;
  }

  public static int[][] clauses(Cnf cnf) {
    return IntStream.range(0, cnf.clauses()).mapToObj(cnf::clause).toArray(int[][]::new);
  }
}
