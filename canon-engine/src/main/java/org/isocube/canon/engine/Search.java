package org.isocube.canon.engine;

import org.jspecify.annotations.Nullable;

/**
 * Individualisation and refinement for graphs of any size. The spine is laid and climbed, and each
 * node that this does not settle is the root of a breadth-first search.
 */
final class Search {
  private final Path path;
  private final Factors order;
  private final Spine spine;
  private final Automorphisms automorphisms;
  private final Matcher matcher;
  private final Ascent ascent;
  private @Nullable BreadthFirst breadthFirst;

  Search(Path path, Factors order, boolean climbs) {
    this.path = path;
    this.order = order;
    spine = new Spine(path);
    automorphisms = new Automorphisms(path, spine);
    matcher = new Matcher(path, spine, automorphisms);
    ascent = new Ascent(path, spine, matcher, automorphisms.list, climbs);
  }

  /**
   * Searches from the root, where the path must be. Multiplies the order and returns generators. If
   * asked, it leaves the spine at the best leaf.
   */
  Permutations run(boolean canonical) {
    automorphisms.reset();
    matcher.reset();
    spine.lay();
    ascent.climb(0, canonical);
    int depth = 0;
    while (depth < spine.depth) {
      int orbitSize = ascent.orbitSize(depth, canonical);
      if (orbitSize > 0) {
        order.multiply(orbitSize);
        depth++;
        continue;
      }
      if (breadthFirst == null) {
        breadthFirst = new BreadthFirst(path, spine, matcher, ascent, automorphisms);
      }

      path.goTo(spine.vertices, depth, depth);
      // The best trace is usually rarer than the spine's, so it pays even for the group alone.
      depth = breadthFirst.run(canonical || spine.shallowBelow(depth), order);
      ascent.climb(depth, canonical);
    }
    return automorphisms.list;
  }

  int vertexAt(int label) {
    return spine.vertexAt[label];
  }
}
