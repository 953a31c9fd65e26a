package org.isocube.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.model.SymmetryGraph;

/**
 * A group as the list of all its elements, found by trying every map. An assignment is a bit set.
 */
final class BruteForce {
  private static final int MAX_ELEMENTS = 6_000;

  private final int values;

  /** Each distinct action on the pairs, with the number of automorphisms that have it. */
  private final Map<List<Integer>, Integer> actions = new HashMap<>();

  private final List<int[]> elements = new ArrayList<>();
  private int order;

  private BruteForce(int values) {
    this.values = values;
  }

  static BruteForce of(SymmetryGraph graph) {
    BruteForce group = new BruteForce(graph.values());
    int n = graph.colours().length;
    int[][] joined = new int[n][n];
    for (int v = 0; v < n; v++) {
      for (int w = 0; w < n; w++) {
        joined[v][w] = graph.edges().adjacent(v, w) ? 1 : 0;
      }
    }
    for (int pair = 0; pair < graph.literalVertices().length; pair++) {
      int literal = graph.literalVertices()[pair];
      int variable = graph.variableVertices()[pair / graph.values()];
      joined[literal][variable] = 2;
      joined[variable][literal] = 2;
    }
    group.extend(graph, joined, new int[n], new boolean[n], 0);
    return group;
  }

  /** The signed or plain permutations of variables that keep the set of non-trivial clauses. */
  static BruteForce of(Cnf cnf, boolean negations) {
    Set<Set<Integer>> clauses = new HashSet<>();
    for (int c = 0; c < cnf.clauses(); c++) {
      Set<Integer> clause =
          Arrays.stream(cnf.clause(c))
              .mapToObj(l -> 2 * (Math.abs(l) - 1) + (l > 0 ? 1 : 0))
              .collect(Collectors.toSet());
      if (clause.stream().noneMatch(p -> clause.contains(p ^ 1))) {
        clauses.add(clause);
      }
    }
    BruteForce group = new BruteForce(2);
    group.extend(clauses, negations, new int[2 * cnf.variables()], 0, 0);
    return group;
  }

  private void extend(Set<Set<Integer>> clauses, boolean negations, int[] image, int used, int v) {
    for (Set<Integer> clause : clauses) {
      if (clause.stream().allMatch(p -> p / 2 < v)
          && !clauses.contains(clause.stream().map(p -> image[p]).collect(Collectors.toSet()))) {
        return;
      }
    }
    if (2 * v == image.length) {
      add(image.clone());
      return;
    }
    for (int target = 0; target < image.length && !tooLarge(); target += negations ? 1 : 2) {
      if ((used >> (target / 2) & 1) == 0) {
        image[2 * v] = target;
        image[2 * v + 1] = target ^ 1;
        extend(clauses, negations, image, used | 1 << (target / 2), v + 1);
      }
    }
  }

  private void extend(SymmetryGraph graph, int[][] joined, int[] image, boolean[] used, int v) {
    if (v == image.length) {
      add(IntStream.range(0, graph.variables() * values).map(p -> map(graph, image, p)).toArray());
      return;
    }
    for (int w = 0; w < image.length && !tooLarge(); w++) {
      image[v] = w;
      boolean fits = !used[w] && graph.colours()[v] == graph.colours()[w];
      for (int u = 0; u <= v && fits; u++) {
        fits = joined[u][v] == joined[image[u]][w];
      }
      if (fits) {
        used[w] = true;
        extend(graph, joined, image, used, v + 1);
        used[w] = false;
      }
    }
  }

  private int map(SymmetryGraph graph, int[] image, int pair) {
    if (graph.literalVertices().length > 0) {
      return map(graph.literalVertices(), image, pair);
    }
    return map(graph.variableVertices(), image, pair / values) * values
        + map(graph.valueVertices(), image, pair % values);
  }

  private static int map(int[] vertices, int[] image, int index) {
    return IntStream.range(0, vertices.length)
        .filter(i -> vertices[i] == image[vertices[index]])
        .findFirst()
        .orElseThrow();
  }

  private void add(int[] element) {
    order++;
    if (actions.merge(Arrays.stream(element).boxed().toList(), 1, Integer::sum) == 1) {
      elements.add(element);
    }
  }

  boolean tooLarge() {
    return order > MAX_ELEMENTS;
  }

  int order() {
    return order;
  }

  Set<Long> orbit(long assignment) {
    Set<Long> orbit = new HashSet<>();
    for (int[] element : elements) {
      long image = 0;
      for (long rest = assignment; rest != 0; rest &= rest - 1) {
        image |= 1L << element[Long.numberOfTrailingZeros(rest)];
      }
      orbit.add(image);
    }
    return orbit;
  }

  /** The classes of the assignments of some variables, each under its least assignment of them. */
  Map<Long, Long> classes(int[] variables) {
    List<Long> all = List.of(0L);
    for (int v : variables) {
      all =
          all.stream()
              .flatMap(a -> IntStream.range(0, values).mapToObj(r -> a | 1L << (v * values + r)))
              .toList();
    }
    Set<Long> wanted = new HashSet<>(all);
    Map<Long, Long> classes = new HashMap<>();
    for (long assignment : all) {
      if (!classes.containsKey(assignment)) {
        orbit(assignment).stream()
            .filter(wanted::contains)
            .forEach(a -> classes.put(a, assignment));
      }
    }
    return classes;
  }
}
