package org.isocube.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.output.Destination;
import org.isocube.output.Printer;
import org.isocube.proof.ProvableBreaking;
import org.isocube.solve.Effort;
import org.isocube.solve.GraphCheck;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.reduce.Analysis;
import org.isocube.solve.reduce.Detection;
import org.isocube.solve.reduce.Preprocessed;
import org.isocube.solve.reduce.Simplified;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/** Writes a job's formula with symmetry-breaking clauses. Good for one run. */
public final class BreakJob {
  private final Job job;
  private final Log log;
  private final Cnf cnf;
  private final Effort effort;

  public BreakJob(Job job) throws IOException {
    this.job = job;
    log = job.settings().log;
    cnf = job.formula("break");
    effort = Effort.of(cnf);
  }

  /** Returns the number of clauses that it added. */
  public int write(OutputStream out) throws IOException {
    Path file = job.settings().proof;
    if (file == null) {
      return print(lexLeader(stated()), out);
    }
    try (Destination proof = Destination.of(file)) {
      GraphCheck.Verdict stated = WitnessGroup.of(job, cnf, Cancellation.NEVER);
      ProvableBreaking breaking =
          new ProvableBreaking(cnf, stated == null ? null : stated.symmetry(), effort, log.notes);
      breaking.writeProof(proof.stream());
      int added = print(breaking.added(), out);
      proof.commit();
      return added;
    }
  }

  private @Nullable Symmetry stated() throws IOException {
    Problem stated = job.stated();
    return stated == null ? null : GroupSource.exact(job, stated, Cancellation.NEVER).symmetry();
  }

  /** What {@code solve} would add, in the input's variable numbers. */
  private Cnf lexLeader(@Nullable Symmetry stated) {
    Detection detection =
        stated == null
            ? Detection.of(cnf, job.hints(cnf), effort.fullSteps())
            : Detection.given(cnf, stated);
    Analysis analysis = new Analysis(detection, effort.fullSteps());
    if (!detection.refuted()) {
      log.notes.accept(detection.summary());
    }
    log.notes.accept(analysis.summary());
    if (analysis.refuted()) {
      return Cnf.of(cnf.variables(), new int[0]);
    }
    Simplified base = detection.base();
    Preprocessed result = analysis.fixed();
    Cnf.Builder added = new Cnf.Builder();
    for (int literal : base.pureLiterals()) {
      added.clause(literal);
    }
    // Recovery may have put clauses after those of the simplified formula.
    restore(result.formula(), base.formula().clauses(), base, added);
    restore(result.units(), 0, base, added);
    restore(result.lex(), 0, base, added);
    return added.build(cnf.variables());
  }

  /** Adds the clauses from one on. Their new variables come after the input's. */
  private void restore(Cnf part, int first, Simplified base, Cnf.Builder added) {
    int known = base.formula().variables();
    for (int clause = first; clause < part.clauses(); clause++) {
      for (int literal : part.clause(clause)) {
        added.literal(
            Math.abs(literal) <= known
                ? base.original(literal)
                : literal + Integer.signum(literal) * (cnf.variables() - known));
      }
      added.endClause();
    }
  }

  private int print(Cnf added, OutputStream stream) throws IOException {
    int variables = Math.max(cnf.variables(), added.variables());
    Printer out = new Printer(stream).text("p cnf ").number(variables).character(' ');
    out.number((long) cnf.clauses() + added.clauses()).character('\n');
    out.clauses(cnf).clauses(added).flush();
    log.notes.accept(
        "added %s clauses and %s variables"
            .formatted(added.clauses(), variables - cnf.variables()));
    return added.clauses();
  }
}
