package org.isocube.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.model.GraphBuilder;
import org.isocube.model.Problem;
import org.isocube.model.SymmetryGraph;
import org.isocube.plan.Plan;

/** Small seeded problems with planted symmetry. */
final class RandomProblems {
  /** What symmetries may do to values. */
  enum Values {
    FIXED,
    TOGETHER,
    BY_VARIABLE
  }

  private RandomProblems() {}

  /** A graph whose edges are closed under up to three random permutations. */
  static Problem graph(Random random, Values kind) {
    int values = 2 + random.nextInt(kind == Values.FIXED ? 3 : 2);
    int variables = 1 + random.nextInt(values == 2 ? 8 : kind == Values.FIXED ? 6 : 4);
    int extras = random.nextInt(5);
    int pairs = kind == Values.BY_VARIABLE ? variables * values : 0;
    GraphBuilder builder = new GraphBuilder();
    int[] variableVertices = IntStream.range(0, variables).map(v -> builder.vertex(0)).toArray();
    int[] valueVertices =
        IntStream.range(0, values)
            .map(r -> builder.vertex(kind == Values.TOGETHER ? 3 : 3 + r))
            .toArray();
    IntStream.range(0, extras).forEach(e -> builder.vertex(1));
    int[] literalVertices = IntStream.range(0, pairs).map(p -> builder.vertex(2)).toArray();
    int n = variables + values + extras + pairs;

    List<int[]> planted = new ArrayList<>();
    for (int g = random.nextInt(4); g > 0; g--) {
      int[] image = IntStream.range(0, n).toArray();
      scramble(image, 0, variables, random);
      scramble(image, variables, kind == Values.TOGETHER ? values : 0, random);
      scramble(image, variables + values, extras, random);
      for (int v = 0; v < pairs / values; v++) {
        int[] flip = shuffled(values, random);
        for (int r = 0; r < values; r++) {
          image[literalVertices[v * values + r]] = literalVertices[image[v] * values + flip[r]];
        }
      }
      planted.add(image);
    }
    Set<List<Integer>> edges = new HashSet<>();
    for (int seeds = random.nextInt(5) + (pairs > 0 ? 2 : 0); seeds > 0; seeds--) {
      close(List.of(random.nextInt(n), random.nextInt(n)), planted, edges);
    }
    edges.forEach(edge -> builder.edge(edge.get(0), edge.get(1)));
    SymmetryGraph graph =
        new SymmetryGraph(
            builder.edges(),
            builder.colours(),
            variableVertices,
            values,
            valueVertices,
            literalVertices);
    return new Problem(graph, names(variables), names(values), null, new int[0], 0, true);
  }

  /** Clauses closed under up to two random signed permutations, with repeats and tautologies. */
  static Cnf formula(Random random) {
    int variables = 2 + random.nextInt(5);
    List<int[]> planted = new ArrayList<>();
    for (int g = random.nextInt(3); g > 0; g--) {
      int[] order = shuffled(variables, random);
      boolean negates = random.nextInt(3) == 0;
      int[] image = new int[2 * variables];
      for (int v = 0; v < variables; v++) {
        image[2 * v] = 2 * order[v] + (negates ? random.nextInt(2) : 0);
        image[2 * v + 1] = image[2 * v] ^ 1;
      }
      planted.add(image);
    }
    Set<List<Integer>> clauses = new HashSet<>();
    for (int seeds = random.nextInt(4); seeds > 0; seeds--) {
      int length = 1 + random.nextInt(4);
      close(random.ints(length, 0, 2 * variables).boxed().toList(), planted, clauses);
    }
    Cnf.Builder builder = new Cnf.Builder();
    for (List<Integer> clause : clauses) {
      builder.clause(clause.stream().mapToInt(p -> (p / 2 + 1) * (p % 2 * 2 - 1)).toArray());
    }
    return builder.build(variables);
  }

  /** Mostly long, in random order. */
  static int[] prefix(Random random, int variables) {
    int length = Math.max(random.nextInt(variables + 1), random.nextInt(variables + 1));
    return Arrays.copyOf(shuffled(variables, random), length);
  }

  static Plan plan(Random random, int length) {
    int[] ends =
        IntStream.rangeClosed(0, length)
            .filter(end -> end == 0 || end == length || random.nextBoolean())
            .toArray();
    return new Plan(shuffled(length, random), ends);
  }

  static int[] shuffled(int size, Random random) {
    List<Integer> all = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(all, random);
    return all.stream().mapToInt(Integer::intValue).toArray();
  }

  private static void scramble(int[] image, int from, int count, Random random) {
    int[] order = shuffled(count, random);
    for (int i = 0; i < count; i++) {
      image[from + i] = from + order[i];
    }
  }

  private static void close(List<Integer> seed, List<int[]> planted, Set<List<Integer>> all) {
    List<List<Integer>> open = new ArrayList<>(List.of(seed));
    while (!open.isEmpty()) {
      List<Integer> tuple = open.remove(open.size() - 1);
      if (all.add(tuple)) {
        planted.forEach(image -> open.add(tuple.stream().map(x -> image[x]).toList()));
      }
    }
  }

  private static List<String> names(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }
}
