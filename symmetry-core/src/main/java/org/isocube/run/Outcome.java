package org.isocube.run;

import java.util.List;

/**
 * How a run ended.
 *
 * @param tally the counts, with those from before a checkpoint
 * @param ranks what each process did in this run; empty unless it ran under MPI
 */
public record Outcome(Status status, Tally tally, List<RankStats> ranks) {
  /** Why a run ended. */
  public enum Status {
    /** Every node of the tree, or of the shard, is done. */
    COMPLETE,
    /** The sink asked to stop, or has the first result. */
    STOPPED,
    /** Cancelled or interrupted, with work left. */
    CANCELLED
  }

  /** One process's share. Busy and idle time are summed over its threads. */
  public record RankStats(
      int rank,
      int threads,
      long nodes,
      long messagesSent,
      long messagesReceived,
      long busyNanos,
      long idleNanos) {}
}
