package org.isocube.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.isocube.clause.Literals;
import org.isocube.leader.Points;
import org.isocube.leader.RowOrder;
import org.isocube.model.ProblemException;
import org.isocube.plan.ForwardPlanner;
import org.isocube.plan.Plan;
import org.isocube.plan.Planner;
import org.isocube.run.StoredPlan;
import org.isocube.search.BlockBound;
import org.isocube.search.ClassTree;
import org.isocube.tree.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a method by trial. Completion without seeds is the favourite, as it is never far behind
 * where solutions are few. It gets a {@link HeadStart}, and other methods are sampled only while
 * the best estimate would repay that. All budgets count steps, so every process chooses alike.
 */
public final class Race {
  /** The first part of the head start: enough to see whether solutions abound. */
  private static final long GLANCE = 2_000_000;

  /** With so few variables an extension is planned in no time, so a shorter glance will do. */
  private static final int FEW_VARIABLES = 50;

  /** The second part, after which samples cost less than what has been done. */
  private static final long HEAD_START = 10_000_000;

  /** With this share of classes among the conflicts, extension is tried at once. */
  private static final double DENSE = 0.5;

  /** Planning an extension is repaid only if the run to be saved has this many steps. */
  private static final double WORTH_A_PLAN = 1e8;

  /** A run of fewer steps is over before other orders, plans and seeds would have been tried. */
  private static final double LONG_RUN = 2e9;

  /** A sample may take this share of the best estimate so far, within the next two bounds. */
  private static final double SHARE = 0.01;

  private static final long LEAST_SAMPLE = 4_000_000;
  private static final long MOST_SAMPLE = 100_000_000;

  /** Samples are rough, so a rival must look this many times cheaper. */
  private static final double MARGIN = 2;

  /** Planning the extension of more variables takes long, and each of its nodes is large. */
  private static final int LONGEST_EXTENSION = 1_500;

  /** Seeds complete at most this many rows or stars. */
  private static final int SEED_SETS = 4;

  /** A second count goes through the last block of an extension, which must be this short. */
  private static final int COUNTED_BLOCK = 24;

  /** Users tend to make the rare value true, which is the better one to put first. */
  private static final double POSITIVE_BIAS = 4;

  private final Shown shown;
  private final int shards;
  private final BooleanSupplier stop;
  private final Consumer<String> details;
  private @Nullable SolutionTree best;
  private double bestSteps = Double.POSITIVE_INFINITY;
  private @Nullable ClassTree usual;

  /**
   * Prepares a choice.
   *
   * @param stop makes the trials throw {@link CancellationException}
   * @param details hears each estimate
   */
  public Race(Shown shown, int shards, BooleanSupplier stop, Consumer<String> details) {
    this.shown = shown;
    this.shards = shards;
    this.stop = stop;
    this.details = details;
  }

  /** The method of the checkpoint, if there is one that fits; else the winner. */
  public SolutionTree choose(@Nullable StoredPlan stored) {
    Method resumed = stored == null ? null : Method.stored(shown, stored);
    if (resumed != null) {
      return tree(resumed);
    }
    if (shown.size() > 0 && shown.options().levels()) {
      return tree(Method.extension(usual()));
    }
    if (shown.points() == null) {
      tryExtension();
      tryForwardPlans();
      return winner(Method.extension(usual()));
    }
    SolutionTree favourite = favourite();
    if (shown.options().check() && shown.size() > 1) {
      return withSeeds(favourite.method.order());
    }
    return withHeadStart(favourite);
  }

  SolutionTree favourite() {
    return tree(Method.completion(null, 0, order(RowOrder.SHELLS, false)));
  }

  private SolutionTree withHeadStart(SolutionTree favourite) {
    HeadStart start = new HeadStart(favourite, stop);
    if (start.run(shown.size() <= FEW_VARIABLES ? GLANCE / 5 : GLANCE)) {
      return start.handOver();
    }
    boolean dense = start.density() >= DENSE;
    if (dense && extensionWins(start)) {
      return Objects.requireNonNull(best);
    }
    if (start.run(HEAD_START)) {
      return start.handOver();
    }
    best = null;
    bestSteps = Double.POSITIVE_INFINITY;
    enter(favourite, start.waiting(), 0);
    if (bestSteps >= (start.isBoundByGroup() ? WORTH_A_PLAN : LONG_RUN)) {
      tryRivals(favourite, start.waiting());
    } else if (!dense && bestSteps >= WORTH_A_PLAN) {
      tryExtension();
    }
    return best == null || best == favourite ? start.handOver() : best;
  }

  /**
   * Its sample also gives the number of classes, and the head start what the solver pays for one.
   */
  private boolean extensionWins(HeadStart start) {
    Sample sample = tryExtension();
    return sample != null && bestSteps < sample.results() * start.stepsPerClass();
  }

