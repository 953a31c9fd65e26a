package org.isocube.job;

import java.util.stream.IntStream;
import org.isocube.canon.engine.Strategy;
import org.isocube.canon.text.TextException;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.solve.GraphCheck;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Response;
import org.isocube.solve.backend.Sat4jBackend;
import org.isocube.structure.Hints;
import org.isocube.structure.Recovery;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * Where a job's group comes from: its graph, else its names, else its clauses.
 *
 * @param stated whether the user states it, and so may overstate it
 * @param recovery what was recovered from the clauses, if that was asked for
 */
record GroupSource(Job job, Problem problem, boolean stated, @Nullable Recovery recovery) {
  /** Builds the graph. Recovery leaves the variables of {@code keep} in it. */
  static GroupSource of(Job job, int[] keep) throws TextException {
    Settings settings = job.settings();
    settings.log.phase("finding the symmetry");
    Problem stated = job.stated();
    if (stated != null) {
      if (settings.valueSymmetry || settings.recover) {
        settings.log.warning(
            job.hasGraph()
                ? "isocube: warning: the input's own graph decides the symmetry, so asking for value"
                    + " symmetry or recovery changes nothing"
                : "isocube: warning: the names decide the symmetry, so recovery changes nothing");
      }
      return new GroupSource(job, stated, true, null);
    }
    Cnf cnf = job.formula("finding the group");
    Recovery recovery = settings.recover ? recover(job, cnf, keep) : null;
    Problem problem =
        recovery != null ? recovery.problem() : CnfGraph.problem(cnf, settings.valueSymmetry);
    return new GroupSource(job, problem, false, recovery);
  }

  private static Recovery recover(Job job, Cnf cnf, int[] keep) {
    Settings settings = job.settings();
    Recovery recovery = Recovery.of(cnf, job.hints(cnf), settings.valueSymmetry, keep);
    if (!job.followsFirstRules() || !recovery.hasCounters()) {
      return recovery;
    }
    settings.log.warning(
        "isocube: warning: release 0.1.0 began this checkpoint, and its --recover did not see the"
            + " formula's counters; the run goes on under that group, so isomorphic objects may"
            + " count as different; a run without this checkpoint recovers them");
    return Recovery.of(cnf, Hints.NO_COUNTERS, settings.valueSymmetry, keep);
  }

  /** One word, for the statistics. */
  String name() {
    if (stated) {
      return job.hasGraph() ? "graph" : "names";
    }
    return recovery == null ? "clauses" : "recovery";
  }

  /** The group, or an error that names the place of its graph. */
  Symmetry unchecked() throws TextException {
    try {
      return find(job, problem);
    } catch (ProblemException e) {
      throw job.file().error(String.valueOf(e.getMessage()));
    }
  }

  /** The same, held against the clauses if it is stated and there are any. */
  Symmetry checked() throws TextException {
    if (!stated || problem.cnf() == null) {
      return unchecked();
    }
    Backend backend = Sat4jBackend.isAvailable() ? new Sat4jBackend() : new NoSolver();
    return check(job, problem, backend, Cancellation.NEVER).symmetry();
  }

  /** Refuses a stated group if it is shown wrong, and warns unless it is shown right. */
  static GraphCheck.Verdict check(Job job, Problem stated, Backend backend, Cancellation stop)
      throws TextException {
    String subject = job.hasGraph() ? "the graph" : "the group of the names";
    GraphCheck.Verdict verdict;
    try {
      verdict = GraphCheck.of(stated, backend, stop);
    } catch (ProblemException e) {
      throw job.file().error(String.valueOf(e.getMessage()).replaceFirst("^the graph", subject));
    }
    if (!verdict.verified()) {
      job.statistics().takenOnTrust = true;
      job.settings()
          .log
          .warning(
              "isocube: warning: "
                  + subject
                  + " is taken on trust: its symmetries do not map clauses to clauses, and if they"
                  + " do not map solutions to solutions either, the answer may be wrong");
    }
    return job.followsFirstRules()
        ? new GraphCheck.Verdict(find(job, stated), verdict.verified(), verdict.model())
        : verdict;
  }

  private static Symmetry find(Job job, Problem problem) {
    Strategy strategy = job.followsFirstRules() ? Strategy.FIRST_RULES : Strategy.USUAL;
    return Symmetry.of(problem, Long.MAX_VALUE, strategy);
  }

  /** Refuses a stated group unless it is shown right, for results that take nothing on trust. */
  static GraphCheck.Verdict exact(Job job, Problem stated, Cancellation stop) throws TextException {
    GraphCheck.Verdict verdict;
    try {
      verdict = GraphCheck.of(stated, new NoSolver(), stop);
    } catch (ProblemException e) {
      throw job.file().error(String.valueOf(e.getMessage()));
    }
    if (!verdict.verified()) {
      String source = job.hasGraph() ? "the graph" : "the names";
      throw job.file()
          .error(
              ("the group of %s cannot be proved, as it does not map clauses to clauses; without"
                      + " %s, isocube uses the symmetry that it finds in the clauses")
                  .formatted(source, source));
    }
    return verdict;
  }

  /** Decides nothing. Without Sat4j a group can still be proved, but not shown wrong. */
  private static final class NoSolver implements Backend {
    @Override
    public String name() {
      return "no solver";
    }

    @Override
    public boolean countsConflicts(Cancellation cancellation) {
      return true;
    }

    @Override
    public Response solve(Query query, Cancellation cancellation) {
      return new Response(null, IntStream.range(0, query.cubes().size()).boxed().toList());
    }
  }
}
