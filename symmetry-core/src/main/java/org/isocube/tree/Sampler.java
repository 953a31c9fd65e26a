package org.isocube.tree;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes {@link Sample}s that are given up if they take far too long.
 *
 * @param expanders makes one that counts its steps, and throws once it is told to stop
 * @param stepsAWidth about what a sample costs for each unit of its width
 * @param overhead about what a new expander costs
 * @param <N> the nodes
 */
public record Sampler<N>(
    Tree<N> tree,
    Function<BooleanSupplier, Expander<N>> expanders,
    long stepsAWidth,
    long overhead) {
  /** A generation may take this part of the steps. */
  private static final int GENERATIONS = 4;

  /** A sample is given up at this many times its steps. */
  private static final int PATIENCE = 8;

  /**
   * Aims to take so many steps, and returns null if it is given up.
   *
   * @param bound sampling stops once the estimated steps are past this
   * @throws CancellationException once {@code stop} says so
   */
  public @Nullable Sample take(List<N> roots, long steps, double bound, BooleanSupplier stop) {
    Watch watch = new Watch(PATIENCE * (steps + overhead), stop);
    try (Expander<N> expander = expanders.apply(watch)) {
      watch.expander = expander;
      int width = (int) Math.max(2, steps / stepsAWidth);
      return Sample.of(tree, expander, roots, width, steps / GENERATIONS, bound, watch);
    } catch (CancellationException e) {
      if (stop.getAsBoolean()) {
        throw e;
      }
      return null;
    }
  }

  private static final class Watch implements BooleanSupplier {
    private final long limit;
    private final BooleanSupplier stop;
    private @Nullable Expander<?> expander;

    Watch(long limit, BooleanSupplier stop) {
      this.limit = limit;
      this.stop = stop;
    }

    @Override
    public boolean getAsBoolean() {
      return stop.getAsBoolean() || (expander != null && expander.steps() > limit);
    }
  }
}
