package org.isocube.job;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.input.Selection;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Sat4jBackend;
import org.isocube.structure.Recovery;
import org.isocube.symmetry.Symmetry;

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
    int[] inFile = job.file().shownVariables();
    Selection shown =
        settings.shown != null || inFile == null
            ? settings.shown
            : Selection.of(Arrays.stream(inFile).distinct().toArray());
    settings.log.phase("finding the symmetry");
    Problem given = job.file().given();
    Recovery recovery = null;
    Symmetry symmetry;
    if (given != null) {
      symmetry = SolveJob.checkGraph(job, given, new Sat4jBackend(), Cancellation.NEVER).symmetry();
    } else if (settings.recover) {
      int[] keep = shown == null ? new int[0] : shown.namedUpTo(cnf.variables());
      recovery = Recovery.of(cnf, settings.valueSymmetry, keep);
      symmetry = Setup.symmetry(job, recovery.problem());
    } else {
      symmetry = Setup.symmetry(job, CnfGraph.problem(cnf, settings.valueSymmetry));
    }
    job.stopwatch().lap("symmetry");
    int[] numbers = symmetry.problem().cnfVariables();
    int[] prefix =
        (shown == null ? Selection.ALL : shown)
            .resolve(
                numbers,
                given == null ? "variable of the formula" : "variable that the graph declares",
                (at, cause) -> new ProblemException("the list of shown variables " + cause));
    boolean restIsDetermined = recovery != null && recovery.extendsUniquely();
    return new ShownGroup(
        new Setup(symmetry, prefix, recovery == null ? List.of() : List.of(recovery.summary())),
        prefix.length < (restIsDetermined ? numbers.length : cnf.variables()));
  }
}
