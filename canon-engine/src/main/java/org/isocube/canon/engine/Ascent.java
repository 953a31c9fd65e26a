package org.isocube.canon.engine;

/**
 * Climbs the spine from its leaf and tries to settle each node cheaply: to show that every child is
 * either an image of the spine's child or of no interest. On most graphs that is the whole search,
 * and it yields few and sparse generators.
 */
final class Ascent {
  /** A node is left to the breadth-first search after this many matches without a result. */
  private static final int MOST_FAILURES = 2;

  /** On a shallow spine, also after this many better children: those refute others sooner. */
  private static final int MOST_BETTER = 16;

  private final boolean enabled;
  private final Path path;
  private final Spine spine;
  private final Matcher matcher;
  private final Permutations generators;
  private final Orbits orbits = new Orbits();
  private final Marks dismissed = new Marks();

  /** The depths at which another child than the spine's is better, or may lead to a better leaf. */
  private final Marks contested = new Marks();

  private boolean settledAll;
  private int[] orbitSizes = Room.NO_INTS;
  private int[] depthOf = Room.NO_INTS;

  /** Earlier generators, as linked lists by the first depth whose vertex they move. */
  private int[] firstGenerator = Room.NO_INTS;

  private int[] nextGenerator = Room.NO_INTS;

  Ascent(Path path, Spine spine, Matcher matcher, Permutations generators, boolean enabled) {
    this.enabled = enabled;
    this.path = path;
    this.spine = spine;
    this.matcher = matcher;
    this.generators = generators;
  }

  /**
   * The exact orbit size of the spine's child of a settled node; 0 for another node. For a search
   * that maximises, the child must also be the best.
   */
  int orbitSize(int depth, boolean maximise) {
    return !spine.climbed || (maximise && contested.has(depth)) ? 0 : orbitSizes[depth];
  }

  /** Whether the latest climb settled every node, so that their whole groups are known. */
  boolean settledAll() {
    return settledAll;
  }

  /** Visits the spine's nodes up to depth {@code top}, unless that was done since it was laid. */
  void climb(int top, boolean canonical) {
    if (!enabled || top == spine.depth || spine.climbed) {
      return;
    }
    spine.climbed = true;
    path.goTo(spine.vertices, 0, spine.depth - 1);
    path.budget.spend(path.graph.vertices + (long) generators.pairs());
    orbits.reset(path.graph.vertices);
    orbitSizes = Room.scratch(orbitSizes, spine.depth);
    contested.clear(spine.depth);
    settledAll = true;
    sortGenerators();
    for (int depth = spine.depth - 1; depth >= top; depth--) {
      path.backTo(depth);
      for (int g = firstGenerator[depth]; g >= 0; g = nextGenerator[g]) {
        orbits.join(generators, g, g + 1);
      }
      orbitSizes[depth] = settle(depth, canonical) ? orbits.size(spine.vertices[depth]) : 0;
      settledAll &= orbitSizes[depth] > 0;
    }
  }

  private void sortGenerators() {
    firstGenerator = Room.filled(firstGenerator, spine.depth + 1, -1);
    if (generators.count() == 0) {
      return;
    }
    nextGenerator = Room.scratch(nextGenerator, generators.count());
    depthOf = Room.filled(depthOf, path.graph.vertices, spine.depth);
    for (int depth = 0; depth < spine.depth; depth++) {
      depthOf[spine.vertices[depth]] = depth;
    }
    for (int g = 0; g < generators.count(); g++) {
      int depth = spine.depth;
      for (int i = generators.start(g); i < generators.start(g + 1); i++) {
        depth = Math.min(depth, depthOf[generators.point(i)]);
      }
      nextGenerator[g] = firstGenerator[depth];
      firstGenerator[depth] = g;
    }
  }

  private boolean settle(int depth, boolean canonical) {
    int base = spine.vertices[depth];
    int from = spine.targetStarts[depth];
    int to = spine.targetEnds[depth];
    int failures = 0;
    boolean homogeneous = true;
    // On a deep spine, generators are far cheaper here than in the breadth-first search.
    int patience = !spine.shallowBelow(0) ? Integer.MAX_VALUE : canonical ? 1 : MOST_BETTER;
    dismissed.clear(path.graph.vertices);
    // From the end, where the spine's next vertices are: swapping with those finishes an orbit.
    for (int at = to - 2; at >= from && orbits.size(base) < to - from; at--) {
      if (failures == MOST_FAILURES || patience == 0) {
        return false;
      }
      int v = spine.vertexAt[at];
      int orbit = orbits.least(v);
      if (orbit == orbits.least(base) || dismissed.has(orbit)) {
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
      Matcher.Verdict verdict = matcher.match(depth, spine.matchEffort(depth));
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
      spine.homogeneous.add(depth);
    }
    return failures == 0;
  }
}
