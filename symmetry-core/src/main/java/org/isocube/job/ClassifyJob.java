package org.isocube.job;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.isocube.classify.Conditions;
import org.isocube.classify.DoubleCount;
import org.isocube.classify.Item;
import org.isocube.classify.Race;
import org.isocube.classify.Settled;
import org.isocube.classify.Shown;
import org.isocube.classify.SolutionTree;
import org.isocube.output.Assignment;
import org.isocube.run.Delivery;
import org.isocube.run.Outcome;
import org.isocube.run.RunOptions;
import org.isocube.run.Sink;
import org.isocube.run.Tally;
import org.isocube.solve.Background;
import org.isocube.solve.backend.Cancellation;
import org.isocube.tree.Sample;
import org.jspecify.annotations.Nullable;

/** One solution, or projected solution, from each isomorphism class. Good for one run. */
public final class ClassifyJob extends ListingJob {
  /** An estimate takes samples from the first size up to the second, some seconds in all. */
  private static final long FIRST_SAMPLE = 8_000_000;

  private static final long LAST_SAMPLE = 64_000_000;

  private final boolean projected;
  private final Cancellation deadline;
  private final Shown shown;
  private final Settled settled;
  private final String purpose;
  private BigInteger solutions = BigInteger.ZERO;

  /**
   * What a sample foretells of a run.
   *
   * @param exact whether the sample was the whole search
   */
  public record Outlook(double classes, double seconds, boolean exact) {}

  private ClassifyJob(Job job, ShownGroup group, boolean wantsOne, Cancellation deadline)
      throws IOException {
    super(job, group.setup());
    this.deadline = deadline;
    projected = group.projected();
    Conditions conditions =
        new Conditions(
            group.without().formulas(),
            settings.filter,
            settings.partialTest,
            settings.samplesContract);
    Shown.Aim aim = wantsOne ? Shown.Aim.ONE : settings.check ? Shown.Aim.CHECKED : Shown.Aim.ALL;
    boolean levels = settings.levels && !wantsOne;
    shown =
        new Shown(
            setup.symmetry(), setup.prefix(), conditions, aim, levels, job.followsFirstRules());
    boolean tested = settings.filter != null || settings.partialTest != null;
    purpose =
        " solutions on "
            + Arrays.toString(setup.prefix())
            + (settings.checkpoint == null ? "" : group.without().digest())
            + (tested ? " that pass a test" : "");
    settled = shown.settled();
  }

  /**
   * Finds the group, unless the deadline comes first.
   *
   * @param wantsOne whether the job is for {@link #firstModel}
   */
  public static ClassifyJob of(Job job, boolean wantsOne, Cancellation deadline)
      throws IOException {
    return before(deadline, () -> new ClassifyJob(job, ShownGroup.of(job), wantsOne, deadline));
  }

  private interface Work<T> {
    T get() throws IOException;
  }

