/**
 * Finds the parts of a formula that count, and proves what they say. {@link
 * org.isocube.structure.counter.CounterSearch} cuts the formula into parts, {@code DiagramBuilder}
 * turns one into a decision diagram over its inputs, and {@code Bounds} reads that. Internal.
 *
 * <p>Inside a part, variables count from 0, the inputs first, and a literal is a {@linkplain
 * org.isocube.clause.Literals pair}.
 */
package org.isocube.structure.counter;
