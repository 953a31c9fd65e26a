package org.isocube.canon.engine.search;

import org.isocube.canon.engine.refine.Marks;
import org.isocube.canon.engine.refine.Partition;
import org.isocube.canon.engine.refine.SimpleGraph;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.Scratch;

/** The automorphisms found in one search. Each is checked edge by edge before it is kept. */
final class Automorphisms {
  final PermutationList list = new PermutationList();

  private final Path path;
  private final FirstPath firstPath;
  private final Marks marks = new Marks();

  /** The candidate, which is the identity between calls, and the points that it moves. */
  private int[] image = Scratch.NO_INTS;

  private int[] moved = Scratch.NO_INTS;
  private int movedCount;

  Automorphisms(Path path, FirstPath firstPath) {
    this.path = path;
    this.firstPath = firstPath;
  }

  void reset() {
    list.clear();
    image = Scratch.identity(image, path.graph.vertices);
    moved = Scratch.ints(moved, path.graph.vertices);
    movedCount = 0;
  }

  /** Tries the map from another leaf, stored from {@code offset} on, to the current one. */
  boolean tryLeaf(int[] leaves, int offset) {
    Partition partition = path.partition;
    for (int at = 0; at < partition.vertices; at++) {
      move(leaves[offset + at], partition.vertexAt[at]);
    }
    return keepIfAutomorphism();
  }

  /** Tries the map of the first {@code count} points to their images, which are among them. */
  boolean tryMap(int[] points, int[] images, int count) {
    for (int i = 0; i < count; i++) {
      move(points[i], images[i]);
    }
    return keepIfAutomorphism();
  }

  /**
   * Tries to map the first path's node at the current depth, which has the same trace, to the
   * current node. Singletons go to their counterparts, open chains are closed to cycles, and all
   * else stays fixed. The cost depends only on the cells made since the paths forked, which is how
   * saucy (Darga, Sakallah and Markov) finds sparse automorphisms without going to a leaf.
   */
  boolean tryFirstPath(int fork) {
    Partition partition = path.partition;
    path.budget.spend(partition.cells - path.cellCounts[fork]);
    for (int i = path.cellCounts[fork]; i < partition.cells; i++) {
      mapSingleton(partition.trail[i]);
      mapSingleton(partition.trail[i] - 1);
    }
    return keepIfAutomorphism();
  }

  private void mapSingleton(int position) {
    Partition partition = path.partition;
    int from = firstPath.vertexAt[position];
    int to = partition.vertexAt[position];
    if (from != to && image[from] == from && partition.alone(to)) {
      move(from, to);
      if (!partition.alone(partition.vertexAt[firstPath.positionOf[to]])) {
        move(to, chainStart(from, partition.vertices));
      }
    }
  }

  /** Follows the map of the singletons backwards, to the start of a chain or for so many links. */
  int chainStart(int vertex, int links) {
    int v = vertex;
    for (int i = 0; i < links && path.partition.alone(v); i++) {
      v = firstPath.vertexAt[path.partition.positionOf[v]];
    }
    return v;
  }

  private void move(int from, int to) {
    if (from != to) {
      image[from] = to;
      moved[movedCount++] = from;
    }
  }

  private boolean keepIfAutomorphism() {
    // The latest singletons are the likeliest to be wrong.
    int unchecked = movedCount;
    while (unchecked > 0 && keepsEdges(moved[unchecked - 1])) {
      unchecked--;
    }
    for (int i = 0; i < movedCount; i++) {
      int v = moved[i];
      if (unchecked == 0) {
        list.move(v, image[v]);
      }
      image[v] = v;
    }
    list.close();
    movedCount = 0;
    return unchecked == 0;
  }

  /** The vertex and its image share a cell of the root, so their degrees are equal. */
  private boolean keepsEdges(int vertex) {
    SimpleGraph graph = path.graph;
    path.budget.spend(graph.degree(vertex));
    marks.setToNeighbours(graph, image[vertex]);
    for (int i = graph.starts[vertex], end = graph.starts[vertex + 1]; i < end; i++) {
      if (!marks.has(image[graph.targets[i]])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the current leaf is better than the first path's, which has the same trace: in the
   * first row in which the relabeled graphs differ, it has the least label that only one of them
   * has.
   */
  boolean leafBeatsFirstPath() {
    Partition leaf = path.partition;
    for (int at = 0; at < leaf.vertices; at++) {
      int v = leaf.vertexAt[at];
      int w = firstPath.vertexAt[at];
      int ours = leastMissing(v, leaf.positionOf, w, firstPath.vertexAt);
      if (ours < leaf.vertices) {
        return ours < leastMissing(w, firstPath.positionOf, v, leaf.vertexAt);
      }
    }
    return false;
  }

  /**
   * The least label next to a vertex in one leaf that is not next to its counterpart in another, or
   * n.
   */
  private int leastMissing(int vertex, int[] labelOf, int counterpart, int[] otherVertexAt) {
    SimpleGraph graph = path.graph;
    path.budget.spend(graph.degree(vertex));
    marks.setToNeighbours(graph, counterpart);
    int least = graph.vertices;
    for (int i = graph.starts[vertex]; i < graph.starts[vertex + 1]; i++) {
      int label = labelOf[graph.targets[i]];
      if (!marks.has(otherVertexAt[label])) {
        least = Math.min(least, label);
      }
    }
    return least;
  }
}