  /** Labelings and planners ask for no deadline, so with one they run where they can be left. */
  private static <T> T before(Cancellation deadline, Work<T> work) throws IOException {
    Supplier<T> unchecked =
        () -> {
          try {
            return work.get();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    try {
      return deadline == Cancellation.NEVER
          ? unchecked.get()
          : new Background<>(unchecked).get(deadline);
    } catch (CancellationException e) {
      throw cutShort(deadline, 0);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static InterruptedIOException cutShort(Cancellation deadline, long classes) {
    return new InterruptedIOException(
        deadline.requested()
            ? "isocube: out of time after " + classes + " classes; the list is incomplete"
            : "isocube: interrupted");
  }

  /** After the run, the sum of the classes' sizes. */
  public BigInteger solutions() {
    return solutions;
  }

  private boolean isOver() {
    return deadline.requested() || Thread.currentThread().isInterrupted();
  }

  private SolutionTree plan() throws IOException {
    Log log = settings.log;
    if (log.wantsDetail()) {
      setup.describe(log);
    }
    log.phase("planning");
    Race race = new Race(shown, settings.shard.count(), this::isOver, log::detail);
    SolutionTree tree = before(deadline, () -> race.choose(job.resumed()));
    if (log.wantsDetail()) {
      tree.describe().forEach(log::detail);
    }
    job.statistics().put("method", tree.methodName());
    job.stopwatch().lap("plan");
    return tree;
  }

  /** Samples the whole search, whatever the shard, and times the sample. */
  public Outlook estimate() throws IOException {
    SolutionTree tree = plan();
    settings.log.phase("sampling");
    double planning = job.stopwatch().total();
    double weights = 0;
    double classes = 0;
    double steps = 0;
    double secondsAStep = 0;
    try {
      for (long size = FIRST_SAMPLE; size <= LAST_SAMPLE || weights == 0; size *= 2) {
        long start = System.nanoTime();
        Sample sample =
            tree.sampler().take(List.of(tree.root()), size, Double.MAX_VALUE, this::isOver);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (sample != null && sample.exact()) {
          return new Outlook(
              sample.results() * (double) settled.classes(), planning + seconds, true);
        } else if (sample != null) {
          weights += (double) size;
          classes += (double) size * sample.results();
          steps += (double) size * sample.steps();
          // The last sample runs compiled code, as the search would.
          secondsAStep = seconds / (double) sample.spent();
        }
      }
    } catch (CancellationException e) {
      throw cutShort(deadline, 0);
    }
    return new Outlook(
        classes / weights * (double) settled.classes(),
        planning + steps / weights * secondsAStep / settings.threads,
        false);
  }

  @Override
  long run(@Nullable Sink<Assignment> sink, boolean orders) throws IOException {
    SolutionTree tree = plan();
    job.warnOfOldShard();
    DoubleCount count = new DoubleCount(tree);
    Forecast<Item> forecast = new Forecast<>(tree.sampler());
    RunOptions options =
        job.options(
                Delivery.ORDERED, (sink == null ? "count" : "list") + purpose, tally -> Double.NaN)
            .withCancel(deadline::requested);
    BiConsumer<Long, Double> progress = settings.log.progress;
    if (progress != null) {
      options = options.withProgress(tally -> progress.accept(classes(tally), forecast.share()));
    }
    Sink<Item> results =
        sink == null
            ? count
            : new Delivering<>(count, item -> deliver(tree.assignment(item), sink), sink);
    Outcome outcome = job.run(progress == null ? tree : forecast, results, options);
    long classes = classes(outcome.tally());
    if (outcome.status() == Outcome.Status.CANCELLED) {
      results.flush();
      throw cutShort(deadline, classes);
    }
    solutions = count.solutions();
    if (settings.check && outcome.status() == Outcome.Status.COMPLETE) {
      report(count, tree);
    }
    return conclude(classes);
  }

  /** The literals of a solution that meets the conditions, whichever comes first; null for none. */
  int @Nullable [] firstModel() throws IOException {
    SolutionTree tree = plan();
    List<Item> found = new ArrayList<>();
    RunOptions options = job.options(Delivery.FIRST, "one of the" + purpose, tally -> Double.NaN);
    Outcome outcome = job.run(tree, found::add, options.withCancel(deadline::requested));
    try {
      if (outcome.status() != Outcome.Status.CANCELLED) {
        return found.isEmpty() ? null : tree.model(found.get(0), this::isOver);
      }
    } catch (CancellationException e) {
      // As if the search itself had been cut short.
    }
    throw cutShort(deadline, 0);
  }

  private boolean deliver(@Nullable Assignment ofOpen, Sink<Assignment> sink) throws IOException {
    return ofOpen == null || settled.deliver(ofOpen, sink);
  }

  private long classes(Tally tally) {
    return Math.multiplyExact(tally.output(tally.depth()), settled.classes());
  }

  private void report(DoubleCount count, SolutionTree tree) {
    String verdict = count.verdict(settings.shard.isWhole());
    job.statistics().findings.add(verdict);
    job.statistics().put("check", verdict);
    if (tree.countsTwice()) {
      job.statistics().put("completions", count.completions());
    }
  }

  private long conclude(long classes) {
    Statistics statistics = job.statistics();
    statistics.put("classes", classes);
    statistics.put("solutions", solutions);
    statistics.put("projected", projected);
    String noun = projected ? ", projected solutions: " : ", solutions: ";
    statistics.conclude("classes: " + classes + noun + solutions + inShard());
    return classes;
  }
}
