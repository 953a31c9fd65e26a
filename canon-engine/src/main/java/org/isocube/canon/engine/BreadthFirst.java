package org.isocube.canon.engine;

/**
 * Searches level by level below a node of the spine, as Traces does (McKay and Piperno, "Practical
 * graph isomorphism, II"), keeping the nodes with the best trace, or with the spine's if only the
 * group is wanted. The spine always runs through the first node of a level.
 *
 * <p>It ends at the first level with one node left. No equivalent of that node can have been lost
 * except by a merge, so the weights on the way to it are exact orbit sizes.
 */
final class BreadthFirst {
  /** Failed matches may take one in this many steps; more on a deep spine. */
  private static final int MATCH_SHARE = 16;

  private static final int DEEP_MATCH_SHARE = 3;

  /** Failed probes may take one in this many of the steps that expanding their nodes will take. */
  private static final int PROBE_SHARE = 8;

  private static final int NONE = -1;

  private final Path path;
  private final Spine spine;
  private final Matcher matcher;
  private final Ascent ascent;
  private final Automorphisms automorphisms;
  private final Mixer random = new Mixer();
  private final Stabilisers stabilisers;
  private final Probes probes;
  private final Frontier frontier;

  // The children of the node being expanded: their vertices, orbits and nodes, all by index.
  private int[] children = Room.NO_INTS;
  private final Orbits orbits = new Orbits();
  private int[] nodeOfOrbit = Room.NO_INTS;
  private int[] indexOf = Room.NO_INTS;

  private boolean maximise;
  private int rootDepth;

  /** The first node of the level that is being made. */
  private int leader;

  private long firstStep;
  private int matchShare;
  private long matchDebt;
  private long probeCredit;

  BreadthFirst(
      Path path, Spine spine, Matcher matcher, Ascent ascent, Automorphisms automorphisms) {
    this.ascent = ascent;
    this.path = path;
    this.spine = spine;
    this.matcher = matcher;
    this.automorphisms = automorphisms;
    stabilisers = new Stabilisers(path, random);
    probes = new Probes(path, automorphisms, random);
    frontier = new Frontier(path, stabilisers, automorphisms.list);
  }

  /**
   * Searches below the current node. Returns the depth of the one node left, which is on the spine,
   * and multiplies the order by the number of its equivalents.
   */
  int run(boolean maximise, Factors order) {
    this.maximise = maximise;
    rootDepth = path.depth;
    random.restart();
    frontier.reset();
    stabilisers.reset(automorphisms.list);
    indexOf = Room.scratch(indexOf, path.graph.vertices);
    firstStep = path.budget.steps();
    // With the whole group known, matches only make up for what the stabilisers miss.
    boolean eager = !ascent.settledAll();
    matchShare = eager && !spine.shallowBelow(0) ? DEEP_MATCH_SHARE : MATCH_SHARE;
    matchDebt = eager ? -spine.matchEffort(rootDepth) : 0;
    probeCredit = 0;
    leader = Frontier.ROOT;
    int depth = rootDepth;
    int version = spine.version;
    do {
      if (spine.version == version && !spine.shallowBelow(depth)) {
        climb(depth);
      }
      version = spine.version;
      expandLevel(depth++);
    } while (leaderHasRival(depth));
    for (int node = leader; node != Frontier.ROOT; node = frontier.parent(node)) {
      order.multiply(frontier.weight(node));
    }
    path.backTo(path.fork(spine.vertices, rootDepth, depth));
    return depth;
  }

  /** A deep spine that has lasted a level is worth settling: its nodes then need no visit. */
  private void climb(int depth) {
    Permutations generators = automorphisms.list;
    int known = generators.count();
    ascent.climb(depth, maximise);
    stabilisers.add(generators, known);
  }

  private void expandLevel(int depth) {
    int from = leader;
    leader = frontier.size();
    probes.clear();
    int orbitSize = ascent.orbitSize(depth, maximise);
    boolean settled = orbitSize > 0;
    if (settled) {
      frontier.setWeight(frontier.add(from, spine.vertices[depth]), orbitSize);
    }
    for (int node = settled ? from + 1 : from, end = leader; node < end; node++) {
      if (frontier.alive(node, depth)) {
        path.goTo(frontier.way, rootDepth, depth);
        expand(node, node == from);
      }
    }
  }

  private boolean leaderHasRival(int depth) {
    for (int node = leader + 1; node < frontier.size(); node++) {
      if (frontier.alive(node, depth)) {
        return true;
      }
    }
    return false;
  }

