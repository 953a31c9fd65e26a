package org.isocube.structure.counter;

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
public record Counter(int[] inner, int[] boundary, List<AtMost> constraints) {}
