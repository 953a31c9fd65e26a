package org.isocube.canon.engine.search;

import org.isocube.canon.engine.refine.Marks;
import org.isocube.canon.engine.refine.Mixer;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.SchreierTree;
import org.isocube.canon.group.Scratch;
import org.isocube.canon.group.UnionFind;

/**
 * Generators for the known part of each node's stabiliser, made from its parent's by Schreier's
 * lemma with random elements (the random Schreier-Sims method, without its final check). They are
 * true automorphisms but may generate too little, which costs time and never changes a result.
 *
 * <p>A {@code StabiliserChain} would be dense and have one base. Here each node has a base of its
 * own, and a generator may move two vertices of a million.
 */
final class Stabilisers {
  /** Random Schreier generators are drawn until this many in a row join no orbits. */
  private static final int FRUITLESS_DRAWS = 4;

  /** Up to this many generators, those that join no orbits are kept for the levels below. */
  private static final int FEW_GENERATORS = 8;

  /** The nodes' groups are forgotten when they take this many pairs. */
  private static final int MOST_PAIRS = 1 << 21;

  /**
   * The generators of many nodes. Those of the selected one run from {@link #from} to {@link #to}.
   */
  final PermutationList pool = new PermutationList();

  int from;
  int to;

  private final Path path;
  private final Mixer random;
  private final UnionFind orbits = new UnionFind(0);
  private final PermutationList rootGroup = new PermutationList();
  private final Marks known = new Marks();
  private int[] fromOf = Scratch.NO_INTS;
  private int[] toOf = Scratch.NO_INTS;
  private int n;

  private final SchreierTree tree = new SchreierTree(0);
  private int[] buffer = Scratch.NO_INTS;
  private final Marks involved = new Marks();
  private int[] involvedList = Scratch.NO_INTS;
  private int involvedCount;
  private final Marks inSupport = new Marks();
  private int[] support = Scratch.NO_INTS;
  private int supportSize;

  /** A product of involved generators, defined on their support. */
  private int[] element = Scratch.NO_INTS;

  Stabilisers(Path path, Mixer random) {
    this.path = path;
    this.random = random;
  }

  /** Makes the current node the root, with those generators that fix it. */
  void reset(PermutationList generators) {
    n = path.graph.vertices;
    buffer = Scratch.ints(buffer, n);
    element = Scratch.ints(element, n);
    support = Scratch.ints(support, n);
    path.budget.spend(generators.pairs());
    rootGroup.clear();
    pool.clear();
    for (int g = 0; g < generators.count(); g++) {
      int i = generators.start(g);
      while (i < generators.start(g + 1) && !path.partition.alone(generators.point(i))) {
        i++;
      }
      if (i == generators.start(g + 1)) {
        rootGroup.addCopy(generators, g);
      }
    }
  }

  /** Adds the generators from {@code first} on to the root's. */
  void add(PermutationList generators, int first) {
    for (int g = first; g < generators.count(); g++) {
      rootGroup.addCopy(generators, g);
      pool.clear();
    }
  }

  /**
   * Selects the group of a node. From the root's depth up to the node's, the arrays give the
   * vertices on the way to it and the nodes that they lead to.
   */
  void select(int[] vertices, int[] nodes, int rootDepth, int depth) {
    if (pool.count() == 0 || pool.pairs() > MOST_PAIRS) {
      pool.clear();
      known.clear(fromOf.length);
      for (int g = 0; g < rootGroup.count(); g++) {
        pool.addCopy(rootGroup, g);
      }
    }
    int d = depth;
    while (d > rootDepth && (nodes[d - 1] >= fromOf.length || !known.has(nodes[d - 1]))) {
      d--;
    }
    from = d == rootDepth ? 0 : fromOf[nodes[d - 1]];
    to = d == rootDepth ? rootGroup.count() : toOf[nodes[d - 1]];
    for (; d < depth && from < to; d++) {
      stabilise(vertices[d]);
      fromOf = Scratch.keep(fromOf, nodes[d] + 1);
      toOf = Scratch.keep(toOf, fromOf.length);
      known.grow(fromOf.length);
      known.add(nodes[d]);
      fromOf[nodes[d]] = from;
      toOf[nodes[d]] = to;
    }
  }

