package org.isocube.canon.engine.search;

import org.isocube.canon.group.Factors;
import org.isocube.canon.group.PermutationList;
import org.jspecify.annotations.Nullable;

/**
 * Individualisation and refinement for graphs of any size. The first path is laid and climbed, and
 * each node that this does not settle is the root of a breadth-first search.
 */
public final class Search {
  private final Path path;
  private final Factors order;
  private final FirstPath firstPath;
  private final Automorphisms automorphisms;
  private final Matcher matcher;
  private final Ascent ascent;
  private @Nullable BreadthFirst breadthFirst;

  public Search(Path path, Factors order, boolean climbs) {
    this.path = path;
    this.order = order;
    firstPath = new FirstPath(path);
    automorphisms = new Automorphisms(path, firstPath);
    matcher = new Matcher(path, firstPath, automorphisms);
    ascent = new Ascent(path, firstPath, matcher, automorphisms.list, climbs);
  }

  /**
   * Searches from the root, where the path must be. Multiplies the order and returns generators. If
   * asked, it leaves the first path at the best leaf.
   */
  public PermutationList run(boolean canonical) {
    automorphisms.reset();
    matcher.reset();
    firstPath.lay();
    ascent.climb(0, canonical);
    int depth = 0;
    while (depth < firstPath.depth) {
      int orbitSize = ascent.orbitSize(depth, canonical);
      if (orbitSize > 0) {
        order.multiply(orbitSize);
        depth++;
        continue;
      }
      if (breadthFirst == null) {
        breadthFirst = new BreadthFirst(path, firstPath, matcher, ascent, automorphisms);
      }

      path.goTo(firstPath.vertices, depth, depth);
      // The best trace is usually rarer than the first path's, so it pays even for the group alone.
      depth = breadthFirst.run(canonical || firstPath.shallowBelow(depth), order);
      ascent.climb(depth, canonical);
    }
    return automorphisms.list;
  }

  /**
   * In place of {@link #run}, finds no generators, and multiplies the order by Knuth's estimate of
   * the number of leaves: the sizes of the target cells on one path.
   */
  public PermutationList estimate() {
    automorphisms.reset();
    firstPath.lay();
    for (int depth = 0; depth < firstPath.depth; depth++) {
      order.multiply(firstPath.targetEnds[depth] - firstPath.targetStarts[depth]);
    }
    return automorphisms.list;
  }

  public int vertexAt(int label) {
    return firstPath.vertexAt[label];
  }
}
