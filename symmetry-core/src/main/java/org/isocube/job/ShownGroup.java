package org.isocube.job;

import java.io.IOException;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.input.Selection;
import org.isocube.model.JointGraph;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.structure.Recovery;
import org.isocube.symmetry.GroupShape;
import org.isocube.symmetry.ShownAction;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * What {@code classify} works on.
 *
 * @param setup the group, with the shown variables as the prefix
 * @param projected whether an assignment of those may extend to several solutions
 * @param action what the group does to the shown variables
 * @param without the group keeps these too
 */
public record ShownGroup(
    Setup setup, boolean projected, ShownAction action, SecondFormulas without) {
  /** Settles the shown variables and finds the group. */
  public static ShownGroup of(Job job) throws IOException {
    Settings settings = job.settings();
    Cnf cnf = job.formula("classify");
    Selection shown = settings.shown != null ? settings.shown : job.shownInFile();
    int[] listed = shown == null ? new int[0] : shown.namedUpTo(cnf.variables());
    SecondFormulas without = SecondFormulas.read(job);
    boolean all = shown == null || shown.isAll();
    GroupSource source = GroupSource.of(job, all ? without.mentioned(cnf.variables()) : listed);
    int[] prefix = resolve(source, shown);
    if (!without.isEmpty() && !source.stated()) {
      Problem joint = JointGraph.of(source.problem(), prefix, without.formulas());
      source = new GroupSource(job, joint, false, source.recovery());
    }
    if (!without.isEmpty() && shown == null && !source.stated()) {
      without.warnIfUnsure(job, cnf.variables());
    }
    // The warnings know the first formula only.
    boolean warns = !source.stated() && without.isEmpty();
    if (shown == null && warns) {
      GroupWarnings.ofUnusedVariables(job, cnf);
    }
    Symmetry symmetry = source.checked();
    if (source.stated()) {
      without.check(job, source.problem(), prefix);
    }
    ShownAction action = ShownAction.of(symmetry, prefix, Long.MAX_VALUE);
    announce(source, symmetry, action);
    if (warns && !settings.recover && prefix.length > 0) {
      GroupWarnings.ofHiddenSymmetry(job, cnf, symmetry, listed, action.order());
    }
    job.stopwatch().lap("symmetry");
    Recovery recovery = source.recovery();
    boolean restIsDetermined = recovery != null && recovery.extendsUniquely();
    return new ShownGroup(
        new Setup(symmetry, prefix, recovery == null ? List.of() : List.of(recovery.summary())),
        prefix.length
            < (restIsDetermined ? source.problem().cnfVariables().length : cnf.variables()),
        action,
        without);
  }

  /** Says which group it is: at once to whoever wants details, and in the report. */
  private static void announce(GroupSource source, Symmetry symmetry, ShownAction action) {
    Job job = source.job();
    Statistics statistics = job.statistics();
    statistics.put("group_source", source.name());
    statistics.put("shown_group_order", action.order());
    String line = "group: order " + action.order();
    String shape = GroupShape.of(symmetry, action);
    if (shape != null) {
      statistics.put("group_shape", shape);
      line += " (" + shape + ")";
    }
    line +=
        source.recovery() != null
            ? " from the clauses after recovery"
            : " from the " + source.name();
    if (source.stated()) {
      line += statistics.takenOnTrust ? ", taken on trust" : ", proved against the clauses";
    }
    job.settings().log.detail(line);
    statistics.summary.add(line);
  }

  /** The shown variables as those of the problem; all of them for null. */
  private static int[] resolve(GroupSource source, @Nullable Selection shown) throws IOException {
    Job job = source.job();
    int[] numbers = source.problem().cnfVariables();
    String stated = job.hasGraph() ? "variable that the graph declares" : "named variable";
    String noun = source.stated() ? stated : "variable of the formula";
    if (shown != null && job.settings().shown == null && !job.hasGraph()) {
      return shown.resolve(
          numbers, noun, (at, cause) -> job.file().annotations().shownError(cause));
    }
    return (shown == null ? Selection.ALL : shown)
        .resolve(
            numbers,
            noun,
            (at, cause) -> new ProblemException("the list of shown variables " + cause));
  }
}
