package org.isocube.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * An estimate of a search: Knuth's (1975), with a sample of each generation in place of one path,
 * much as in Chen's stratified sampling (1992). It falls short more often than not where a few
 * branches hold most of the work. It is a function of the tree and the expander's past.
 *
 * @param steps the work of all expansions, as {@link Expander#steps} counts it
 * @param results how many there are on the last level
 * @param spent the steps that sampling took
 * @param exact whether every node was expanded
 */
public record Sample(double steps, double results, long spent, boolean exact) {
  /** A generation's sample ends at this many times the width, if few nodes have children. */
  private static final int GROWTH = 16;

  private static final double GOLDEN = 0.6180339887498949;

  /**
   * Samples the subtrees of some nodes.
   *
   * @param width how many nodes with children each generation's sample should have
   * @param share the steps after which a generation's sample ends, however small it is
   * @param bound sampling stops once the estimated steps are past this
   */
  static <N> Sample of(
      Tree<N> tree,
      Expander<N> expander,
      List<N> roots,
      int width,
      long share,
      double bound,
      BooleanSupplier stop) {
    long start = expander.steps();
    List<N> generation = new ArrayList<>(roots);
    double weight = 1;
    double steps = 0;
    double results = 0;
    boolean exact = true;
    while (steps < bound) {
      for (N node : generation) {
        results += tree.isResult(node) && tree.level(node) == tree.depth() ? weight : 0;
      }
      generation.removeIf(tree::isResult);
      if (generation.isEmpty()) {
        return new Sample(steps, results, expander.steps() - start, exact);
      }
      long before = expander.steps();
      List<N> next = new ArrayList<>();
      int size = generation.size();
      int stride = stride(size);
      int taken = 0;
      for (int fertile = 0;
          taken < Math.min(size, GROWTH * width)
              && fertile < width
              && (next.isEmpty() || expander.steps() - before < share);
          taken++) {
        if (stop.getAsBoolean()) {
          throw new CancellationException();
        }
        int known = next.size();
        expander.expand(generation.get((int) ((start + (long) taken * stride) % size)), next);
        fertile += next.size() > known ? 1 : 0;
      }
      exact &= taken == size;
      weight *= (double) size / taken;
      steps += weight * (double) (expander.steps() - before);
      generation = next;
    }
    return new Sample(steps, results, expander.steps() - start, false);
  }

  /** Steps of this length go through all places, and spread evenly from the start. */
  private static int stride(int size) {
    int stride = (int) (GOLDEN * size) + 1;
    while (gcd(stride, size) != 1) {
      stride++;
    }
    return stride;
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
