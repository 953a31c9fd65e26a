package org.isocube.classify;

import org.isocube.leader.Points;
import org.isocube.run.StoredPlan;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * The main job's search for a long prefix with more permutations of twins than assignments, such as
 * a matrix of two rows. Canonical extension goes through every shorter matrix, each with a huge
 * group. A leader search sorts the long rows instead, so this is completion with no clauses.
 */
public final class ThinPrefix {
  /** A shorter prefix of this kind has few classes, whatever the method. */
  private static final int SHORTEST = 64;

  private ThinPrefix() {}

  static boolean isThin(Points points) {
    int length = points.graph().variables();
    return length >= SHORTEST && points.twinOrder().bitLength() > length;
  }

  /** Null if the prefix is not of this kind, or a checkpoint has another search. */
  public static @Nullable SolutionTree of(
      Symmetry symmetry, int[] prefix, int shards, @Nullable StoredPlan stored) {
    boolean fits =
        stored != null
            ? Method.isNamedBy(stored)
            : prefix.length >= SHORTEST && symmetry.order().bitLength() > prefix.length;
    if (!fits || symmetry.graph().values() != 2) {
      return null;
    }
    Shown shown = Shown.unconstrained(symmetry, prefix);
    Points points = shown.points();
    if (points == null || (stored == null && !isThin(points))) {
      return null;
    }
    Race race = new Race(shown, shards, () -> false, line -> {});
    return stored != null ? race.choose(stored) : race.favourite();
  }
}
