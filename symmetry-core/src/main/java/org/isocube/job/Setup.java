package org.isocube.job;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.isocube.canon.text.TextException;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.plan.PrefixChoice;
import org.isocube.structure.Recovery;
import org.isocube.symmetry.Symmetry;

/**
 * What the main job works on.
 *
 * @param prefix variables of the problem, from 0
 * @param recovery lines on what was recovered from the clauses, if that was asked for and is to be
 *     reported
 */
@SuppressWarnings("ArrayRecordComponent")
public record Setup(Symmetry symmetry, int[] prefix, List<String> recovery) {
  /**
   * Builds the graph, finds its group and settles the prefix.
   *
   * @param report whether {@link #recovery} is wanted, which costs labeling the plain graph too
   */
  public static Setup of(Job job, boolean report) throws TextException {
    Settings settings = job.settings();
    Log log = settings.log;
    if (settings.prune) {
      job.formula("pruning");
    }
    log.phase("finding the symmetry");
    Problem problem = job.file().given();
    Recovery recovered = null;
    if (problem != null) {
      if (settings.valueSymmetry || settings.recover) {
        log.warning(
            "isocube: warning: the input's own graph decides the symmetry, so asking for value"
                + " symmetry or recovery changes nothing");
      }
    } else if (settings.recover) {
      recovered = Recovery.of(cnf(job), settings.valueSymmetry, job.namedVariables());
      problem = recovered.problem();
    } else {
      problem = CnfGraph.problem(cnf(job), settings.valueSymmetry);
    }
    int[] given = job.givenPrefix(problem);
    Symmetry symmetry = symmetry(job, problem);
    List<String> recovery = List.of();
    if (recovered != null && report) {
      Symmetry plain = symmetry(job, CnfGraph.problem(cnf(job), settings.valueSymmetry));
      recovery =
          List.of(
              recovered.summary(),
              "group order " + plain.order() + " before recovery, " + symmetry.order() + " after");
    }
    job.stopwatch().lap("symmetry");
    log.phase("choosing the prefix");
    int[] prefix;
    if (settings.length == Settings.UNSET) {
      prefix = given == null ? PrefixChoice.choose(symmetry) : given;
    } else if (given != null && given.length > settings.length) {
      log.warning(
          "isocube: warning: the prefix has %s variables; only the first %s are used"
              .formatted(given.length, settings.length));
      prefix = Arrays.copyOf(given, settings.length);
    } else {
      prefix = PrefixChoice.extend(symmetry, given == null ? new int[0] : given, settings.length);
    }
    job.stopwatch().lap("prefix");
    return new Setup(symmetry, prefix, recovery);
  }

  /** The group of a problem of this job, or an error that names the place of its graph. */
  public static Symmetry symmetry(Job job, Problem problem) throws TextException {
    try {
      return Symmetry.of(problem);
    } catch (ProblemException e) {
      throw job.file().error(String.valueOf(e.getMessage()));
    }
  }

  private static Cnf cnf(Job job) {
    return Objects.requireNonNull(job.file().cnf());
  }

  public Problem problem() {
    return symmetry.problem();
  }

  /** The names of the prefix's variables. */
  public List<String> names() {
    return Arrays.stream(prefix).mapToObj(problem().variableNames()::get).toList();
  }

  /** Tells the log what the search starts from. */
  void describe(Log log) {
    recovery.forEach(log::detail);
    log.detail(
        "graph: %s vertices, %s variables, %s values"
            .formatted(
                problem().graph().edges().vertices(),
                problem().graph().variables(),
                problem().graph().values()));
    log.detail("group order: " + symmetry.order());
    log.detail(names().stream().map(" "::concat).collect(Collectors.joining("", "prefix:", "")));
  }
}
