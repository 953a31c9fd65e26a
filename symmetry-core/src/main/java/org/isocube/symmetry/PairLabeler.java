package org.isocube.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.SparsePermutation;

/**
 * The labeler on a {@link PairGraph}, for one thread: mark variables or pairs, run it, and read the
 * stabiliser of the marks in terms of variables and pairs. A run clears the marks.
 */
public final class PairLabeler {
  private final PairGraph graph;
  private final Labeler labeler;
  private final int[] colours;
  private final int[] markedVertices;
  private final int[] markedColours;
  private final int[] identity;
  private final IntArrayList moved = new IntArrayList();
  private final IntArrayList images = new IntArrayList();
  private long steps;

  public PairLabeler(PairGraph graph) {
    this.graph = graph;
    labeler = new Labeler();
    labeler.setStrategy(graph.strategy);
    labeler.setGraph(graph.edges);
    colours = graph.colours.clone();
    identity = Dense.identity(graph.pairs());
    markedVertices = new int[graph.pairs()];
    markedColours = new int[graph.pairs()];
    for (int pair = 0; pair < markedVertices.length; pair++) {
      markedVertices[pair] = graph.markedVertex(pair);
      markedColours[pair] = graph.markedColour(pair);
    }
  }

  /** Lets each run take this many steps before it throws the labeler's step limit exception. */
  public PairLabeler limit(long stepLimit) {
    labeler.setStepLimit(stepLimit);
    return this;
  }

  /** The steps of all runs so far. */
  public long steps() {
    return steps;
  }

  /** Asks for the setwise stabiliser of these variables. */
  public PairLabeler markVariables(int[] variables) {
    for (int v : variables) {
      int vertex = graph.variableVertices[v];
      colours[vertex] = graph.colours[vertex] + 1;
    }
    return this;
  }

  /** Asks for the stabiliser of an assignment. A variable has at most one marked pair. */
  public void markPair(int pair) {
    colours[markedVertices[pair]] = markedColours[pair];
  }

  /** Marks the assignment of the first {@code count} variables. */
  public PairLabeler markValues(char[] values, int count) {
    for (int v = 0; v < count; v++) {
      markPair(v * graph.values + values[v]);
    }
    return this;
  }

  /** Asks for the subgroup that fixes each pair of these variables. */
  public PairLabeler fixVariables(int[] variables) {
    int colour = graph.freeColour;
    for (int v : variables) {
      for (int pair = v * graph.values; pair < (v + 1) * graph.values; pair++) {
        colours[markedVertices[pair]] = colour++;
      }
    }
    return this;
  }

  /** Asks for the subgroup that fixes each of these vertices. */
  public PairLabeler fixVertices(int[] vertices) {
    for (int i = 0; i < vertices.length; i++) {
      colours[vertices[i]] = graph.freeColour + i;
    }
    return this;
  }

  public PairLabeler findAutomorphisms() {
    return run(false);
  }

  public PairLabeler canonicalise() {
    return run(true);
  }

  private PairLabeler run(boolean canonical) {
    try {
      if (canonical) {
        labeler.canonicalise(colours);
      } else {
        labeler.findAutomorphisms(colours);
      }
      return this;
    } finally {
      steps += labeler.steps();
      System.arraycopy(graph.colours, 0, colours, 0, colours.length);
    }
  }

  /** The order of the subgroup that moves no pair. This is a run. */
  public BigInteger kernelOrder() {
    return fixVariables(Dense.identity(graph.variables())).findAutomorphisms().order();
  }

  /** The order of the graph's group, with whatever it does to other vertices. */
  public BigInteger order() {
    return labeler.order();
  }

  public int vertexLabel(int vertex) {
    return labeler.labelOf(vertex);
  }

  public int label(int variable) {
    return labeler.labelOf(graph.variableVertices[variable]);
  }

  /** A number below the graph's size that the vertices of one orbit share. */
  int vertexOrbit(int vertex) {
    return labeler.orbitOf(vertex);
  }

