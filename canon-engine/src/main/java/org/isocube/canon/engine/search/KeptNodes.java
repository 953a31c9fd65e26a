package org.isocube.canon.engine.search;

import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.Scratch;
import org.isocube.canon.group.UnionFind;

/**
 * The nodes that a breadth-first search keeps, numbered level by level with siblings adjacent. A
 * node that is the image of an earlier sibling is merged into it, and is dead with all below it.
 */
final class KeptNodes {
  static final int ROOT = 0;

  private int[] parents = Scratch.NO_INTS;
  private int[] vertices = Scratch.NO_INTS;

  /** A node weighs as many siblings as it stands for, itself included. */
  private final UnionFind merged = new UnionFind(0);

  /** How many generators there were when the node's children were last merged by orbits. */
  private int[] checkedAt = Scratch.NO_INTS;

  private int size;
  private final Path path;
  private final Stabilisers stabilisers;
  private final PermutationList generators;
  private final UnionFind orbits = new UnionFind(0);
  private int[] nodeOfOrbit = Scratch.NO_INTS;
  private int[] ancestors = Scratch.NO_INTS;
  private int rootDepth;

  /** By depth, from the root's on: the vertices on the way to the node last asked about. */
  int[] way = Scratch.NO_INTS;

  KeptNodes(Path path, Stabilisers stabilisers, PermutationList generators) {
    this.path = path;
    this.stabilisers = stabilisers;
    this.generators = generators;
  }

  /** Makes the current node the root. */
  void reset() {
    rootDepth = path.depth;
    size = 0;
    add(-1, -1);
  }

  int size() {
    return size;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  int add(int parent, int vertex) {
    if (size == parents.length) {
      parents = Scratch.keep(parents, size + 1);
      vertices = Scratch.keep(vertices, parents.length);
      checkedAt = Scratch.keep(checkedAt, parents.length);
    }
    parents[size] = parent;
    vertices[size] = vertex;
    merged.makeSet(size, 0);
    checkedAt[size] = -1;
    return size++;
  }

  int parent(int node) {
    return parents[node];
  }

  int vertex(int node) {
    return vertices[node];
  }

  int weight(int node) {
    assert merged.find(node) == node;
    return merged.size(node);
  }

  void setWeight(int node, int weight) {
    assert merged.find(node) == node;
    merged.makeSet(node, weight);
  }

  /** Notes that the node's children were merged under all generators known now. */
  void setChecked(int node) {
    checkedAt[node] = generators.count();
  }

  /** Given equivalent nodes of one level, merges their ancestors where their paths fork. */
  void merge(int first, int second) {
    int a = first;
    int b = second;
    while (parents[a] != parents[b]) {
      a = parents[a];
      b = parents[b];
    }
    merged.union(a, b);
  }

  /** Whether a node of this depth survives the generators known now. Sets {@link #way}. */
  boolean alive(int node, int depth) {
    path.budget.spend(1 + depth - rootDepth);
    way = Scratch.ints(way, depth);
    ancestors = Scratch.ints(ancestors, depth);
    for (int d = depth - 1, a = node; d >= rootDepth; d--, a = parents[a]) {
      if (merged.find(a) != a) {
        return false;
      }
      ancestors[d] = a;
      way[d] = vertices[a];
    }
    for (int d = rootDepth; d < depth; d++) {
      int a = ancestors[d];
      if (checkedAt[parents[a]] != generators.count()) {
        mergeSiblings(a, d);
        if (merged.find(a) != a) {
          return false;
        }
      }
    }
    return true;
  }

  /** Selects the group of an ancestor of the node last found alive, or of that node. */
  void selectStabiliser(int depth) {
    stabilisers.select(way, ancestors, rootDepth, depth);
  }

  private void mergeSiblings(int node, int parentDepth) {
    int parent = parents[node];
    setChecked(parent);
    int from = node;
    int to = node + 1;
    while (parents[from - 1] == parent) {
      from--;
    }
    while (to < size && parents[to] == parent) {
      to++;
    }
    if (to - from == 1) {
      return;
    }
    selectStabiliser(parentDepth);
    if (stabilisers.from == stabilisers.to) {
      return;
    }
    int n = path.graph.vertices;
    path.budget.spend(n);
    orbits.reset(n);
    orbits.join(stabilisers.pool, stabilisers.from, stabilisers.to);
    nodeOfOrbit = Scratch.filled(nodeOfOrbit, n, -1);
    for (int sibling = from; sibling < to; sibling++) {
      int orbit = orbits.find(vertices[sibling]);
      if (nodeOfOrbit[orbit] < 0) {
        nodeOfOrbit[orbit] = sibling;
      } else {
        merge(nodeOfOrbit[orbit], sibling);
      }
    }
  }
}
