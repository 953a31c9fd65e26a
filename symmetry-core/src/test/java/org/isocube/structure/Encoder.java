package org.isocube.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;

/** Compiles constraints to clauses as encoders do. Literals are DIMACS literals. */
final class Encoder {
  final List<int[]> clauses = new ArrayList<>();
  int variables;

  /** What the last scrambling made of each variable. */
  private List<Integer> names = List.of();

  int[] fresh(int count) {
    int[] fresh = IntStream.rangeClosed(variables + 1, variables + count).toArray();
    variables += count;
    return fresh;
  }

  void clause(int... literals) {
    clauses.add(literals.clone());
  }

  int or(int... inputs) {
    int output = ++variables;
    int[] definition = Arrays.copyOf(inputs, inputs.length + 1);
    definition[inputs.length] = -output;
    clause(definition);
    for (int input : inputs) {
      clause(output, -input);
    }
    return output;
  }

  int and(int... inputs) {
    int or = or(Arrays.stream(inputs).map(input -> -input).toArray());
    for (int[] clause : clauses.subList(clauses.size() - inputs.length - 1, clauses.size())) {
      Arrays.setAll(clause, i -> Math.abs(clause[i]) == or ? -clause[i] : clause[i]);
    }
    return or;
  }

  int xor(int a, int b) {
    int output = ++variables;
    odd(a, b, -output);
    return output;
  }

  /** An odd number of the literals is true. */
  void odd(int... literals) {
    for (int signs = 0; signs < 1 << literals.length; signs++) {
      int negated = signs;
      if (Integer.bitCount(negated) % 2 == 0) {
        clause(
            IntStream.range(0, literals.length)
                .map(i -> (negated >> i & 1) == 0 ? literals[i] : -literals[i])
                .toArray());
      }
    }
  }

  int xorChain(int... inputs) {
    return Arrays.stream(inputs).reduce(this::xor).orElseThrow();
  }

  void pairwise(int... literals) {
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        clause(-literals[i], -literals[j]);
      }
    }
  }

  /** At most one of two or more, by Sinz's sequential encoding. */
  void ladder(int... x) {
    int[] s = fresh(x.length - 1);
    for (int i = 0; i < s.length; i++) {
      clause(-x[i], s[i]);
      clause(-x[i + 1], -s[i]);
      if (i > 0) {
        clause(-s[i - 1], s[i]);
      }
    }
  }

  /** Exactly one of two or more, by a ladder with channelling clauses. */
  void channelledLadder(int... x) {
    int last = x.length - 1;
    int[] s = fresh(last);
    odd(x[0], -s[0]);
    odd(x[last], s[last - 1]);
    for (int i = 1; i < last; i++) {
      pairwise(s[i - 1], x[i], -s[i]);
      clause(s[i - 1], x[i], -s[i]);
    }
  }

  /** A clause of two or more literals, cut into clauses of three. */
  void cutClause(int... x) {
    int carry = x[0];
    for (int i = 1; i < x.length - 2; i++) {
      clause(carry, x[i], ++variables);
      carry = -variables;
    }
    clause(carry, x[x.length - 2], x[x.length - 1]);
  }

  Cnf cnf() {
    return Cnf.of(variables, clauses.toArray(int[][]::new));
  }

  /** The formula with variables, clauses and literals shuffled, and perhaps signs flipped. */
  Cnf scrambled(Random random, boolean signs) {
    names = new ArrayList<>(IntStream.rangeClosed(1, variables).boxed().toList());
    Collections.shuffle(names, random);
    names.replaceAll(name -> signs && random.nextBoolean() ? -name : name);
    List<int[]> renamed = new ArrayList<>();
    for (int[] clause : clauses) {
      List<Integer> literals = new ArrayList<>(Arrays.stream(renamed(clause)).boxed().toList());
      Collections.shuffle(literals, random);
      renamed.add(literals.stream().mapToInt(Integer::intValue).toArray());
    }
    Collections.shuffle(renamed, random);
    return Cnf.of(variables, renamed.toArray(int[][]::new));
  }

  int[] renamed(int[] literals) {
    return Arrays.stream(literals)
        .map(l -> Integer.signum(l) * names.get(Math.abs(l) - 1))
        .toArray();
  }

  /** What the last scrambling made of the first variables. */
  int[] renamedVariables(int count) {
    return names.stream().limit(count).mapToInt(Math::abs).toArray();
  }

  /** Graphs with one degree. The first variables are the pairs of vertices, row by row. */
  static Encoder regularGraphs(int vertices, int degree, Counters make) {
    Encoder encoder = new Encoder();
    int[][] edge = new int[vertices][vertices];
    for (int i = 0; i < vertices; i++) {
      for (int j = i + 1; j < vertices; j++) {
        edge[i][j] = edge[j][i] = ++encoder.variables;
      }
    }
    for (int[] row : edge) {
      make.exactly(encoder, Arrays.stream(row).filter(e -> e != 0).toArray(), degree);
    }
    return encoder;
  }

  /** Pigeons and holes, with a ladder for each hole. The first variables are the pairs. */
  static Encoder pigeons(int pigeons, int holes) {
    return pigeons(pigeons, holes, Encoder::ladder);
  }

  static Encoder pigeons(int pigeons, int holes, BiConsumer<Encoder, int[]> capacity) {
    Encoder encoder = new Encoder();
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      encoder.clause(encoder.fresh(holes));
    }
    for (int hole = 1; hole <= holes; hole++) {
      capacity.accept(encoder, IntStream.iterate(hole, x -> x + holes).limit(pigeons).toArray());
    }
    return encoder;
  }

  /** Whether a random tensor of this side has this rank modulo 2. Sums are chains. */
  static Encoder tensor(int side, int rank, Random random) {
    Encoder encoder = new Encoder();
    int[][] factor = new int[3 * side][];
    Arrays.setAll(factor, row -> encoder.fresh(rank));
    for (int entry = 0; entry < side * side * side; entry++) {
      int[] a = factor[entry % side];
      int[] b = factor[side + entry / side % side];
      int[] c = factor[2 * side + entry / side / side];
      int sum =
          encoder.xorChain(
              IntStream.range(0, rank).map(l -> encoder.and(a[l], b[l], c[l])).toArray());
      encoder.clause(random.nextInt(4) == 0 ? sum : -sum);
    }
    return encoder;
  }

  /** Tseitin's parity formula on a torus, where each variable is an edge. */
  static Encoder torus(int side, boolean satisfiable) {
    Encoder encoder = new Encoder();
    int[] across = encoder.fresh(side * side);
    int[] down = encoder.fresh(side * side);
    for (int v = 0; v < side * side; v++) {
      int right = v / side * side + (v + 1) % side;
      int sign = v == 0 && !satisfiable ? 1 : -1;
      encoder.odd(sign * across[v], across[right], down[v], down[(v + side) % down.length]);
    }
    return encoder;
  }
}
