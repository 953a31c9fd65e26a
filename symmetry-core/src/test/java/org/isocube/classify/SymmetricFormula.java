package org.isocube.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;

/**
 * A random formula of at most 14 variables that some random permutations of points keep. A variable
 * is a tuple or a set of points, so graphs, matrices, tables and wreath products all turn up.
 *
 * @param without second formulas with the same symmetries, whose unshown variables are their own
 * @param mostTrue a bound for a test to impose; often none
 */
record SymmetricFormula(Cnf cnf, int[] shown, boolean signed, List<Cnf> without, int mostTrue) {
  private static final int MOST_VARIABLES = 14;

  static SymmetricFormula of(Random random) {
    while (true) {
      int points = 3 + random.nextInt(6);
      List<int[]> generators = generators(points, random);
      List<List<Integer>> variables = new ArrayList<>();
      int firstOrbits = 0;
      for (int orbits = 1 + random.nextInt(3); orbits > 0; orbits--) {
        firstOrbits = variables.size();
        variables.addAll(tuples(points, generators, orbits, random));
      }
      if (variables.size() >= 4 && variables.size() <= MOST_VARIABLES) {
        return of(variables, firstOrbits, generators, random);
      }
    }
  }

  /** Symmetric groups on runs of points, which some further elements may exchange or disturb. */
  private static List<int[]> generators(int points, Random random) {
    List<int[]> generators = new ArrayList<>();
    for (int point = 1; point < points; point++) {
      if (random.nextInt(4) > 0) {
        int[] exchange = IntStream.range(0, points).toArray();
        exchange[point] = point - 1;
        exchange[point - 1] = point;
        generators.add(exchange);
      }
    }
    if (random.nextInt(3) == 0) {
      generators.removeIf(generator -> random.nextInt(3) > 0);
      int shift = 1 + random.nextInt(points - 1);
      generators.add(IntStream.range(0, points).map(p -> (p + shift) % points).toArray());
    }
    if (random.nextInt(4) == 0) {
      generators.add(IntStream.range(0, points).map(p -> points - 1 - p).toArray());
    }
    return generators;
  }

  /** An orbit. A tuple starts with its kind, which is negative if its order does not matter. */
  private static Set<List<Integer>> tuples(
      int points, List<int[]> generators, int kind, Random random) {
    List<Integer> first = new ArrayList<>(List.of(random.nextBoolean() ? kind : -kind));
    random.ints(1 + random.nextInt(3), 0, points).forEach(first::add);
    return orbit(
        moved(first, IntStream.range(0, points).toArray()),
        generators.stream().<UnaryOperator<List<Integer>>>map(g -> t -> moved(t, g)).toList());
  }

  private static List<Integer> moved(List<Integer> tuple, int[] generator) {
    List<Integer> image = new ArrayList<>(tuple);
    image.subList(1, image.size()).replaceAll(point -> generator[point]);
    if (tuple.get(0) < 0) {
      Collections.sort(image);
    }
    return image;
  }

  private static Set<List<Integer>> orbit(
      List<Integer> first, List<UnaryOperator<List<Integer>>> generators) {
    Set<List<Integer>> orbit = new LinkedHashSet<>(List.of(first));
    List<List<Integer>> queue = new ArrayList<>(orbit);
    for (int i = 0; i < queue.size() && queue.size() < 2_000; i++) {
      for (UnaryOperator<List<Integer>> generator : generators) {
        List<Integer> image = generator.apply(queue.get(i));
        if (orbit.add(image)) {
          queue.add(image);
        }
      }
    }
    return orbit;
  }

  private static SymmetricFormula of(
      List<List<Integer>> tuples, int firstOrbits, List<int[]> generators, Random random) {
    int n = tuples.size();
    List<Integer> numbers = new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
    Collections.shuffle(numbers, random);
    Map<List<Integer>, Integer> numberOf = new HashMap<>();
    IntStream.range(0, n).forEach(i -> numberOf.put(tuples.get(i), numbers.get(i)));
    boolean signed = random.nextInt(3) == 0;
    List<UnaryOperator<List<Integer>>> maps = new ArrayList<>();
    for (int[] generator : generators) {
      int[] images = new int[n + 1];
      numberOf.forEach((tuple, number) -> images[number] = numberOf.get(moved(tuple, generator)));
      maps.add(c -> c.stream().map(l -> Integer.signum(l) * images[Math.abs(l)]).sorted().toList());
    }
    if (signed) {
      int point = random.nextInt(4);
      BitSet negated = new BitSet();
      numberOf.forEach((t, number) -> negated.set(number, point == 3 || t.lastIndexOf(point) > 0));
      maps.add(c -> c.stream().map(l -> negated.get(Math.abs(l)) ? -l : l).sorted().toList());
    }
    int[] shown =
        switch (random.nextInt(4)) {
          case 0 -> IntStream.range(firstOrbits, n).map(numbers::get).toArray();
          case 1 -> numbers.stream().filter(v -> random.nextInt(5) > 0).mapToInt(v -> v).toArray();
          default -> IntStream.rangeClosed(1, n).toArray();
        };
    List<Cnf> without = new ArrayList<>();
    for (int count = random.nextInt(5) - 2; count > 0; count--) {
      without.add(clauses(n, 4, maps, random));
    }
    int mostTrue = random.nextInt(4) == 0 ? random.nextInt(n) : n;
    return new SymmetricFormula(clauses(n, 3, maps, random), shown, signed, without, mostTrue);
  }

  private static Cnf clauses(
      int n, int mostOrbits, List<UnaryOperator<List<Integer>>> maps, Random random) {
    Cnf.Builder cnf = new Cnf.Builder();
    for (int orbits = 1 + random.nextInt(mostOrbits); orbits > 0; orbits--) {
      int length = random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(4);
      int sign = random.nextBoolean() ? 1 : -1;
      List<Integer> clause =
          random
              .ints(length, 1, n + 1)
              .distinct()
              .mapToObj(v -> random.nextInt(4) == 0 ? sign * v : -sign * v)
              .sorted()
              .toList();
      orbit(clause, maps).forEach(c -> cnf.clause(c.stream().mapToInt(l -> l).toArray()));
    }
    return cnf.build(n);
  }

  /** The solutions' projections, with a bit for each shown variable in turn. */
  BitSet solutions(Cnf cnf) {
    int[] positive = new int[cnf.clauses()];
    int[] negative = new int[cnf.clauses()];
    for (int c = 0; c < cnf.clauses(); c++) {
      positive[c] = Arrays.stream(cnf.clause(c)).map(l -> l > 0 ? 1 << (l - 1) : 0).sum();
      negative[c] = Arrays.stream(cnf.clause(c)).map(l -> l < 0 ? 1 << (-l - 1) : 0).sum();
    }
    BitSet solutions = new BitSet();
    for (int values = 0; values < 1 << cnf.variables(); values++) {
      int c = 0;
      while (c < positive.length && (values & positive[c] | ~values & negative[c]) != 0) {
        c++;
      }
      int projection = 0;
      for (int i = 0; i < shown.length; i++) {
        projection |= (values >> (shown[i] - 1) & 1) << i;
      }
      if (c == positive.length) {
        solutions.set(projection);
      }
    }
    return solutions;
  }
}
