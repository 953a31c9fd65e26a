package org.isocube.canon.engine;

/**
 * Generators for the known part of each node's stabiliser, made from its parent's by Schreier's
 * lemma with random elements (the random Schreier-Sims method, without its final check). They are
 * true automorphisms but may generate too little, which costs time and never changes a result.
 */
final class Stabilisers {
  /** Random Schreier generators are drawn until this many in a row join no orbits. */
  private static final int FRUITLESS_DRAWS = 4;

  /** Up to this many generators, those that join no orbits are kept for the levels below. */
  private static final int FEW_GENERATORS = 8;

  /** The nodes' groups are forgotten when they take this many pairs. */
  private static final int MOST_PAIRS = 1 << 21;

  private static final int UNREACHED = -2;
  private static final int ROOT = -1;

  /**
   * The generators of many nodes. Those of the selected one run from {@link #from} to {@link #to}.
   */
  final Permutations pool = new Permutations();

  int from;
  int to;

  private final Path path;
  private final Mixer random;
  private final Orbits orbits = new Orbits();
  private final Permutations rootGroup = new Permutations();
  private final Marks known = new Marks();
  private int[] fromOf = Room.NO_INTS;
  private int[] toOf = Room.NO_INTS;
  private int n;

  // The Schreier tree: by point, the pair that leads to it; and by pair, its permutation.
  private int[] via = Room.NO_INTS;
  private int[] owner = Room.NO_INTS;
  private int[] firstPair = Room.NO_INTS;
  private int[] nextPair = Room.NO_INTS;
  private int[] buffer = Room.NO_INTS;
  private int orbitSize;

  private final Marks involved = new Marks();
  private int[] involvedList = Room.NO_INTS;
  private int involvedCount;
  private final Marks inSupport = new Marks();
  private int[] support = Room.NO_INTS;
  private int supportSize;

  /** A product of involved generators, defined on their support. */
  private int[] element = Room.NO_INTS;

  Stabilisers(Path path, Mixer random) {
    this.path = path;
    this.random = random;
  }

  /** Makes the current node the root, with those generators that fix it. */
  void reset(Permutations generators) {
    n = path.graph.vertices;
    buffer = Room.scratch(buffer, n);
    element = Room.scratch(element, n);
    support = Room.scratch(support, n);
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
  void add(Permutations generators, int first) {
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
      fromOf = Room.keep(fromOf, nodes[d] + 1);
      toOf = Room.keep(toOf, fromOf.length);
      known.grow(fromOf.length);
      known.add(nodes[d]);
      fromOf[nodes[d]] = from;
      toOf[nodes[d]] = to;
    }
  }

  private void stabilise(int point) {
    growTree(point);
    if (firstPair[point] < 0) {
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
    involvedList = Room.scratch(involvedList, to - from);
    involvedCount = 0;
    supportSize = 0;
    involve(buffer[0]);
    int moving = involvedCount;
    for (int i = 1; i < orbitSize; i++) {
      involve(buffer[i]);
    }
    for (int i = 0, moved = supportSize; i < moved; i++) {
      involve(support[i]);
    }
    return moving;
  }

  private void involve(int point) {
    for (int pair = firstPair[point]; pair >= 0; pair = nextPair[pair]) {
      int g = owner[pair];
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
        joins |= orbits.join(support[i], element[support[i]]);
      }
      fruitless = joins ? 0 : fruitless + 1;
      if (joins || pool.count() - first < FEW_GENERATORS) {
        append();
      }
    }
  }

  private void growTree(int root) {
    path.budget.spend((long) n + pool.start(to) - pool.start(from));
    firstPair = Room.filled(firstPair, n, -1);
    via = Room.filled(via, n, UNREACHED);

    nextPair = Room.scratch(nextPair, pool.start(to));
    owner = Room.scratch(owner, pool.start(to));
    for (int g = from; g < to; g++) {
      for (int i = pool.start(g); i < pool.start(g + 1); i++) {
        owner[i] = g;
        nextPair[i] = firstPair[pool.point(i)];
        firstPair[pool.point(i)] = i;
      }
    }
    via[root] = ROOT;
    buffer[0] = root;
    orbitSize = 1;
    for (int done = 0; done < orbitSize; done++) {
      for (int i = firstPair[buffer[done]]; i >= 0; i = nextPair[i]) {
        if (via[pool.image(i)] == UNREACHED) {
          via[pool.image(i)] = i;
          buffer[orbitSize++] = pool.image(i);
        }
      }
    }
  }

  /** Lets a generator act before the element. */
  private void multiply(int generator) {
    int start = pool.start(generator);
    int end = pool.start(generator + 1);
    path.budget.spend(end - start);
    for (int i = start; i < end; i++) {
      buffer[i - start] = element[pool.image(i)];
    }
    for (int i = start; i < end; i++) {
      element[pool.point(i)] = buffer[i - start];
    }
  }

  /** Multiplies the element by the tree's coset representative that makes it fix the root. */
  private void fixPoint(int root) {
    path.budget.spend(supportSize);
    int i = 0;
    while (element[support[i]] != root) {
      i++;
    }
    for (int v = support[i]; v != root; v = pool.point(via[v])) {
      multiply(owner[via[v]]);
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
