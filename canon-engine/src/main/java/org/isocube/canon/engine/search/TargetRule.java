package org.isocube.canon.engine.search;

/**
 * Which cell a node's children come from. No rule depends on vertex numbers, so each gives the same
 * group and a canonical form of its own. Ties go to the first cell.
 */
public enum TargetRule {
  /** Piperno's, and that of the stored form: the largest cell within the latest target cell. */
  NESTED,

  LARGEST,
  SMALLEST,

  /** The cell that is joined non-uniformly to the most cells, and of those the smallest. */
  MOST_JOINED
}
