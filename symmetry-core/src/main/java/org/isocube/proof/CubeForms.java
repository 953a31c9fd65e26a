package org.isocube.proof;

import static org.isocube.clause.Literals.pairOf;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.stream.IntStream;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.model.Problem;
import org.isocube.solve.breaking.LiteralPermutation;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.SmallGraph;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/** Labels cubes canonically, to find the symmetry that maps one to another. For one thread. */
final class CubeForms {
  /**
   * A labeled cube.
   *
   * @param hash equal for cubes of one class
   * @param vertices the graph's vertices in canonical order
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Form(int[] cube, long hash, int[] vertices) {}

  private final PairGraph graph;
  private final Adjacency edges;
  private final Problem problem;
  private final Labeler labeler = new Labeler();
  private final Budget budget;

  /** The graph's pair for each literal. */
  private final Int2IntMap pairs = new Int2IntOpenHashMap();

  /** The literal that a vertex and its marked colour stand for. */
  private final Long2IntMap literals = new Long2IntOpenHashMap();

  CubeForms(Symmetry symmetry, Budget budget) {
    this.budget = budget;
    graph = SmallGraph.of(symmetry.graph(), false).graph();
    edges = graph.edges();
    problem = symmetry.problem();
    labeler.setGraph(edges);
    for (int pair = 0; pair < graph.pairs(); pair++) {
      pairs.put(literal(pair), pair);
      literals.put(key(graph.markedVertex(pair), graph.markedColour(pair)), literal(pair));
    }
  }

  private int literal(int pair) {
    return problem.literal(pair / 2, pair % 2);
  }

  private static long key(int high, int low) {
    return (long) high << 32 | low;
  }

  /** Labels a cube on the graph's variables, or throws the labeler's step limit exception. */
  Form of(int[] cube) {
    int[] colours = colours(cube);
    labeler.setStepLimit(budget.left());
    labeler.canonicalise(colours);
    budget.spend(labeler.steps() + edges.arcs());
    int[] vertices = new int[colours.length];
    long hash = 0;
    for (int v = 0; v < colours.length; v++) {
      int label = labeler.labelOf(v);
      vertices[label] = v;
      hash += HashCommon.murmurHash3(~key(label, colours[v]));
      for (int i = 0; i < edges.degree(v); i++) {
        long arc = HashCommon.murmurHash3(key(label, labeler.labelOf(edges.neighbour(v, i))));
        hash += arc * (2L * edges.edgeColour(v, i) + 1);
      }
    }
    return new Form(cube, hash, vertices);
  }

  private int[] colours(int[] cube) {
    int[] colours = IntStream.range(0, edges.vertices()).map(graph::colour).toArray();
    for (int literal : cube) {
      int pair = pairs.get(literal);
      colours[graph.markedVertex(pair)] = graph.markedColour(pair);
    }
    return colours;
  }

  /** The symmetry that maps one cube to another with the same hash; null if that was chance. */
  @Nullable LiteralPermutation between(Form from, Form to) {
    int[] image = new int[from.vertices.length];
    for (int label = 0; label < image.length; label++) {
      image[from.vertices[label]] = to.vertices[label];
    }
    if (!isIsomorphism(image, colours(from.cube), colours(to.cube))) {
      return null;
    }
    IntArrayList moved = new IntArrayList();
    IntArrayList images = new IntArrayList();
    for (int pair = 0; pair < graph.pairs(); pair++) {
      int mapped = literals.get(key(image[graph.markedVertex(pair)], graph.markedColour(pair)));
      assert mapped != 0;
      if (mapped != literal(pair)) {
        moved.add(pairOf(literal(pair)));
        images.add(pairOf(mapped));
      }
    }
    return new LiteralPermutation(
        SparsePermutation.ofSupport(moved.toIntArray(), images.toIntArray()));
  }

  private boolean isIsomorphism(int[] image, int[] from, int[] to) {
    boolean keeps = true;
    for (int v = 0; v < image.length && keeps; v++) {
      keeps = from[v] == to[image[v]];
      for (int i = 0; i < edges.degree(v); i++) {
        keeps &=
            edges.colourBetween(image[v], image[edges.neighbour(v, i)]) == edges.edgeColour(v, i);
      }
    }
    return keeps;
  }
}