  private void tryRivals(SolutionTree favourite, List<Item> waiting) {
    if (allowance() > 2 * LEAST_SAMPLE && best != null) {
      // A wider sample finds more of the work, so the favourite must have one as well.
      enter(favourite, waiting, 0);
    }
    int[] first = favourite.method.order();
    int[] stars = order(RowOrder.STARS, false);
    enter(Method.completion(null, 0, order(RowOrder.SHELLS, true)));
    if (!Arrays.equals(stars, first)) {
      enter(Method.completion(null, 0, stars));
    }
    tryExtension();
    if (bestSteps >= LONG_RUN) {
      trySeeds(first);
    }
    if (bestSteps >= 10 * LONG_RUN) {
      tryForwardPlans();
    }
  }

  /** Counting twice needs seeds, be they the nodes before the last step of an extension. */
  private SolutionTree withSeeds(int[] order) {
    trySeeds(order);
    tryExtension();
    return winner(Method.completion(shown.classes(Plan.oneByOne(shown.size())), 1, order));
  }

  /** Returns the sample of the better plan. */
  private @Nullable Sample tryExtension() {
    Points points = shown.points();
    if (points != null && (shown.size() > LONGEST_EXTENSION || ThinPrefix.isThin(points))) {
      return null;
    }
    Sample sample = canCount(usual()) ? enter(Method.extension(usual())) : null;
    if (bestSteps >= WORTH_A_PLAN) {
      Plan plan = Planner.planLongBlocks(shown.action().small());
      ClassTree other = plan.isSameAs(usual().plan()) ? null : shown.classes(plan);
      SolutionTree before = best;
      Sample second = other != null && canCount(other) ? enter(Method.extension(other)) : null;
      sample = best == before ? sample : second;
    }
    return sample;
  }

  private boolean canCount(ClassTree classes) {
    Method method = Method.extension(classes);
    return !shown.options().check()
        || (method.seedLevel() > 0 && shown.size() - method.seedLevel() <= COUNTED_BLOCK);
  }

  private void tryForwardPlans() {
    for (ClassTree classes : forward(shown.size())) {
      if (canCount(classes)) {
        enter(Method.extension(classes));
      }
    }
  }

  /** Goes to deeper seeds for as long as that pays. */
  private void trySeeds(int[] order) {
    for (ClassTree classes : forward(SEED_SETS)) {
      double last = Double.POSITIVE_INFINITY;
      for (int steps = 1; steps <= Math.min(SEED_SETS, classes.steps() - 1); steps++) {
        Sample sample = enter(Method.completion(classes, steps, order));
        double cost = sample == null ? Double.POSITIVE_INFINITY : sample.steps();
        if (cost > last || bestSteps < LONG_RUN) {
          break;
        }
        last = cost;
      }
      if (bestSteps < LONG_RUN) {
        return;
      }
    }
  }

  private List<ClassTree> forward(int sets) {
    List<ClassTree> trees = new ArrayList<>();
    BlockBound bound = new BlockBound(shown.problem(), shown.open());
    for (Plan plan : ForwardPlanner.plans(shown.action().small(), bound, sets)) {
      trees.add(shown.classes(plan));
    }
    return trees;
  }

  private ClassTree usual() {
    usual = usual == null ? shown.classes(null) : usual;
    return usual;
  }

  private int[] order(RowOrder rows, boolean opposite) {
    double[] weights = shown.input().weights();
    for (int literal = 0; literal < weights.length; literal++) {
      boolean positive = (literal & 1) == shown.problem().trueValue();
      weights[literal] = positive ? POSITIVE_BIAS * weights[literal] : weights[literal];
    }
    int[] order = rows.literals(shown.requirePoints(), weights);
    return opposite ? Literals.negations(order) : order;
  }

  private SolutionTree tree(Method method) {
    return new SolutionTree(shown, method, shards);
  }

  private SolutionTree winner(Method fallback) {
    return best != null ? best : tree(fallback);
  }

  private long allowance() {
    double share = Double.isFinite(bestSteps) ? SHARE * bestSteps : 0;
    return (long) Math.max(LEAST_SAMPLE, Math.min(MOST_SAMPLE, share));
  }

  private @Nullable Sample enter(Method method) {
    // Shards cut the search before it starts, which a sample need not.
    SolutionTree whole = new SolutionTree(shown, method, 1);
    Sample sample = enter(whole, List.of(whole.root()), MARGIN);
    best = best == whole ? tree(method) : best;
    return sample;
  }

  /**
   * Samples a method, which becomes the best if it wins by a margin. Returns null if the sample
   * took too long to end.
   */
  private @Nullable Sample enter(SolutionTree tree, List<Item> roots, double margin) {
    double bound = margin == 0 ? Double.MAX_VALUE : bestSteps / margin;
    Sample sample;
    try {
      sample = tree.sampler().take(roots, allowance(), bound, stop);
    } catch (ProblemException e) {
      // A rival that cannot be run is no reason to fail. If it has to be, the run will say so.
      sample = null;
    }
    details.accept("trial of " + tree.methodName() + ": " + words(sample, bound));
    if (sample != null && sample.steps() < bound) {
      best = tree;
      bestSteps = sample.steps();
    }
    return sample;
  }

  private static String words(@Nullable Sample sample, double bound) {
    if (sample == null) {
      return "given up";
    }
    String form = sample.steps() < bound ? "about %.1e steps" : "over %.1e steps";
    return String.format(Locale.ROOT, form, sample.steps());
  }
}
