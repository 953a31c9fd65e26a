package org.isocube.canon.engine.search;

import org.isocube.canon.engine.refine.Marks;
import org.isocube.canon.engine.refine.Trace;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.Scratch;
import org.isocube.canon.group.UnionFind;

/**
 * Climbs the first path from its leaf and tries to settle each node cheaply: to show that every
 * child is either an image of the first path's child or of no interest. On most graphs that is the
 * whole search, and it yields few and sparse generators.
 */
final class Ascent {
  /** A node is left to the breadth-first search after this many matches without a result. */
  private static final int MOST_FAILURES = 2;

  /** On a shallow first path, also after this many better children: those refute others sooner. */
  private static final int MOST_BETTER = 16;

  private final boolean enabled;
  private final Path path;
  private final FirstPath firstPath;
  private final Matcher matcher;
  private final PermutationList generators;
  private final UnionFind orbits = new UnionFind(0);
  private final Marks dismissed = new Marks();

  /**
   * The depths at which another child than the first path's is better, or may lead to a better
   * leaf.
   */
  private final Marks contested = new Marks();

  private boolean settledAll;
  private int[] orbitSizes = Scratch.NO_INTS;
  private int[] depthOf = Scratch.NO_INTS;

  /** Earlier generators, as linked lists by the first depth whose vertex they move. */
  private int[] firstGenerator = Scratch.NO_INTS;

  private int[] nextGenerator = Scratch.NO_INTS;

  Ascent(
      Path path,
      FirstPath firstPath,
      Matcher matcher,
      PermutationList generators,
      boolean enabled) {
    this.enabled = enabled;
    this.path = path;
    this.firstPath = firstPath;
    this.matcher = matcher;
    this.generators = generators;
  }

  /**
   * The exact orbit size of the first path's child of a settled node; 0 for another node. For a
   * search that maximises, the child must also be the best.
   */
  int orbitSize(int depth, boolean maximise) {
    return !firstPath.climbed || (maximise && contested.has(depth)) ? 0 : orbitSizes[depth];
  }

  /** Whether the latest climb settled every node, so that their whole groups are known. */
  boolean settledAll() {
    return settledAll;
  }

  /**
   * Visits the first path's nodes up to depth {@code top}, unless that was done since it was laid.
   */
  void climb(int top, boolean canonical) {
    if (!enabled || top == firstPath.depth || firstPath.climbed) {
      return;
    }
    firstPath.climbed = true;
    path.goTo(firstPath.vertices, 0, firstPath.depth - 1);
    path.budget.spend(path.graph.vertices + (long) generators.pairs());
    orbits.reset(path.graph.vertices);
    orbitSizes = Scratch.ints(orbitSizes, firstPath.depth);
    contested.clear(firstPath.depth);
    settledAll = true;
    sortGenerators();
    for (int depth = firstPath.depth - 1; depth >= top; depth--) {
      path.backTo(depth);
      for (int g = firstGenerator[depth]; g >= 0; g = nextGenerator[g]) {
        orbits.join(generators, g, g + 1);
      }
      orbitSizes[depth] = settle(depth, canonical) ? orbits.size(firstPath.vertices[depth]) : 0;
      settledAll &= orbitSizes[depth] > 0;
    }
  }

  private void sortGenerators() {
    firstGenerator = Scratch.filled(firstGenerator, firstPath.depth + 1, -1);
    if (generators.count() == 0) {
      return;
    }
    nextGenerator = Scratch.ints(nextGenerator, generators.count());
    depthOf = Scratch.filled(depthOf, path.graph.vertices, firstPath.depth);
    for (int depth = 0; depth < firstPath.depth; depth++) {
      depthOf[firstPath.vertices[depth]] = depth;
    }
    for (int g = 0; g < generators.count(); g++) {
      int depth = firstPath.depth;
      for (int i = generators.start(g); i < generators.start(g + 1); i++) {
        depth = Math.min(depth, depthOf[generators.point(i)]);
      }
      nextGenerator[g] = firstGenerator[depth];
      firstGenerator[depth] = g;
    }
  }

  private boolean settle(int depth, boolean canonical) {
    int base = firstPath.vertices[depth];
    int from = firstPath.targetStarts[depth];
    int to = firstPath.targetEnds[depth];
    int failures = 0;
    boolean homogeneous = true;
    // On a deep first path, generators are far cheaper here than in the breadth-first search.
    int patience = !firstPath.shallowBelow(0) ? Integer.MAX_VALUE : canonical ? 1 : MOST_BETTER;
    dismissed.clear(path.graph.vertices);
    // From the end, where the first path's next vertices are: swapping with those finishes an
    // orbit.
    for (int at = to - 2; at >= from && orbits.size(base) < to - from; at--) {
      if (failures == MOST_FAILURES || patience == 0) {
        return false;
      }
      int v = firstPath.vertexAt[at];
      int orbit = orbits.find(v);
      if (orbit == orbits.find(base) || dismissed.has(orbit)) {
        continue;
      }
      dismissed.add(orbit);
      if (!path.descend(v, Trace.Mode.MATCH)) {
        if (path.trace.sign > 0) {
          patience--;
          contested.add(depth);
        }
        continue;
      }
      Matcher.Verdict verdict = matcher.match(depth, firstPath.matchEffort(depth));
      path.backTo(depth);
      if (verdict == Matcher.Verdict.EQUIVALENT) {
        orbits.join(generators, generators.count() - 1, generators.count());
        continue;
      }
      homogeneous = false;
      patience--;
      contested.add(depth);
      failures += verdict == Matcher.Verdict.UNKNOWN ? 1 : 0;
    }
    if (homogeneous) {
      firstPath.homogeneous.add(depth);
    }
    return failures == 0;
  }
}
