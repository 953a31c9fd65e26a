package org.isocube.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Objects;
import org.isocube.classify.Item;
import org.isocube.classify.SolutionTree;
import org.isocube.classify.ThinPrefix;
import org.isocube.model.ProblemException;
import org.isocube.output.Assignment;
import org.isocube.plan.Plan;
import org.isocube.run.Delivery;
import org.isocube.run.Outcome;
import org.isocube.run.Sink;
import org.isocube.run.StoredPlan;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.search.NodeAssignment;
import org.isocube.search.OrbitSum;
import org.isocube.search.PlanTrial;
import org.isocube.search.PrefixAction;
import org.isocube.search.SearchOptions;
import org.jspecify.annotations.Nullable;

/** One assignment of the prefix from each isomorphism class. Good for one run. */
public final class MainJob extends ListingJob {
  /** At a few million classes a second, this many take days. */
  private static final BigInteger ASTRONOMICAL = BigInteger.TEN.pow(12);

  private static final double STEPS_A_CLASS = 10;

  /** Finds the group and the prefix. */
  public MainJob(Job job) throws IOException {
    this(job, job.settings().log.wantsDetail(), true);
  }

  /** The same, with the choices of {@link Setup#of}. */
  public MainJob(Job job, boolean report, boolean searches) throws IOException {
    super(job, Setup.of(job, report, searches));
    job.statistics().put("prefix", setup.names());
  }

  @Override
  long run(@Nullable Sink<Assignment> sink, boolean orders) throws IOException {
    boolean exhaustive = !settings.prune && job.threshold() == 0;
    if (settings.log.wantsDetail()) {
      setup.describe(settings.log);
    }
    settings.log.phase("planning");
    SolutionTree thin =
        exhaustive && !settings.levels && !settings.check
            ? ThinPrefix.of(setup.symmetry(), setup.prefix(), settings.shard.count(), job.resumed())
            : null;
    if (thin != null) {
      return conclude(complete(thin, sink, orders));
    }
    ClassTree tree = plan(orders);
    OrbitSum sum = settings.check ? new OrbitSum(tree) : null;
    Sink<Node> adding = sum == null ? node -> true : new CheckedSum(sum);
    Coverage coverage = new Coverage(tree, settings.shard.count());
    Forecast<Node> forecast = new Forecast<>(PlanTrial.sampler(tree));
    Outcome outcome =
        job.run(
            !settings.log.wantsProgress() ? tree : exhaustive ? coverage.observed() : forecast,
            sink == null
                ? adding
                : new Delivering<>(
                    adding, node -> sink.accept(new NodeAssignment(tree, node)), sink),
            sink == null && sum == null ? Delivery.COUNT : Delivery.ORDERED,
            purpose(sink, orders),
            exhaustive ? coverage::share : tally -> forecast.share());
    Statistics statistics = job.statistics();
    if (settings.levels) {
      statistics.tabulateLevels(outcome.tally());
    }
    if (sum != null && outcome.status() == Outcome.Status.COMPLETE) {
      String verdict = sum.verdict(settings.shard.isWhole());
      statistics.put("check", verdict);
      statistics.findings.add(verdict);
    }
    return conclude(outcome);
  }

  private Outcome complete(SolutionTree tree, @Nullable Sink<Assignment> sink, boolean orders)
      throws IOException {
    tree.describe().forEach(settings.log::detail);
    job.stopwatch().lap("plan");
    Forecast<Item> forecast = new Forecast<>(tree.sampler());
    Sink<Item> none = item -> true;
    return job.run(
        settings.log.wantsProgress() ? forecast : tree,
        sink == null
            ? none
            : new Delivering<>(
                none, item -> sink.accept(Objects.requireNonNull(tree.assignment(item))), sink),
        sink == null ? Delivery.COUNT : Delivery.ORDERED,
        purpose(sink, orders),
        tally -> forecast.share());
  }

  private static String purpose(@Nullable Sink<Assignment> sink, boolean orders) {
    return sink == null ? "count" : orders ? "classes with orders" : "classes";
  }

  private long conclude(Outcome outcome) {
    long classes = outcome.tally().results();
    int length = setup.prefix().length;
    String noun = classes == outcome.tally().output(length) ? "classes" : "partial assignments";
    job.statistics().conclude(noun + ": " + classes + inShard() + ", prefix length: " + length);
    return classes;
  }

  @Override
  boolean mayEndEarly() {
    return job.threshold() > 0;
  }

  private ClassTree plan(boolean orders) throws IOException {
    Log log = settings.log;
    SearchOptions options =
        new SearchOptions(settings.levels, job.threshold(), settings.prune, orders, settings.check);
    ClassTree tree;
    try {
      StoredPlan resumed = job.resumed();
      Plan stored = resumed == null ? null : ClassTree.planOf(resumed.identity(), setup.prefix());
      tree =
          stored == null
              ? PlanTrial.bestTree(setup.symmetry(), setup.prefix(), options)
              : ClassTree.of(
                  PrefixAction.of(setup.symmetry(), setup.prefix(), options.levels()),
                  options,
                  stored);
    } catch (ProblemException e) {
      throw job.file().error(String.valueOf(e.getMessage()));
    }
    String unless =
        settings.prune ? " before pruning" : job.threshold() > 0 ? " without the threshold" : "";
    String estimate = "at least " + roughly(tree.estimatedClasses()) + " classes" + unless;
    if (log.wantsDetail()) {
      tree.describePlan(tree.steps()).forEach(log::detail);
      log.detail("estimate: " + estimate);
    }
    if (tree.estimatedClasses().compareTo(ASTRONOMICAL) >= 0
        && (unless.isEmpty() || looksEndless(tree))) {
      log.warning(
          "isocube: warning: this prefix has "
              + estimate
              + (unless.isEmpty() ? ", too many to list" : ", so the run may never end")
              + "; a shorter one (-p, -l) has fewer");
    }
    job.stopwatch().lap("plan");
    return tree;
  }

  /** Pruning and thresholds can leave next to nothing of an astronomical bound. */
  private static boolean looksEndless(ClassTree tree) {
    double steps = STEPS_A_CLASS * ASTRONOMICAL.doubleValue();
    return PlanTrial.steps(tree, steps) >= steps;
  }

  /** Rounded down to two digits, if long. */
  private static String roughly(BigInteger number) {
    String digits = number.toString();
    return digits.length() < 10
        ? digits
        : digits.charAt(0) + "." + digits.charAt(1) + "e" + (digits.length() - 1);
  }

  /** Counting with a check: a checkpoint holds the sum instead of the results. */
  private record CheckedSum(OrbitSum sum) implements Sink.Summary<Node> {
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
