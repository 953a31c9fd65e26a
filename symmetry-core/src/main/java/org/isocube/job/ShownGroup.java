package org.isocube.job;

import java.io.IOException;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.input.Selection;
import org.isocube.model.ProblemException;
import org.isocube.structure.Recovery;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * What {@code classify} works on.
 *
 * @param setup the group, with the shown variables as the prefix
 * @param projected whether an assignment of those may extend to several solutions
 */
public record ShownGroup(Setup setup, boolean projected) {
  /** Settles the shown variables and finds the group. */
  public static ShownGroup of(Job job) throws IOException {
    Settings settings = job.settings();
    Cnf cnf = job.formula("classify");
    Selection shown = settings.shown != null ? settings.shown : job.shownInFile();
    GroupSource source =
        GroupSource.of(job, shown == null ? new int[0] : shown.namedUpTo(cnf.variables()));
    int[] prefix = resolve(source, shown);
    Symmetry symmetry = source.checked();
    job.stopwatch().lap("symmetry");
    Recovery recovery = source.recovery();
    boolean restIsDetermined = recovery != null && recovery.extendsUniquely();
    return new ShownGroup(
        new Setup(symmetry, prefix, recovery == null ? List.of() : List.of(recovery.summary())),
        prefix.length
            < (restIsDetermined ? source.problem().cnfVariables().length : cnf.variables()));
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
