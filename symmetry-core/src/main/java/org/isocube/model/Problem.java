package org.isocube.model;

import java.util.List;
import org.isocube.clause.Cnf;
import org.jspecify.annotations.Nullable;

/**
 * Variables that take values, the graph of their symmetries, and perhaps clauses over them.
 *
 * @param cnfVariables with a formula, the DIMACS number of each variable of the graph; the formula
 *     may have further, auxiliary variables. Empty without a formula
 * @param trueValue with a formula, which of the two values is true
 * @param userGraph whether the graph was given, and so may misstate the formula's symmetry
 */
@SuppressWarnings("ArrayRecordComponent")
public record Problem(
    SymmetryGraph graph,
    List<String> variableNames,
    List<String> valueNames,
    @Nullable Cnf cnf,
    int[] cnfVariables,
    int trueValue,
    boolean userGraph) {

  /** The DIMACS literal that gives a variable this value. Needs a formula. */
  public int literal(int variable, int value) {
    return value == trueValue ? cnfVariables[variable] : -cnfVariables[variable];
  }
}
