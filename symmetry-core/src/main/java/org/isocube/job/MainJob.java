package org.isocube.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Map;
import org.isocube.model.ProblemException;
import org.isocube.output.Assignment;
import org.isocube.output.CubeWriter;
import org.isocube.output.OutputFormat;
import org.isocube.run.Delivery;
import org.isocube.run.Outcome;
import org.isocube.run.Shard;
import org.isocube.run.Sink;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.search.OrbitSum;
import org.isocube.search.PlanTrial;
import org.isocube.search.SearchOptions;
import org.jspecify.annotations.Nullable;

/** One assignment of the prefix from each isomorphism class. Good for one run. */
public final class MainJob {
  /** At a few million classes a second, this many take days. */
  private static final BigInteger ASTRONOMICAL = BigInteger.TEN.pow(12);

  private final Job job;
  private final Settings settings;
  private final Setup setup;

  /**
   * How a run ended.
   *
   * @param verdict what was checked, if a check was asked for and the run was complete
   * @param statistics the members of a JSON object
   */
  public record Result(Outcome outcome, @Nullable String verdict, Map<String, Object> statistics) {
    public long classes() {
      return outcome.tally().results();
    }
  }

  /** Finds the group and the prefix. */
  public MainJob(Job job) throws IOException {
    this.job = job;
    settings = job.settings();
    if (settings.prune && job.file().cnf() == null) {
      throw job.file().error("pruning needs a CNF, and the input has none");
    }
    setup = Setup.of(job, settings.log.wantsDetail());
  }

  public Setup setup() {
    return setup;
  }

  /** Counts the classes, and skips all work that only their output needs. */
  public Result count() throws IOException {
    return run(null, false);
  }

  /** Writes the classes. What ends the format is written only after a successful check. */
  public Result write(OutputFormat format, OutputStream out) throws IOException {
    if (format.needsCnf() && job.file().cnf() == null) {
      throw job.file().error("this output format needs a CNF, and the input has none");
    }
    try (CubeWriter writer = format.writer(setup.problem(), setup.prefix(), out)) {
      Result result = run(new Writing(writer, settings.shard), format.needsOrders());
      writer.finish();
      return result;
    }
  }

  /** Hands the classes, with their orders, to a sink, which may stop the run. */
  public Result visit(Sink<Assignment> sink) throws IOException {
    return run(sink, true);
  }

  private Result run(@Nullable Sink<Assignment> sink, boolean orders) throws IOException {
    ClassTree tree = plan(orders);
    OrbitSum sum = settings.check ? new OrbitSum(tree) : null;
    Coverage coverage =
        new Coverage(tree, !settings.prune && job.threshold() == 0, settings.shard.count());
    Sink<Node> results =
        sink != null
            ? new Delivering(tree, sink, sum)
            : sum != null ? new Summing(sum) : node -> true;
    Outcome outcome =
        job.run(
            settings.log.wantsProgress() ? coverage.observed(tree) : tree,
            results,
            sink == null && sum == null ? Delivery.COUNT : Delivery.ORDERED,
            sink == null ? "count" : orders ? "classes with orders" : "classes",
            coverage::share);
    if (outcome.status() == Outcome.Status.CANCELLED) {
      throw new InterruptedIOException("isocube: interrupted");
    }
    boolean complete = outcome.status() == Outcome.Status.COMPLETE;
    String verdict = sum != null && complete ? sum.verdict(settings.shard.isWhole()) : null;
    Map<String, Object> statistics = Statistics.of(job, outcome);
    statistics.put("group_order", setup.symmetry().order());
    statistics.put("prefix", setup.names());
    if (verdict != null) {
      statistics.put("check", verdict);
    }
    return new Result(outcome, verdict, statistics);
  }

  private ClassTree plan(boolean orders) throws IOException {
    Log log = settings.log;
    if (log.wantsDetail()) {
      setup.describe(log);
    }
    log.phase("planning");
    SearchOptions options =
        new SearchOptions(settings.levels, job.threshold(), settings.prune, orders, settings.check);
    ClassTree tree;
    try {
      tree = PlanTrial.bestTree(setup.symmetry(), setup.prefix(), options);
    } catch (ProblemException e) {
      throw job.file().error(String.valueOf(e.getMessage()));
    }
    String unless =
        settings.prune ? " before pruning" : job.threshold() > 0 ? " without the threshold" : "";
    String estimate = "at least " + roughly(tree.estimatedClasses()) + " classes" + unless;
    if (log.wantsDetail()) {
      tree.describePlan().forEach(log::detail);
      log.detail("estimate: " + estimate);
    }
    if (tree.estimatedClasses().compareTo(ASTRONOMICAL) >= 0) {
      log.warning(
          "isocube: warning: this prefix has "
              + estimate
              + (unless.isEmpty() ? ", too many to list" : ", so the run may never end")
              + "; a shorter one (-p, -l) has fewer");
    }
    job.stopwatch().lap("plan");
    return tree;
  }

  /** Rounded down to two digits, if long. */
  private static String roughly(BigInteger number) {
    String digits = number.toString();
    return digits.length() < 10
        ? digits
        : digits.charAt(0) + "." + digits.charAt(1) + "e" + (digits.length() - 1);
  }

  record Leaf(ClassTree tree, Node node) implements Assignment {
    @Override
    public int size() {
      return node.level();
    }

    @Override
    public int value(int position) {
      return node.value(position);
    }

    @Override
    public BigInteger order() {
      return node.order();
    }

    @Override
    public BigInteger orbitSize() {
      return tree.orbitSize(node);
    }
  }

  record Writing(CubeWriter writer, Shard shard) implements Sink<Assignment> {
    @Override
    public void begin() throws IOException {
      if (!shard.isWhole()) {
        writer.comment("shard " + shard + ": the input is unsatisfiable only if every shard is");
      }
      writer.begin();
    }

    @Override
    public boolean accept(Assignment result) throws IOException {
      writer.write(result);
      return true;
    }

    @Override
    public void flush() throws IOException {
      writer.flush();
    }
  }

  private record Delivering(ClassTree tree, Sink<Assignment> sink, @Nullable OrbitSum sum)
      implements Sink<Node> {
    @Override
    public void begin() throws IOException {
      sink.begin();
    }

    @Override
    public boolean accept(Node result) throws IOException {
      if (sum != null) {
        sum.add(result);
      }
      return sink.accept(new Leaf(tree, result));
    }

    @Override
    public void flush() throws IOException {
      sink.flush();
    }
  }

  /** Counting with a check: a checkpoint holds the sum instead of the results. */
  private record Summing(OrbitSum sum) implements Sink.Summary<Node> {
    @Override
    public boolean accept(Node result) {
      sum.add(result);
      return true;
    }

    @Override
    public void save(DataOutput out) throws IOException {
      sum.write(out);
    }

    @Override
    public void restore(DataInput in) throws IOException {
      sum.read(in);
    }
  }
}
