package org.isocube.job;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.isocube.run.CostlyTree;
import org.isocube.run.WatchingTree;
import org.isocube.tree.Expander;
import org.isocube.tree.ForwardingTree;
import org.isocube.tree.Sample;
import org.isocube.tree.Sampler;
import org.isocube.tree.Tree;

/**
 * Tells how much of a pruned search is done. Its tree is too lopsided for any share that is fixed
 * beforehand, so the steps done are held against samples of the nodes that are left.
 *
 * @param <N> the nodes
 */
final class Forecast<N> implements ForwardingTree<N>, CostlyTree<N>, WatchingTree<N> {
  /** The search does this many times a sample's steps before the next one. */
  private static final int PAUSE = 20;

  private static final long SAMPLE_STEPS = 4_000_000;

  /** A new sample's weight against the earlier ones. */
  private static final double NEWS = 0.4;

  private final Sampler<N> sampler;
  private final AtomicLong done = new AtomicLong();
  private long sampleAt = PAUSE * SAMPLE_STEPS / 4;
  private double total = Double.NaN;

  Forecast(Sampler<N> sampler) {
    this.sampler = sampler;
  }

  /** From 0 to 1, or NaN if unknown. */
  double share() {
    double steps = (double) done.get();
    // Past the forecast, all that is known is that some work is left.
    return steps / Math.max(total, 1.05 * steps);
  }

  @Override
  public void see(Supplier<List<N>> left) {
    long steps = done.get();
    if (steps >= sampleAt) {
      Sample sample = sampler.take(left.get(), SAMPLE_STEPS, Double.MAX_VALUE, () -> false);
      if (sample != null) {
        double latest = steps + sample.steps();
        total = sample.exact() || !(total > steps) ? latest : total + NEWS * (latest - total);
      }
      sampleAt = steps + PAUSE * (sample == null ? PAUSE * SAMPLE_STEPS : sample.spent());
    }
  }

  @Override
  public Tree<N> inner() {
    return sampler.tree();
  }

  @Override
  public boolean isCostly(N node) {
    return inner() instanceof CostlyTree<N> costly && costly.isCostly(node);
  }

  @Override
  public Expander<N> newExpander() {
    return new ObservedTree<>(inner(), (node, children, steps) -> done.addAndGet(steps))
        .newExpander();
  }
}
