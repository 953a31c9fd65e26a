package org.isocube.canon.engine.search;

import org.isocube.canon.engine.refine.Mixer;
import org.isocube.canon.engine.refine.Partition;
import org.isocube.canon.engine.refine.Trace;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Factors;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.Scratch;
import org.isocube.canon.group.UnionFind;

/**
 * Searches level by level below a node of the first path, as Traces does (McKay and Piperno,
 * "Practical graph isomorphism, II"), keeping the nodes with the best trace, or with the first
 * path's if only the group is wanted. The first path always runs through the first node of a level.
 *
 * <p>It ends at the first level with one node left. No equivalent of that node can have been lost
 * except by a merge, so the weights on the way to it are exact orbit sizes.
 */
final class BreadthFirst {
  /** Failed matches may take one in this many steps; more on a deep first path. */
  private static final int MATCH_SHARE = 16;

  private static final int DEEP_MATCH_SHARE = 3;

  /** Failed probes may take one in this many of the steps that expanding their nodes will take. */
  private static final int PROBE_SHARE = 8;

  private static final int NONE = -1;

  private final Path path;
  private final FirstPath firstPath;
  private final Matcher matcher;
  private final Ascent ascent;
  private final Automorphisms automorphisms;
  private final Mixer random = new Mixer();
  private final Stabilisers stabilisers;
  private final Probes probes;
  private final KeptNodes nodes;

  // The children of the node being expanded: their vertices, orbits and nodes, all by index.
  private int[] children = Scratch.NO_INTS;
  private final UnionFind orbits = new UnionFind(0);
  private int[] nodeOfOrbit = Scratch.NO_INTS;
  private int[] indexOf = Scratch.NO_INTS;

  private boolean maximise;
  private int rootDepth;

  /** The first node of the level that is being made. */
  private int leader;

  private long firstStep;
  private int matchShare;
  private long matchDebt;
  private long probeCredit;

  BreadthFirst(
      Path path, FirstPath firstPath, Matcher matcher, Ascent ascent, Automorphisms automorphisms) {
    this.ascent = ascent;
    this.path = path;
    this.firstPath = firstPath;
    this.matcher = matcher;
    this.automorphisms = automorphisms;
    stabilisers = new Stabilisers(path, random);
    probes = new Probes(path, automorphisms, random);
    nodes = new KeptNodes(path, stabilisers, automorphisms.list);
  }

  /**
   * Searches below the current node. Returns the depth of the one node left, which is on the first
   * path, and multiplies the order by the number of its equivalents.
   */
  int run(boolean maximise, Factors order) {
    this.maximise = maximise;
    rootDepth = path.depth;
    random.restart();
    nodes.reset();
    stabilisers.reset(automorphisms.list);
    indexOf = Scratch.ints(indexOf, path.graph.vertices);
    firstStep = path.budget.spent();
    // With the whole group known, matches only make up for what the stabilisers miss.
    boolean eager = !ascent.settledAll();
    matchShare = eager && !firstPath.shallowBelow(0) ? DEEP_MATCH_SHARE : MATCH_SHARE;
    matchDebt = eager ? -firstPath.matchEffort(rootDepth) : 0;
    probeCredit = 0;
    leader = KeptNodes.ROOT;
    int depth = rootDepth;
    int version = firstPath.version;
    do {
      if (firstPath.version == version && !firstPath.shallowBelow(depth)) {
        climb(depth);
      }
      version = firstPath.version;
      expandLevel(depth++);
    } while (levelHasAnother(depth));
    for (int node = leader; node != KeptNodes.ROOT; node = nodes.parent(node)) {
      order.multiply(nodes.weight(node));
    }
    path.backTo(path.fork(firstPath.vertices, rootDepth, depth));
    return depth;
  }

  /** A deep first path that has lasted a level is worth settling: its nodes then need no visit. */
  private void climb(int depth) {
    PermutationList generators = automorphisms.list;
    int known = generators.count();
    ascent.climb(depth, maximise);
    stabilisers.add(generators, known);
  }

  private void expandLevel(int depth) {
    int from = leader;
    leader = nodes.size();
    probes.clear();
    int orbitSize = ascent.orbitSize(depth, maximise);
    boolean settled = orbitSize > 0;
    if (settled) {
      nodes.setWeight(nodes.add(from, firstPath.vertices[depth]), orbitSize);
    }
    for (int node = settled ? from + 1 : from, end = leader; node < end; node++) {
      if (nodes.alive(node, depth)) {
        path.goTo(nodes.way, rootDepth, depth);
        expand(node, node == from);
      }
    }
  }

  private boolean levelHasAnother(int depth) {
    for (int node = leader + 1; node < nodes.size(); node++) {
      if (nodes.alive(node, depth)) {
        return true;
      }
    }
    return false;
  }

