package org.isocube.structure.counter;

import java.util.BitSet;
import java.util.List;
import org.isocube.clause.AtMost;

/**
 * Variables whose clauses can all be replaced by some constraints, with the same solutions on the
 * other variables. A constraint's bound is at least -1, and less than its number of literals.
 *
 * @param inner those variables
 * @param boundary the other variables of their clauses
 */
@SuppressWarnings("ArrayRecordComponent")
public record Counter(int[] inner, int[] boundary, List<AtMost> constraints) {

  /**
   * Whether it has a bound above one on variables that all might go, under guards that must stay.
   * Gates may be the start of a larger at-most-one or clause, but not of such a counter.
   */
  boolean countsOnlyGates(BitSet kept) {
    int gates = 0;
    for (int variable : boundary) {
      gates += kept.get(variable) ? 0 : 1;
    }
    for (AtMost constraint : constraints) {
      boolean onGates = constraint.literals().length == gates;
      for (int literal : constraint.literals()) {
        onGates &= !kept.get(Math.abs(literal));
      }
      if (onGates && constraint.bound() > 1 && !constraint.isClausal()) {
        return true;
      }
    }
    return false;
  }
}
