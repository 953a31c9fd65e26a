package org.isocube.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.clause.Cnf;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** A formula's solutions on some variables, by Sat4j alone, where brute force has too many. */
public final class Projection {
  private final ISolver solver = SolverFactory.newLight();
  private final int[] variables;
  private boolean empty;

  public Projection(Cnf cnf, int[] variables) {
    this.variables = variables;
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(Math.max(cnf.variables(), Arrays.stream(variables).max().orElse(0)));
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      add(cnf.clause(clause));
    }
  }

  private void add(int[] clause) {
    try {
      solver.addClause(new VecInt(clause));
    } catch (ContradictionException e) {
      empty = true;
    }
  }

  /** Whether some solution has these literals. */
  public boolean has(int... literals) {
    try {
      return !empty && solver.isSatisfiable(new VecInt(literals.clone()));
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  /** Takes out up to this many solutions, each as a literal for every one of the variables. */
  public List<int[]> solutions(int most) {
    List<int[]> solutions = new ArrayList<>();
    while (solutions.size() < most && has()) {
      int[] solution = Arrays.stream(variables).map(v -> solver.model(v) ? v : -v).toArray();
      solutions.add(solution);
      add(Arrays.stream(solution).map(literal -> -literal).toArray());
    }
    return solutions;
  }
}