  private void stabilise(int point) {
    path.budget.spend((long) n + pool.start(to) - pool.start(from));
    pool.index(n, from, to);
    tree.grow(pool, point);
    if (tree.size() == 1) {
      return;
    }
    int movingCount = findInvolved();
    int first = pool.count();
    for (int g = from; g < to; g++) {
      if (!involved.has(g)) {
        pool.addCopy(pool, g);
      }
    }
    int firstInvolved = pool.count();
    for (int i = 0; i < involvedCount; i++) {
      if (i < movingCount) {
        for (int j = 0; j < supportSize; j++) {
          element[support[j]] = support[j];
        }
        multiply(involvedList[i]);
        fixPoint(point);
        append();
      } else {
        pool.addCopy(pool, involvedList[i]);
      }
    }
    addRandomElements(point, firstInvolved);
    from = first;
    to = pool.count();
  }

  /**
   * Lists the generators that move the orbit or overlap one that does, and the points that they
   * move. The others commute with all coset representatives, so they are their own Schreier
   * generators. Returns how many, at the head of the list, move the root.
   */
  private int findInvolved() {
    involved.clear(to);
    inSupport.clear(n);
    involvedList = Scratch.ints(involvedList, to - from);
    involvedCount = 0;
    supportSize = 0;
    involve(tree.point(0));
    int moving = involvedCount;
    for (int i = 1; i < tree.size(); i++) {
      involve(tree.point(i));
    }
    for (int i = 0, moved = supportSize; i < moved; i++) {
      involve(support[i]);
    }
    return moving;
  }

  private void involve(int point) {
    for (int pair = pool.firstPair(point); pair >= 0; pair = pool.nextPair(pair)) {
      int g = pool.owner(pair);
      if (!involved.has(g)) {
        involved.add(g);
        involvedList[involvedCount++] = g;
        for (int i = pool.start(g); i < pool.start(g + 1); i++) {
          if (!inSupport.has(pool.point(i))) {
            inSupport.add(pool.point(i));
            support[supportSize++] = pool.point(i);
          }
        }
      }
    }
  }

  private void addRandomElements(int point, int first) {
    orbits.reset(n);
    orbits.join(pool, first, pool.count());
    for (int fruitless = 0; fruitless < FRUITLESS_DRAWS; ) {
      for (int i = 0; i < involvedCount; i++) {
        if (random.below(2) == 0) {
          multiply(involvedList[i]);
        }
      }
      multiply(involvedList[random.below(involvedCount)]);
      fixPoint(point);
      boolean joins = false;
      for (int i = 0; i < supportSize; i++) {
        joins |= orbits.union(support[i], element[support[i]]);
      }
      fruitless = joins ? 0 : fruitless + 1;
      if (joins || pool.count() - first < FEW_GENERATORS) {
        append();
      }
    }
  }

  /** Lets a generator act before the element. */
  private void multiply(int generator) {
    path.budget.spend(pool.start(generator + 1) - pool.start(generator));
    pool.prepend(generator, element, buffer);
  }

  /** Multiplies the element by the tree's coset representative that makes it fix the root. */
  private void fixPoint(int root) {
    path.budget.spend(supportSize);
    int i = 0;
    while (element[support[i]] != root) {
      i++;
    }
    for (int v = support[i]; v != root; v = tree.parent(v)) {
      multiply(tree.label(v));
    }
  }

  private void append() {
    for (int i = 0; i < supportSize; i++) {
      int v = support[i];
      if (element[v] != v) {
        pool.move(v, element[v]);
      }
    }
    pool.close();
  }
}
