package org.isocube.mpi.protocol;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.LongSupplier;
import org.isocube.run.Digest;
import org.isocube.run.Ledger;
import org.isocube.run.Outcome;
import org.isocube.run.Outcome.RankStats;
import org.isocube.run.Routing;
import org.isocube.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One rank's part in a run. Its driver calls {@link #receive} for each message that has come, then
 * {@link #step}, then waits for {@link #pauseNanos} or until the workers call, and so on until
 * {@link #isDone}.
 *
 * @param <N> the nodes
 */
public final class Rank<N> {
  /** A driver steps after this many messages at the latest, so that a flood starves nothing. */
  public static final int MOST_MESSAGES_PER_STEP = 16;

  /** A rank whose core is free looks for messages without a pause for this long after the last. */
  private static final long SPIN_NANOS = 200_000;

  /** Otherwise the pause is this part of the time since the last message, within two bounds. */
  private static final int PAUSE_DIVISOR = 8;

  private static final long LEAST_PAUSE_NANOS = 20_000;
  private static final long MOST_PAUSE_NANOS = 1_000_000;

  private final int rank;
  private final Workers<N> workers;
  private final Link<N> link;
  private final LongSupplier clock;
  private final long startedAt;
  private final Queue<Message<N>> toSelf = new ArrayDeque<>();
  private @Nullable Agent<N> agent;
  private @Nullable Hub<N> hub;
  private long sent;
  private long received;
  private long activeAt;

  /** The clock gives nanoseconds. */
  public Rank(int rank, Workers<N> workers, Link<N> link, LongSupplier clock) {
    this.rank = rank;
    this.workers = workers;
    this.link = link;
    this.clock = clock;
    startedAt = clock.getAsLong();
  }

  /**
   * Takes up the roles that the layout gives this rank.
   *
   * @param routing that of the workers
   * @param ledger given on rank 0 alone
   */
  public void start(Layout layout, Routing<N> routing, @Nullable Ledger<N> ledger)
      throws IOException {
    String plan = Digest.of(layout + " " + routing.delivery() + " " + routing.tree().identity());
    if (ledger != null) {
      hub = new Hub<>(routing.tree(), layout, ledger, plan, this::send);
    }
    if (layout.works(rank)) {
      agent = new Agent<>(workers, layout, rank, routing.delivery(), this::send, this::stats);
      send(0, new Message.Hello<>(plan));
    }
  }

  public void receive(int from, Message<N> message) throws IOException {
    received++;
    activeAt = age();
    handle(from, message);
  }

  private void handle(int from, Message<N> message) throws IOException {
    if (agent != null && message instanceof Message.Order<N> order) {
      agent.receive(order);
    } else if (hub != null) {
      hub.receive(from, message);
    }
  }

  private void send(int to, Message<N> message) throws IOException {
    if (to == rank) {
      toSelf.add(message);
    } else {
      sent++;
      activeAt = age();
      link.send(to, message);
    }
  }

  /** Does what the state of the workers and the time call for. */
  public void step() throws IOException {
    if (agent != null && !agent.isDone()) {
      agent.step(age());
    }
    handleOwn();
    if (hub != null) {
      hub.step();
      handleOwn();
    }
  }

  private void handleOwn() throws IOException {
    while (!toSelf.isEmpty()) {
      handle(rank, toSelf.remove());
    }
  }

  /**
   * How long to wait before the next look; 0 to give way to other threads only. A blocking receive
   * would spin, and take a core from the workers.
   */
  public long pauseNanos() {
    long quiet = age() - activeAt;
    if (quiet < SPIN_NANOS && workers.isIdle()) {
      return 0;
    }
    return Math.max(LEAST_PAUSE_NANOS, Math.min(MOST_PAUSE_NANOS, quiet / PAUSE_DIVISOR));
  }

  public boolean isDone() {
    return hub != null ? hub.outcome() != null : agent == null || agent.isDone();
  }

  /** The outcome of the whole run on rank 0, once it is done; else null. */
  public @Nullable Outcome outcome() {
    Outcome outcome = hub == null ? null : hub.outcome();
    if (outcome == null) {
      return null;
    }
    List<RankStats> all = new ArrayList<>(outcome.ranks());
    all.removeIf(other -> other.rank() == rank);
    all.add(stats());
    all.sort(Comparator.comparingInt(RankStats::rank));
    return new Outcome(outcome.status(), outcome.tally(), List.copyOf(all));
  }

  private RankStats stats() {
    int threads = agent == null ? 0 : workers.threads();
    long busy = workers.busyNanos();
    long idle = threads * age() - busy;
    // The goodbye that carries these figures is a message too.
    long messages = rank == 0 ? sent : sent + 1;
    return new RankStats(rank, threads, workers.tally().expanded(), messages, received, busy, idle);
  }

  private long age() {
    return clock.getAsLong() - startedAt;
  }
}
