package org.isocube.mpi.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.isocube.run.Delivery;
import org.isocube.run.Frontier;
import org.isocube.run.Mode;
import org.isocube.run.Outcome.RankStats;
import org.isocube.run.Workers;

/**
 * Stands between a rank's threads and the hub: asks for work, gives some away, and sends results in
 * batches.
 *
 * @param <N> the nodes
 */
final class Agent<N> {
  /** Nodes in a full batch. */
  static final int BATCH = 1024;

  /** With this many nodes sent and not credited it stops draining, which halts its threads. */
  private static final int MOST_UNCREDITED = 8 * BATCH;

  /** A batch that is not full goes after this long. */
  private static final long BATCH_NANOS = 100_000_000;

  private static final long PROGRESS_NANOS = 1_000_000_000;

  private final Workers<N> workers;
  private final Link<N> link;
  private final Supplier<RankStats> stats;
  private final boolean shares;

  /** Whether others wait for whatever leaves here, so that it must not wait for a batch. */
  private final boolean urgent;

  private List<N> outbox = new ArrayList<>();
  private long uncredited;
  private long received;
  private long reportedAt;
  private long progressAt;
  private boolean asked;
  private boolean done;

  // What the hub believes.
  private boolean wanting;
  private boolean offering;
  private boolean resting;

  Agent(
      Workers<N> workers,
      Layout layout,
      int rank,
      Delivery delivery,
      Link<N> link,
      Supplier<RankStats> stats) {
    this.workers = workers;
    this.link = link;
    this.stats = stats;
    shares = layout.mode() == Mode.DYNAMIC && layout.ranks() > 1;
    urgent =
        delivery == Delivery.FIRST
            || layout.mode() == Mode.MASTER
            || layout.classOfRank(rank) == Layout.LOW;
  }

  boolean isDone() {
    return done;
  }

  void receive(Message.Order<N> order) throws IOException {
    if (order instanceof Message.Work) {
      received++;
      wanting = false;
      resting = false;
      workers.add(order.nodes());
    } else if (order instanceof Message.Share) {
      asked = true;
    } else if (order instanceof Message.Credit<N> credit) {
      uncredited -= credit.count();
    } else if (order instanceof Message.Save) {
      link.send(0, new Message.State<>(frontier()));
    } else if (order instanceof Message.Stop<N> stop) {
      done = true;
      Frontier<N> rest = stop.withNodes() ? frontier() : new Frontier<>(List.of(), workers.tally());
      link.send(0, new Message.Bye<>(rest, stats.get()));
    }
  }

  private Frontier<N> frontier() {
    Frontier<N> frontier = workers.frontier();
    List<N> nodes = new ArrayList<>(outbox);
    nodes.addAll(frontier.nodes());
    return new Frontier<>(nodes, frontier.tally());
  }

  /** Looks at the threads, and reports if the hub needs to know something. */
  void step(long now) throws IOException {
    // Asked before the drain: an expansion that ends in between must not leave nodes unseen.
    boolean idle = workers.isIdle();
    int want = wanting ? 0 : workers.hungry();
    if (uncredited < MOST_UNCREDITED) {
      outbox.addAll(workers.drain());
    } else {
      idle = false;
    }
    if (asked) {
      outbox.addAll(workers.giveAway());
    }
    int spare = shares ? workers.spareLevel() : Workers.NO_SPARE;
    boolean ripe =
        !outbox.isEmpty() && (urgent || outbox.size() >= BATCH || now - reportedAt >= BATCH_NANOS);
    if (ripe
        || asked
        || want > 0
        || (idle && !resting)
        || (spare != Workers.NO_SPARE && !offering)) {
      link.send(0, new Message.Report<>(outbox, want, spare, asked, idle ? received : -1));
      uncredited += outbox.size();
      outbox = new ArrayList<>();
      reportedAt = now;
      asked = false;
      wanting |= want > 0;
      offering = spare != Workers.NO_SPARE;
      resting = idle;
    }
    if (now - progressAt >= PROGRESS_NANOS) {
      progressAt = now;
      link.send(0, new Message.Progress<>(workers.tally()));
    }
  }
}
