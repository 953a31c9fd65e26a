package org.isocube.job;

import java.io.IOException;
import java.io.InterruptedIOException;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;

/**
 * Decides whether a formula has a solution for which no second formula has one, by the search of
 * {@code classify} up to its first class.
 */
public final class SolveWithoutJob {
  private SolveWithoutJob() {}

  public static SolveJob.Result run(Job job, boolean hasCommand, Cancellation deadline)
      throws IOException {
    Settings settings = job.settings();
    if (job.shownInFile() == null && job.stated() == null) {
      throw job.file()
          .error(
              "--without needs to know which variables the formulas share: list them in a"
                  + " 'c p show' line, or name them");
    }
    if (hasCommand) {
      settings.log.warning("isocube: warning: --without has its own solver, and starts no other");
    }
    int[] literals;
    try {
      literals = ClassifyJob.of(job, true, deadline).firstModel();
    } catch (InterruptedIOException e) {
      if (!deadline.requested()) {
        throw e;
      }
      return new SolveJob.Result(null, false, "out of time");
    }
    if (literals == null) {
      return SolveJob.refuted(settings.shard, "by a search of all classes");
    }
    Model model = new Model(literals);
    if (!model.satisfies(job.formula("solve"))) {
      throw new IllegalStateException("a model fails the original clauses");
    }
    job.statistics().takenOnTrust = false;
    return new SolveJob.Result(
        model.literals(job.formula("solve").variables()),
        false,
        "solved by a search of the classes");
  }
}
