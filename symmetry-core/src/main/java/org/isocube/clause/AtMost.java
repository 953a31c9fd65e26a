package org.isocube.clause;

/**
 * At most {@code bound} of the literals are true, unless one of {@code unless} is. All are DIMACS
 * literals, on distinct variables. The arrays are shared and never changed.
 */
@SuppressWarnings("ArrayRecordComponent")
public record AtMost(int[] literals, int bound, int[] unless) {}