  private void expand(int node, boolean onSpine) {
    int depth = path.depth;
    int cell = path.targetCell();
    int count = listChildren(cell, onSpine);
    joinChildren(cell, depth);
    if (onSpine) {
      frontier.add(node, children[0]);
    }
    for (int i = onSpine ? 1 : 0; i < count; i++) {
      int earlier = orbits.least(i) == i ? visit(node, i) : NONE;
      if (earlier != NONE) {
        stabilisers.add(automorphisms.list, automorphisms.list.count() - 1);
        if (frontier.parent(earlier) != node) {
          frontier.merge(frontier.parent(earlier), node);
          return;
        }
        orbits.join(indexOf[frontier.vertex(earlier)], i);
        if (!frontier.alive(node, depth)) {
          return;
        }
        joinChildren(cell, depth);
      }
    }
    weighChildren(node, count);
  }

  /** The first child that was kept stands for its orbit: an earlier one may have been refuted. */
  private void weighChildren(int node, int count) {
    nodeOfOrbit = Room.filled(nodeOfOrbit, count, NONE);
    int first = frontier.size();
    while (frontier.parent(first - 1) == node) {
      first--;
    }
    for (int child = first; child < frontier.size(); child++) {
      int orbit = orbits.least(indexOf[frontier.vertex(child)]);
      if (nodeOfOrbit[orbit] == NONE) {
        nodeOfOrbit[orbit] = child;
        frontier.setWeight(child, orbits.size(orbit));
      } else {
        frontier.merge(nodeOfOrbit[orbit], child);
      }
    }
    frontier.setChecked(node);
  }

  private int listChildren(int cell, boolean onSpine) {
    Partition partition = path.partition;
    int count = partition.sizeOf[cell];
    if (onSpine) {
      partition.moveTo(spine.vertices[path.depth], cell);
    }
    children = Room.scratch(children, count);

    // In random order, since each child that beats all before it costs a new spine.
    for (int i = 0; i < count; i++) {
      int j = i == 0 ? 0 : 1 + random.below(i);
      children[i] = children[j];
      children[j] = partition.vertexAt[cell + i];
    }
    for (int i = 0; i < count; i++) {
      indexOf[children[i]] = i;
    }
    orbits.reset(count);
    return count;
  }

  private void joinChildren(int cell, int depth) {
    frontier.selectStabiliser(depth);
    Permutations group = stabilisers.pool;
    int end = group.start(stabilisers.to);
    path.budget.spend(end - group.start(stabilisers.from));
    for (int i = group.start(stabilisers.from); i < end; i++) {
      if (path.partition.cellOf[group.point(i)] == cell) {
        orbits.join(indexOf[group.point(i)], indexOf[group.image(i)]);
      }
    }
  }

  /**
   * Drops a child, keeps it, or finds an automorphism that maps an earlier node to it: then returns
   * that node.
   */
  private int visit(int parent, int index) {
    int depth = path.depth;
    long before = path.budget.steps();
    boolean kept = path.descend(children[index], maximise ? Trace.Mode.IMPROVE : Trace.Mode.MATCH);
    long cost = path.budget.steps() - before;

    if (!kept) {
      return NONE;
    }
    int earlier = NONE;
    if (path.trace.sign > 0) {
      lead(parent, index);
    } else if (!path.partition.discrete()) {
      earlier = visitTie(parent, index, cost);
    } else if (automorphisms.trySpine(fork())) {
      earlier = leader;
    } else if (maximise && automorphisms.leafBeatsSpine()) {
      lead(parent, index);
    }
    path.backTo(depth);
    return earlier;
  }

  private int fork() {
    return path.fork(spine.vertices, rootDepth, spine.depth);
  }

  /** Makes the current node the only one of its level. */
  private void lead(int parent, int index) {
    frontier.truncate(leader);
    probes.clear();
    frontier.add(parent, children[index]);
    spine.lay();
  }

  private int visitTie(int parent, int index, long cost) {
    Budget budget = path.budget;
    long matchCredit = (budget.steps() - firstStep) / matchShare - matchDebt;
    if (matchCredit >= spine.matchEffort(path.depth)) {
      long before = budget.steps();
      Matcher.Verdict verdict = matcher.match(fork(), matchCredit);
      if (verdict == Matcher.Verdict.EQUIVALENT) {
        return leader;
      }
      matchDebt += budget.steps() - before;
      if (verdict == Matcher.Verdict.DIFFERENT && !maximise) {
        return NONE;
      }
    }
    int width = spine.targetEnds[path.depth] - spine.targetStarts[path.depth];
    probeCredit += cost * width / PROBE_SHARE;
    if (probeCredit > 0) {
      long before = budget.steps();
      int earlier = probes.probe(frontier.size());
      if (earlier != NONE) {
        return earlier;
      }
      probeCredit -= budget.steps() - before;
    }
    frontier.add(parent, children[index]);
    return NONE;
  }
}
