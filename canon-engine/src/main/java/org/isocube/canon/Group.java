package org.isocube.canon;

import java.math.BigInteger;
import java.util.List;
import org.isocube.canon.group.SparsePermutation;

/** What a {@link PermutationGroup} answers in a different way for each origin of the group. */
interface Group {
  int degree();

  List<SparsePermutation> generators();

  BigInteger order();

  boolean contains(SparsePermutation permutation);

  /** The subgroup that fixes each point. Points may repeat. */
  Group stabiliser(int[] points);
}
