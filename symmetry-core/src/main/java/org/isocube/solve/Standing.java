package org.isocube.solve;

import java.util.List;
import java.util.function.Supplier;
import org.isocube.solve.SolveNode.Batch;

/**
 * How the cubes of this process are getting on, by the clock and by what solvers have said. It
 * steers attempts and splits, so no answer rests on it. Safe from many threads.
 */
final class Standing {
  /** Budgets end after fewer rounds than this. */
  private static final int ROUNDS = 32;

  private static final long LOOK_EVERY_NANOS = 50_000_000;

  /** Cubes have proved their worth once so many were tried in a round, and few are still open. */
  private static final int SAMPLE = 16;

  private static final int FEW = 8;

  /** The first attempt between cubes comes after this much work on them. */
  private static final long FIRST_AGAIN_NANOS = 8_000_000_000L;

  /** The next comes when that work has grown so many times, and takes this part of it. */
  private static final int AGAIN_GROWTH = 2;

  private static final int AGAIN_DIVISOR = 16;

  private final long[] tried = new long[ROUNDS];
  private final long[] open = new long[ROUNDS];
  private final long[] nanos = new long[ROUNDS];
  private long allNanos;
  private long againAt = FIRST_AGAIN_NANOS;
  private int attemptsAgain;
  private long lookedAt = System.nanoTime();
  private long nodesLeft = Long.MAX_VALUE;
  private volatile boolean cubesAreDone;
  private volatile double promisedNanos;

  /** Notes a solver call on cubes. */
  synchronized void count(int round, int cubes, int leftOpen, long took) {
    int at = Math.min(round, ROUNDS - 1);
    tried[at] += cubes;
    open[at] += leftOpen;
    nanos[at] += took;
    allNanos += took;
  }

  /** The share of a round's cubes so far that have outlasted its budget. */
  synchronized double openShare(int round) {
    int at = Math.min(round, ROUNDS - 1);
    return (double) open[at] / (double) Math.max(1, tried[at]);
  }

  /** Looks now and then at all nodes that are left, where the runner shows them. */
  synchronized void see(Supplier<List<SolveNode>> frontier) {
    // Copying a long frontier takes a while, so that is done less often.
    long rest = nodesLeft == Long.MAX_VALUE ? 0 : 1_000 * nodesLeft;
    if (System.nanoTime() - lookedAt < LOOK_EVERY_NANOS + rest) {
      return;
    }
    lookedAt = System.nanoTime();
    List<SolveNode> left = frontier.get();
    nodesLeft = left.size();
    cubesAreDone = left.stream().allMatch(SolveNode::isAttempt);
    double promised = 0;
    for (SolveNode node : left) {
      int at = node instanceof Batch batch ? Math.min(batch.round(), ROUNDS - 1) : -1;
      if (at >= 0 && tried[at] >= SAMPLE && FEW * open[at] <= tried[at]) {
        promised += (double) nanos[at] / (double) tried[at] * ((Batch) node).cubes().size();
      }
    }
    promisedNanos = promised;
  }

  /** How many of so many threads have no node. Known only where the runner shows them. */
  synchronized int idle(int threads) {
    return (int) Math.max(0, threads - nodesLeft);
  }

  /** Whether only attempts are left, so that the formula is refuted once they end. */
  boolean cubesAreDone() {
    return cubesAreDone;
  }

  /** The work that waits in rounds whose cubes are mostly refuted. */
  double promisedNanos() {
    return promisedNanos;
  }

  /** True once each time that an attempt between cubes is due. */
  synchronized boolean claimAttempt() {
    boolean due = allNanos >= againAt;
    if (due) {
      againAt = AGAIN_GROWTH * allNanos;
      attemptsAgain++;
    }
    return due;
  }

  /** How many such attempts were claimed. */
  synchronized int attemptsAgain() {
    return attemptsAgain;
  }

  /** The time for one of them. */
  synchronized long attemptNanos() {
    return allNanos / AGAIN_DIVISOR;
  }
}
