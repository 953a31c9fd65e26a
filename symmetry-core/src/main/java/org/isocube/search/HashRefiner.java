package org.isocube.search;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.Dense;
import org.isocube.symmetry.PairGraph;

/**
 * Rounds of colour refinement in which a colour is a hash and nothing is sorted. A collision only
 * tells less apart: the colours commute with isomorphisms all the same. For one thread.
 */
final class HashRefiner {
  private final int values;

  // Vertices are renumbered: first the others, then those of the pairs, then those of the
  // variables.
  private final int firstPair;
  private final int firstVariable;
  private final int[] starts;
  private final int[] targets;
  private final int[] plain;
  private final int[] markedVertices;
  private final int[] markedColours;
  private final int[] colours;
  private final int[] next;

  HashRefiner(PairGraph graph) {
    values = graph.values();
    Adjacency edges = graph.edges();
    int n = edges.vertices();
    firstVariable = n - graph.variables();
    firstPair = firstVariable - (graph.hasPairVertices() ? graph.pairs() : 0);
    int[] index = new int[n];
    Arrays.fill(index, -1);
    for (int pair = 0; pair < firstVariable - firstPair; pair++) {
      index[graph.markedVertex(pair)] = firstPair + pair;
    }
    for (int v = 0; v < graph.variables(); v++) {
      index[graph.variableVertex(v)] = firstVariable + v;
    }
    int others = 0;
    for (int vertex = 0; vertex < n; vertex++) {
      index[vertex] = index[vertex] < 0 ? others++ : index[vertex];
    }
    int[] order = Dense.inverse(index);
    starts = new int[n + 1];
    targets = new int[edges.arcs()];
    plain = new int[n];
    for (int i = 0; i < n; i++) {
      int vertex = order[i];
      plain[i] = HashCommon.murmurHash3(graph.colour(vertex) + 1);
      starts[i + 1] = starts[i] + edges.degree(vertex);
      for (int e = 0; e < edges.degree(vertex); e++) {
        targets[starts[i] + e] = index[edges.neighbour(vertex, e)];
      }
    }
    markedVertices = new int[graph.pairs()];
    markedColours = new int[graph.pairs()];
    for (int pair = 0; pair < graph.pairs(); pair++) {
      markedVertices[pair] = index[graph.markedVertex(pair)];
      markedColours[pair] = HashCommon.murmurHash3(graph.markedColour(pair) + 1);
    }
    colours = new int[n];
    next = new int[n];
  }

  void start(char[] assignment, int assigned) {
    System.arraycopy(plain, 0, colours, 0, plain.length);
    for (int v = 0; v < assigned; v++) {
      int pair = v * values + assignment[v];
      colours[markedVertices[pair]] = markedColours[pair];
    }
  }

  /** After {@link #start}: tells the assigned pairs with one value from all others. */
  void singleOut(char[] assignment, int assigned, int value) {
    for (int v = 0; v < assigned; v++) {
      colours[markedVertices[v * values + assignment[v]]] ^= assignment[v] == value ? -1 : 0;
    }
  }

  /** Each kind of vertex sees the new colours of the kinds before it, so news travels faster. */
  void round() {
    recolour(0, firstPair);
    recolour(firstPair, firstVariable);
    recolour(firstVariable, colours.length);
  }

  private void recolour(int from, int to) {
    for (int v = from; v < to; v++) {
      int sum = colours[v] * 0x2c1b3c6d;
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        sum += colours[targets[e]];
      }
      sum = (sum ^ (sum >>> 15)) * 0x85ebca6b;
      next[v] = sum ^ (sum >>> 13);
    }
    System.arraycopy(next, from, colours, from, to - from);
  }

  /** The colour of a set of variables. */
  int colour(int[] variables) {
    int sum = 0;
    for (int v : variables) {
      sum += colours[firstVariable + v];
    }
    return sum;
  }
}
