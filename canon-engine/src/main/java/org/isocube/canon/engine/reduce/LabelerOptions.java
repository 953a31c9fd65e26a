package org.isocube.canon.engine.reduce;

import org.isocube.canon.engine.search.TargetRule;

/**
 * What tests change, to compare it with the plain way.
 *
 * @param mostRounds how deep components are reduced; part of the form, but not of the group
 * @param climbs whether the first path's nodes are settled before the breadth-first search
 * @param rule the target cells; part of the form, but not of the group
 * @param headStart whether that rule gets one before the others of the {@link Portfolio} are tried
 */
public record LabelerOptions(int mostRounds, boolean climbs, TargetRule rule, boolean headStart) {
  /** The depth bounds the recursion and its cost. */
  public static final LabelerOptions ALL = new LabelerOptions(32, true);

  public static final LabelerOptions NO_REDUCTIONS = new LabelerOptions(0, true);

  public LabelerOptions(int mostRounds, boolean climbs) {
    this(mostRounds, climbs, TargetRule.NESTED, true);
  }
}
