/**
 * Recovers the constraints that an encoder compiled into chains and trees of gates, so that the
 * graph shows the symmetry that their order hides. Start at {@link org.isocube.structure.Recovery};
 * docs/structure.md has the soundness argument. Internal.
 *
 * <p>Inside this package the literals of variable v, counted from 1, are 2v and 2v + 1 (negated).
 */
package org.isocube.structure;
