package org.isocube.job;

import java.io.IOException;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.solve.GraphCheck;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.reduce.FormulaGroup;
import org.jspecify.annotations.Nullable;

/**
 * A stated group as a proof can use it. A witness must map clauses to clauses as it stands, which
 * is more than keeping the solutions.
 */
final class WitnessGroup {
  private WitnessGroup() {}

  /** Null if the group is to be found in the clauses; an error if the stated one is refused. */
  static GraphCheck.@Nullable Verdict of(Job job, Cnf cnf, Cancellation stop) throws IOException {
    Problem stated = job.stated();
    if (stated == null) {
      return null;
    }
    GraphCheck.Verdict verdict = GroupSource.exact(job, stated, stop);
    ClauseSet clauses = ClauseSet.of(cnf);
    if (new FormulaGroup(verdict.symmetry(), cnf)
        .generators().stream()
            .allMatch(generator -> clauses.leaving(generator.onPairs(), 1).length == 0)) {
      return verdict;
    }
    if (job.hasGraph()) {
      throw job.file()
          .error(
              "the group of the graph cannot go into a proof, as it does not map clauses to"
                  + " clauses; without the graph, isocube uses the symmetry that it can prove");
    }
    // Names are right here, and only leave out what their group does to the other variables.
    job.settings()
        .log
        .notes
        .accept("proof: the names' group is left out, for the symmetry of all variables");
    return null;
  }
}
