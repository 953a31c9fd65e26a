/**
 * Recovers the constraints that an encoder compiled into chains and trees of gates, so that the
 * graph shows the symmetry that their order hides. Start at {@link org.isocube.structure.Recovery};
 * docs/structure.md has the soundness argument. Internal.
 *
 * <p>Inside this package a literal is a {@linkplain org.isocube.clause.Literals pair}.
 */
package org.isocube.structure;