  private void expand(int node, boolean onFirstPath) {
    int depth = path.depth;
    int cell = path.targetCell();
    int count = listChildren(cell, onFirstPath);
    joinChildren(cell, depth);
    if (onFirstPath) {
      nodes.add(node, children[0]);
    }
    for (int i = onFirstPath ? 1 : 0; i < count; i++) {
      int earlier = orbits.find(i) == i ? visit(node, i) : NONE;
      if (earlier != NONE) {
        stabilisers.add(automorphisms.list, automorphisms.list.count() - 1);
        if (nodes.parent(earlier) != node) {
          nodes.merge(nodes.parent(earlier), node);
          return;
        }
        orbits.union(indexOf[nodes.vertex(earlier)], i);
        if (!nodes.alive(node, depth)) {
          return;
        }
        joinChildren(cell, depth);
      }
    }
    weighChildren(node, count);
  }

  /** The first child that was kept stands for its orbit: an earlier one may have been refuted. */
  private void weighChildren(int node, int count) {
    nodeOfOrbit = Scratch.filled(nodeOfOrbit, count, NONE);
    int first = nodes.size();
    while (nodes.parent(first - 1) == node) {
      first--;
    }
    for (int child = first; child < nodes.size(); child++) {
      int orbit = orbits.find(indexOf[nodes.vertex(child)]);
      if (nodeOfOrbit[orbit] == NONE) {
        nodeOfOrbit[orbit] = child;
        nodes.setWeight(child, orbits.size(orbit));
      } else {
        nodes.merge(nodeOfOrbit[orbit], child);
      }
    }
    nodes.setChecked(node);
  }

  private int listChildren(int cell, boolean onFirstPath) {
    Partition partition = path.partition;
    int count = partition.sizeOf[cell];
    if (onFirstPath) {
      partition.moveTo(firstPath.vertices[path.depth], cell);
    }
    children = Scratch.ints(children, count);

    // In random order, since each child that beats all before it costs a new first path.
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
    nodes.selectStabiliser(depth);
    PermutationList group = stabilisers.pool;
    int end = group.start(stabilisers.to);
    path.budget.spend(end - group.start(stabilisers.from));
    for (int i = group.start(stabilisers.from); i < end; i++) {
      if (path.partition.cellOf[group.point(i)] == cell) {
        orbits.union(indexOf[group.point(i)], indexOf[group.image(i)]);
      }
    }
  }

  /**
   * Drops a child, keeps it, or finds an automorphism that maps an earlier node to it: then returns
   * that node.
   */
  private int visit(int parent, int index) {
    int depth = path.depth;
    long before = path.budget.spent();
    boolean kept = path.descend(children[index], maximise ? Trace.Mode.IMPROVE : Trace.Mode.MATCH);
    long cost = path.budget.spent() - before;

    if (!kept) {
      return NONE;
    }
    int earlier = NONE;
    if (path.trace.sign > 0) {
      lead(parent, index);
    } else if (!path.partition.discrete()) {
      earlier = visitTie(parent, index, cost);
    } else if (automorphisms.tryFirstPath(fork())) {
      earlier = leader;
    } else if (maximise && automorphisms.leafBeatsFirstPath()) {
      lead(parent, index);
    }
    path.backTo(depth);
    return earlier;
  }

  private int fork() {
    return path.fork(firstPath.vertices, rootDepth, firstPath.depth);
  }

  /** Makes the current node the only one of its level. */
  private void lead(int parent, int index) {
    nodes.truncate(leader);
    probes.clear();
    nodes.add(parent, children[index]);
    firstPath.lay();
  }

  private int visitTie(int parent, int index, long cost) {
    Budget budget = path.budget;
    long matchCredit = (budget.spent() - firstStep) / matchShare - matchDebt;
    if (matchCredit >= firstPath.matchEffort(path.depth)) {
      long before = budget.spent();
      Matcher.Verdict verdict = matcher.match(fork(), matchCredit);
      if (verdict == Matcher.Verdict.EQUIVALENT) {
        return leader;
      }
      matchDebt += budget.spent() - before;
      if (verdict == Matcher.Verdict.DIFFERENT && !maximise) {
        return NONE;
      }
    }
    int width = firstPath.targetEnds[path.depth] - firstPath.targetStarts[path.depth];
    probeCredit += cost * width / PROBE_SHARE;
    if (probeCredit > 0) {
      long before = budget.spent();
      int earlier = probes.probe(nodes.size());
      if (earlier != NONE) {
        return earlier;
      }
      probeCredit -= budget.spent() - before;
    }
    nodes.add(parent, children[index]);
    return NONE;
  }
}
