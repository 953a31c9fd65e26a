package org.isocube.canon.engine.reduce;

/**
 * What tests turn off, to compare it with the plain way.
 *
 * @param mostRounds how deep components are reduced; part of the form, but not of the group
 * @param climbs whether the first path's nodes are settled before the breadth-first search
 */
public record LabelerOptions(int mostRounds, boolean climbs) {
  /** The depth bounds the recursion and its cost. */
  public static final LabelerOptions ALL = new LabelerOptions(32, true);

  public static final LabelerOptions NO_REDUCTIONS = new LabelerOptions(0, true);
}
