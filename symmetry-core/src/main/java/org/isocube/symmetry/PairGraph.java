package org.isocube.symmetry;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.isocube.canon.engine.Strategy;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.Dense;

/**
 * A graph whose automorphisms act on (variable, value) pairs, and on which sets of variables and
 * assignments are colours. Where symmetries can permute the values of one variable, each pair has a
 * vertex that takes the colour. Elsewhere the variable's vertex takes one colour for each value.
 * Immutable.
 */
public final class PairGraph {
  final Adjacency edges;
  final int values;
  final int[] variableVertices;

  /** Empty where pairs have no vertices. */
  final int[] pairVertices;

  /** Without pair vertices: a symmetry maps a pair to the pair of the same rank. */
  final int[] ranks;

  /** The inverse of {@link #ranks}: the pair at {@code variable * values + rank}. */
  final int[] rankedPairs;

  /** Spaced, so that marks can be added to them. */
  final int[] colours;

  final int freeColour;

  /** For each vertex its variable, or the number of variables plus its pair, or -1. */
  final int[] elements;

  /** For the groups of this graph and of those made from it. */
  final Strategy strategy;

  /** The colours are below a small multiple of the number of vertices. */
  PairGraph(
      Adjacency edges,
      int[] colours,
      int values,
      int[] variableVertices,
      int[] pairVertices,
      int[] ranks,
      Strategy strategy) {
    this.strategy = strategy;
    this.edges = edges;
    this.values = values;
    this.variableVertices = variableVertices;
    this.pairVertices = pairVertices;
    this.ranks = ranks;
    rankedPairs = new int[ranks.length];
    for (int pair = 0; pair < ranks.length; pair++) {
      rankedPairs[pair - pair % values + ranks[pair]] = pair;
    }
    elements = Dense.positions(variableVertices, colours.length);
    for (int pair = 0; pair < pairVertices.length; pair++) {
      elements[pairVertices[pair]] = variableVertices.length + pair;
    }
    int largest = 0;
    for (int colour : colours) {
      largest = Math.max(largest, colour);
    }
    int[] offsets = new int[largest + 2];
    // A mark for a set, and one for each value unless those go on the pairs' own vertices.
    int width = pairVertices.length > 0 ? 2 : values + 2;
    for (int v = 0; v < colours.length; v++) {
      offsets[colours[v] + 1] = Math.max(offsets[colours[v] + 1], elements[v] < 0 ? 1 : width);
    }
    for (int colour = 0; colour <= largest; colour++) {
      offsets[colour + 1] = Math.addExact(offsets[colour + 1], offsets[colour]);
    }
    this.colours = Dense.apply(colours, offsets);
    freeColour = offsets[largest + 1];
  }

  public Adjacency edges() {
    return edges;
  }

  public int variables() {
    return variableVertices.length;
  }

  public int values() {
    return values;
  }

  public int pairs() {
    return variableVertices.length * values;
  }

  public int variableVertex(int variable) {
    return variableVertices[variable];
  }

  public boolean hasPairVertices() {
    return pairVertices.length > 0;
  }

  /** The vertex whose colour says that a pair is assigned. */
  public int markedVertex(int pair) {
    return hasPairVertices() ? pairVertices[pair] : variableVertices[pair / values];
  }

  /** The colour that {@link #markedVertex} then has. */
  public int markedColour(int pair) {
    return colours[markedVertex(pair)] + (hasPairVertices() ? 1 : 2 + ranks[pair]);
  }

  public int colour(int vertex) {
    return colours[vertex];
  }

  /** Continues a hash with the colours and edges. Checkpoints store it, so it never changes. */
  public long digest(long start) {
    long digest = start;
    for (int v = 0; v < edges.vertices(); v++) {
      digest = HashCommon.murmurHash3(digest - colours[v] - 1);
      for (int i = 0; i < edges.degree(v); i++) {
        digest = 31 * digest + edges.neighbour(v, i);
      }
    }
    return digest;
  }

  /** A measure of the work that labeling takes. */
  public long size() {
    return (long) edges.vertices() + edges.arcs();
  }

  /** The graph of the subgroup that maps a set of variables to itself. */
  public PairGraph stabilising(int[] variables) {
    int[] marked = colours.clone();
    for (int v : variables) {
      marked[variableVertices[v]]++;
    }
    return new PairGraph(edges, marked, values, variableVertices, pairVertices, ranks, strategy);
  }

  /** The same graph with these variables only, renumbered. They must be a union of orbits. */
  public PairGraph on(int[] variables) {
    return new PairGraph(
        edges,
        colours,
        values,
        Dense.apply(variables, variableVertices),
        rows(pairVertices, variables),
        rows(ranks, variables),
        strategy);
  }

  private int[] rows(int[] byPair, int[] variables) {
    if (byPair.length == 0) {
      return byPair;
    }
    int[] rows = new int[variables.length * values];
    for (int v = 0; v < variables.length; v++) {
      System.arraycopy(byPair, variables[v] * values, rows, v * values, values);
    }
    return rows;
  }

  /** What a permutation of pairs does to their variables. */
  public static int[] onVariables(int[] pairImages, int values) {
    int[] images = new int[pairImages.length / values];
    for (int v = 0; v < images.length; v++) {
      images[v] = pairImages[v * values] / values;
    }
    return images;
  }

  /** The ranks where symmetries keep every value. */
  static int[] plainRanks(int variables, int values) {
    int[] ranks = new int[variables * values];
    Arrays.setAll(ranks, pair -> pair % values);
    return ranks;
  }
}
