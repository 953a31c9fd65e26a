package org.isocube.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.output.Assignment;
import org.isocube.output.CubeWriter;
import org.isocube.output.OutputFormat;
import org.isocube.run.Delivery;
import org.isocube.run.Outcome;
import org.isocube.run.Sink;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.search.PlanTrial;
import org.isocube.search.SearchOptions;
import org.isocube.solve.SolutionTree;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Sat4jBackend;
import org.isocube.structure.Recovery;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/** One solution, or projected solution, from each isomorphism class. Good for one run. */
public final class ClassifyJob {
  private final Job job;
  private final Settings settings;
  private final Setup setup;
  private final boolean projected;
  private BigInteger solutions = BigInteger.ZERO;

  /**
   * How a run ended.
   *
   * @param solutions the sum of the classes' sizes
   * @param projected whether those are assignments of some variables only, which may each extend to
   *     several solutions
   * @param statistics the members of a JSON object
   */
  public record Result(
      long classes, BigInteger solutions, boolean projected, Map<String, Object> statistics) {}

  /**
   * Finds the group.
   *
   * @param show variables of the formula, in place of the file's; null for those, or else all
   */
  public ClassifyJob(Job job, @Nullable Selection show) throws IOException {
    this.job = job;
    settings = job.settings();
    Cnf cnf = SolveJob.formula(job, "classify");
    int[] inFile = job.file().shownVariables();
    Selection shown =
        show != null || inFile == null
            ? show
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
    setup = new Setup(symmetry, prefix, recovery == null ? List.of() : List.of(recovery.summary()));
    boolean restIsDetermined = recovery != null && recovery.extendsUniquely();
    projected = prefix.length < (restIsDetermined ? numbers.length : cnf.variables());
  }

  public Setup setup() {
    return setup;
  }

  public Result count() throws IOException {
    return run(null);
  }

  public Result write(OutputFormat format, OutputStream out) throws IOException {
    try (CubeWriter writer = format.writer(setup.problem(), setup.prefix(), out)) {
      Result result = run(new MainJob.Writing(writer, settings.shard));
      writer.finish();
      return result;
    }
  }

  /** Hands the classes to a sink, which may stop the run. */
  public Result visit(Sink<Assignment> sink) throws IOException {
    return run(sink);
  }

  private Result run(@Nullable Sink<Assignment> sink) throws IOException {
    settings.log.phase("planning");
    SearchOptions options = new SearchOptions(settings.levels, 0, true, true, settings.check);
    ClassTree classes = PlanTrial.bestTree(setup.symmetry(), setup.prefix(), options);
    SolutionTree tree = SolutionTree.of(classes, setup.problem());
    if (settings.log.wantsDetail()) {
      setup.describe(settings.log);
      classes.describePlan().forEach(settings.log::detail);
      settings.log.detail("pruning by " + (tree.solvesInnerNodes() ? "Sat4j" : "unit propagation"));
    }
    job.stopwatch().lap("plan");
    Coverage coverage = new Coverage(classes, false, settings.shard.count());
    Outcome outcome =
        job.run(
            settings.log.wantsProgress() ? coverage.observed(tree) : tree,
            sink == null ? new Summing(classes) : new Delivering(classes, sink),
            Delivery.ORDERED,
            (sink == null ? "count" : "list") + " solutions on " + Arrays.toString(setup.prefix()),
            coverage::share);
    if (outcome.status() == Outcome.Status.CANCELLED) {
      throw new InterruptedIOException("isocube: interrupted");
    }
    Map<String, Object> statistics = Statistics.of(job, outcome);
    statistics.put("group_order", setup.symmetry().order());
    statistics.put("solutions", solutions);
    statistics.put("projected", projected);
    return new Result(outcome.tally().results(), solutions, projected, statistics);
  }

  private final class Delivering implements Sink<Node> {
    private final ClassTree classes;
    private final Sink<Assignment> sink;

    Delivering(ClassTree classes, Sink<Assignment> sink) {
      this.classes = classes;
      this.sink = sink;
    }

    @Override
    public void begin() throws IOException {
      sink.begin();
    }

    @Override
    public boolean accept(Node result) throws IOException {
      solutions = solutions.add(classes.orbitSize(result));
      return sink.accept(new MainJob.Leaf(classes, result));
    }

    @Override
    public void flush() throws IOException {
      sink.flush();
    }
  }

  /** A checkpoint holds the sum instead of the results. */
  private final class Summing implements Sink.Summary<Node> {
    private final ClassTree classes;

    Summing(ClassTree classes) {
      this.classes = classes;
    }

    @Override
    public boolean accept(Node result) {
      solutions = solutions.add(classes.orbitSize(result));
      return true;
    }

    @Override
    public void save(DataOutput out) throws IOException {
      byte[] bytes = solutions.toByteArray();
      out.writeInt(bytes.length);
      out.write(bytes);
    }

    @Override
    public void restore(DataInput in) throws IOException {
      byte[] bytes = new byte[in.readInt()];
      in.readFully(bytes);
      solutions = new BigInteger(bytes);
    }
  }
}
