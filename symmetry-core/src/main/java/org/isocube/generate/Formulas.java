package org.isocube.generate;

import java.util.List;
import java.util.stream.IntStream;

/** The Ramsey, pigeonhole and clique colouring formulas. */
final class Formulas {
  private Formulas() {}

  static Instance ramsey(int clique, int independent, int n, int prefix) {
    Instance instance = new Instance(true);
    int[][] edge = variablesOn(Tuples.subsets(n, 2), n, instance);
    forbid(clique, -1, edge, instance);
    forbid(independent, 1, edge, instance);
    instance.extendPrefix(IntStream.rangeClosed(1, prefix).toArray());
    return instance;
  }

  private static void forbid(int size, int sign, int[][] edge, Instance instance) {
    for (int[] set : Tuples.subsets(edge.length, size)) {
      instance.clause(
          Tuples.subsets(size, 2).stream()
              .mapToInt(e -> sign * edge[set[e[0]]][set[e[1]]])
              .toArray());
    }
  }

  static Instance pigeonhole(int pigeons, int holes, int prefix) {
    Instance instance = new Instance(true);
    int[][] sits = instance.newCnfVariables(pigeons, holes);
    eachRowHasOne(sits, instance);
    for (int hole = 0; hole < holes; hole++) {
      for (int[] two : Tuples.subsets(pigeons, 2)) {
        instance.clause(-sits[two[0]][hole], -sits[two[1]][hole]);
      }
    }
    instance.extendPrefix(IntStream.rangeClosed(1, prefix).toArray());
    return instance;
  }

  /** A graph on n nodes that has a clique of one size and a proper colouring of another. */
  static Instance cliqueColouring(int n, int clique, int colours, boolean graph) {
    Instance instance = new Instance(true);
    List<int[]> arcs = Tuples.arcs(n);
    int[][] edge = variablesOn(arcs, n, instance);
    int[][] member = instance.newCnfVariables(clique, n);
    int[][] painted = instance.newCnfVariables(n, colours);
    eachRowHasOne(member, instance);
    for (int[] slots : Tuples.subsets(clique, 2)) {
      for (int node = 0; node < n; node++) {
        instance.clause(-member[slots[0]][node], -member[slots[1]][node]);
      }
    }
    for (int[] slots : Tuples.arcs(clique)) {
      for (int[] a : arcs) {
        instance.clause(-member[slots[0]][a[0]], -member[slots[1]][a[1]], edge[a[0]][a[1]]);
      }
    }
    for (int colour = 0; colour < colours; colour++) {
      for (int[] a : arcs) {
        instance.clause(-painted[a[0]][colour], -painted[a[1]][colour], -edge[a[0]][a[1]]);
      }
    }
    eachRowHasOne(painted, instance);
    instance.extendPrefix(member[0]);
    if (graph) {
      name(edge, 1, instance);
      name(member, 2, instance);
      name(painted, 3, instance);
      int[] nodes = instance.vertices(n, 4);
      int[] slots = instance.vertices(clique, 5);
      int[] paints = instance.vertices(colours, 6);
      join(edge, nodes, nodes, instance);
      join(member, slots, nodes, instance);
      join(painted, nodes, paints, instance);
      instance.value(7, "false");
      instance.value(8, "true");
    }
    return instance;
  }

  /** An n by n table with a new variable at each of the pairs, and 0 elsewhere. */
  private static int[][] variablesOn(List<int[]> pairs, int n, Instance instance) {
    int[][] table = new int[n][n];
    pairs.forEach(pair -> table[pair[0]][pair[1]] = instance.newCnfVariable());
    return table;
  }

  private static void eachRowHasOne(int[][] table, Instance instance) {
    for (int[] row : table) {
      instance.clause(row);
    }
  }

  /** Called for the tables in their order, this gives each variable the vertex of its number. */
  static void name(int[][] table, int colour, Instance instance) {
    for (int[] row : table) {
      IntStream.of(row)
          .filter(v -> v != 0)
          .forEach(v -> instance.variable(colour, Integer.toString(v)));
    }
  }

  private static void join(int[][] table, int[] rows, int[] columns, Instance instance) {
    for (int[] at : Tuples.product(rows.length, columns.length)) {
      int variable = table[at[0]][at[1]];
      if (variable != 0) {
        instance.edge(variable, rows[at[0]]);
        instance.edge(variable, columns[at[1]]);
      }
    }
  }
}
