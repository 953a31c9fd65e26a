package org.isocube.canon.engine;

/**
 * What tests turn off, to compare it with the plain way.
 *
 * @param mostRounds how deep components are reduced; part of the form, but not of the group
 * @param climbs whether the spine's nodes are settled before the breadth-first search
 */
record Shortcuts(int mostRounds, boolean climbs) {
  /** The depth bounds the recursion and its cost. */
  static final Shortcuts ALL = new Shortcuts(32, true);

  static final Shortcuts NO_REDUCTIONS = new Shortcuts(0, true);
}
