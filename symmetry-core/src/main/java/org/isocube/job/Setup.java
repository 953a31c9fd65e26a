package org.isocube.job;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.isocube.canon.text.TextException;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.plan.PrefixChoice;
import org.isocube.search.FewestClasses;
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
   * @param searches whether a search follows, for which a stated group is held against the clauses
   */
  public static Setup of(Job job, boolean report, boolean searches) throws TextException {
    Settings settings = job.settings();
    Log log = settings.log;
    if (settings.prune) {
      job.formula("pruning");
    }
    GroupSource source = GroupSource.of(job, job.namedVariables());
    int[] given = job.givenPrefix(source.problem());
    Symmetry symmetry = searches ? source.checked() : source.unchecked();
    job.statistics().put("group_source", source.name());
    Recovery recovered = source.recovery();
    List<String> recovery = List.of();
    if (recovered != null && report) {
      Symmetry plain =
          Symmetry.of(CnfGraph.problem(job.formula("recovery"), settings.valueSymmetry));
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
      int[] start = given == null ? new int[0] : given;
      prefix =
          settings.fewestClasses
              ? FewestClasses.extend(symmetry, start, settings.length, settings.prune)
              : PrefixChoice.extend(symmetry, start, settings.length);
    }
    job.stopwatch().lap("prefix");
    return new Setup(symmetry, prefix, recovery);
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
