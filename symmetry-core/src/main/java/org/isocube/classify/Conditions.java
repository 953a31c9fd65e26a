package org.isocube.classify;

import java.util.List;
import java.util.function.Predicate;
import org.isocube.clause.Cnf;
import org.jspecify.annotations.Nullable;

/**
 * What a class must satisfy besides the formula. The group must keep each of these. The tests get
 * the DIMACS literals of the shown variables that have a value.
 *
 * @param without formulas that must have no solution with a class's values
 * @param filter of whole assignments
 * @param test of partial and whole ones; once false, false for all extensions
 * @param samplesContract whether to spot-check that the two are as promised
 */
public record Conditions(
    List<Cnf> without,
    @Nullable Predicate<int[]> filter,
    @Nullable Predicate<int[]> test,
    boolean samplesContract) {
  public static final Conditions NONE = new Conditions(List.of(), null, null, false);

  boolean isEmpty() {
    return without.isEmpty() && filter == null && test == null;
  }
}
