package org.isocube.symmetry;

import java.math.BigInteger;
import java.util.List;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.SparsePermutation;

/**
 * A group of symmetries.
 *
 * @param order its order as a group of the graph, which may move other vertices than variables
 * @param generators generators of its action on pairs
 * @param variableOrbits the least variable in the orbit of each variable
 */
@SuppressWarnings("ArrayRecordComponent")
public record Subgroup(BigInteger order, List<SparsePermutation> generators, int[] variableOrbits) {
  /** The group that a labeler has just found. */
  public static Subgroup of(PairLabeler labeler) {
    return new Subgroup(labeler.order(), labeler.generators(), labeler.variableOrbits());
  }

  /** A hash of how a set of variables meets the orbits. */
  public long shape(int[] variables) {
    return SetOrbit.hash(Dense.apply(variables, variableOrbits), 1);
  }
}
