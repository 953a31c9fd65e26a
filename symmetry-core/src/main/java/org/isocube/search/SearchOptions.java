package org.isocube.search;

/**
 * How to search.
 *
 * @param levels one variable at a time in the given order, as Junttila et al. do
 * @param threshold if positive, a partial assignment whose group has at most this order is a
 *     result. Implies {@code levels}
 * @param prune drop assignments that unit propagation refutes
 * @param orders give each result the order of its stabiliser
 * @param check find that order a second time, by labeling, and compare. Implies {@code orders}
 */
public record SearchOptions(
    boolean levels, long threshold, boolean prune, boolean orders, boolean check) {
  public SearchOptions {
    levels |= threshold > 0;
    orders |= check;
  }
}