  public boolean sameOrbit(int variable, int other) {
    return vertexOrbit(graph.variableVertices[variable])
        == vertexOrbit(graph.variableVertices[other]);
  }

  /**
   * Writes a permutation whose cycles are the group's orbits, on pairs and on variables. It need
   * not lie in the group. Only for a graph without pair vertices.
   */
  public void orbitCycles(int[] pairImages, int[] variableImages) {
    int[] least = variableOrbits();
    for (int v = 0; v < least.length; v++) {
      variableImages[v] = variableImages[least[v]];
      variableImages[least[v]] = v;
    }
    for (int pair = 0; pair < pairImages.length; pair++) {
      int first = variableImages[pair / graph.values] * graph.values;
      pairImages[pair] = graph.rankedPairs[first + graph.ranks[pair]];
    }
  }

  /** The least variable in the orbit of each variable. */
  public int[] variableOrbits() {
    return variableOrbits(labeler, graph);
  }

  static int[] variableOrbits(Labeler labeler, PairGraph graph) {
    int[] least = new int[graph.edges.vertices()];
    int[] orbits = new int[graph.variables()];
    for (int v = orbits.length - 1; v >= 0; v--) {
      least[labeler.orbitOf(graph.variableVertices[v])] = v;
    }
    for (int v = 0; v < orbits.length; v++) {
      orbits[v] = least[labeler.orbitOf(graph.variableVertices[v])];
    }
    return orbits;
  }

  public int generatorCount() {
    return labeler.generatorCount();
  }

  /** Writes a generator's image of every pair and variable, and returns whether it moves any. */
  public boolean generator(int index, int[] pairImages, int[] variableImages) {
    project(labeler, index, graph, moved, images);
    System.arraycopy(identity, 0, pairImages, 0, pairImages.length);
    System.arraycopy(identity, 0, variableImages, 0, variableImages.length);
    for (int i = 0; i < moved.size(); i++) {
      pairImages[moved.getInt(i)] = images.getInt(i);
      variableImages[moved.getInt(i) / graph.values] = images.getInt(i) / graph.values;
    }
    return !moved.isEmpty();
  }

  /** A generator's image of every vertex. */
  public int[] onVertices(int index) {
    int[] vertexImages = Dense.identity(colours.length);
    for (int i = 0; i < labeler.supportSize(index); i++) {
      vertexImages[labeler.movedPoint(index, i)] = labeler.movedImage(index, i);
    }
    return vertexImages;
  }

  /** The generators that move a pair. */
  public List<SparsePermutation> generators() {
    return generators(labeler, graph);
  }

  static List<SparsePermutation> generators(Labeler labeler, PairGraph graph) {
    List<SparsePermutation> generators = new ArrayList<>();
    IntArrayList moved = new IntArrayList();
    IntArrayList images = new IntArrayList();
    for (int g = 0; g < labeler.generatorCount(); g++) {
      project(labeler, g, graph, moved, images);
      if (!moved.isEmpty()) {
        generators.add(SparsePermutation.ofSupport(moved.toIntArray(), images.toIntArray()));
      }
    }
    return List.copyOf(generators);
  }

  private static void project(
      Labeler labeler, int generator, PairGraph graph, IntArrayList moved, IntArrayList images) {
    moved.clear();
    images.clear();
    int variables = graph.variables();
    for (int i = labeler.supportSize(generator) - 1; i >= 0; i--) {
      int from = graph.elements[labeler.movedPoint(generator, i)];
      int to = graph.elements[labeler.movedImage(generator, i)];
      if (from >= variables) {
        moved.add(from - variables);
        images.add(to - variables);
      } else if (from >= 0 && !graph.hasPairVertices()) {
        for (int rank = 0; rank < graph.values; rank++) {
          moved.add(graph.rankedPairs[from * graph.values + rank]);
          images.add(graph.rankedPairs[to * graph.values + rank]);
        }
      }
    }
  }
}
