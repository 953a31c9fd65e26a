package org.isocube.mpi.simulation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import org.isocube.mpi.protocol.Layout;
import org.isocube.mpi.protocol.Message;
import org.isocube.mpi.protocol.Rank;
import org.isocube.run.Ledger;
import org.isocube.run.Outcome;
import org.isocube.run.Routing;
import org.isocube.run.RunOptions;
import org.isocube.run.Sink;
import org.isocube.tree.Expander;
import org.isocube.tree.Tree;

/**
 * A discrete-event simulation of an MPI job with one core and one thread for each rank. The ranks
 * are the real {@link Rank}s, and the nodes are really expanded; only time and the network are
 * modelled. A rank's messages and wake-ups take time from its expansions. The start of the
 * processes, planning, garbage collection and the sink cost nothing here.
 *
 * @param <N> the nodes
 */
public final class Simulation<N> {
  /** A spinning rank sees each message as it arrives. Its other looks are played this far apart. */
  private static final long SPIN_STRETCH_NANOS = 100_000;

  /**
   * A simulated run.
   *
   * @param nanos the simulated time from start to end
   */
  public record Result(long nanos, Outcome outcome) {
    /** The time of all expansions, over the time of the run. */
    public double speedup() {
      return outcome.ranks().stream().mapToDouble(Outcome.RankStats::busyNanos).sum() / nanos;
    }

    public double efficiency() {
      return speedup() / outcome.ranks().size();
    }
  }

  /** A host looks for messages, or ends an expansion. */
  private record Event(long time, long order, int rank, boolean look) {}

  private record Letter<N>(long arrival, long order, int from, Message<N> message) {}

  private final ToLongFunction<N> cost;
  private final Machine machine;
  private final SplittableRandom random;
  private final List<Host> hosts = new ArrayList<>();
  private final PriorityQueue<Event> events =
      new PriorityQueue<>(
          (a, b) ->
              a.time == b.time ? Long.compare(a.order, b.order) : Long.compare(a.time, b.time));
  private long now;
  private long order;

  private Simulation(ToLongFunction<N> cost, Machine machine, long seed) {
    this.cost = cost;
    this.machine = machine;
    random = new SplittableRandom(seed);
  }

  /**
   * Simulates a run. The same arguments give the same result.
   *
   * @param cost the nanoseconds that it takes to expand a node
   * @param options all but the number of threads apply, in simulated time
   */
  public static <N> Result run(
      Tree<N> tree,
      ToLongFunction<N> cost,
      Layout layout,
      Machine machine,
      long seed,
      Sink<N> sink,
      RunOptions options)
      throws IOException {
    Simulation<N> simulation = new Simulation<>(cost, machine, seed);
    try (Ledger<N> ledger = new Ledger<>(tree, sink, options, () -> simulation.now);
        Expander<N> expander = tree.newExpander()) {
      for (int rank = 0; rank < layout.ranks(); rank++) {
        Routing<N> routing = layout.routing(tree, options.delivery(), rank);
        simulation.hosts.add(simulation.new Host(rank, routing));
        simulation.hosts.get(rank).rank.start(layout, routing, rank == 0 ? ledger : null);
      }
      return simulation.play(expander);
    }
  }

  private Result play(Expander<N> expander) throws IOException {
    hosts.forEach(host -> host.lookAt(0));
    while (true) {
      Event event = events.remove();
      now = event.time;
      Host host = hosts.get(event.rank);
      if (host.rank.isDone()) {
        continue;
      } else if (!event.look) {
        host.endExpansion(expander);
      } else if (event.order == host.nextLook) {
        host.look();
      }
      Outcome outcome = host.rank.outcome();
      if (outcome != null) {
        return new Result(host.freeAt, outcome);
      }
    }
  }

  /** A rank with its core, as the MPI runner would drive it. */
  private final class Host {
    final int index;
    final SimulatedCore<N> core;
    final Rank<N> rank;
    final PriorityQueue<Letter<N>> inbox =
        new PriorityQueue<>(
            Comparator.<Letter<N>>comparingLong(Letter::arrival).thenComparingLong(Letter::order));

    /** When the last message from this rank to the hub, and the other way, arrives. */
    final long[] lastArrival = new long[2];

    /** The one look that is planned; earlier plans are void. */
    long nextLook;

    long nextLookTime;

    /** When the thread that handles messages is through with them. */
    long freeAt;

    long expansionNanos;
    long expansionEnd;
    boolean asleep;

    Host(int index, Routing<N> routing) {
      this.index = index;
      core = new SimulatedCore<>(routing);
      rank = new Rank<>(index, core, this::send, () -> Math.max(now, freeAt));
    }

    void lookAt(long time) {
      nextLook = order++;
      nextLookTime = time;
      events.add(new Event(time, nextLook, index, true));
    }

    void look() throws IOException {
      freeAt = Math.max(freeAt, now) + (asleep ? machine.perWakeUp() : 0);
      for (int i = 0; i < Rank.MOST_MESSAGES_PER_STEP && hasMail(); i++) {
        Letter<N> letter = inbox.remove();
        charge(letter.message);
        rank.receive(letter.from, letter.message);
      }
      boolean backlog = hasMail();
      rank.step();
      expansionEnd += freeAt - now;
      beginExpansion(freeAt + machine.perWakeUp());
      long pause = backlog ? 0 : rank.pauseNanos();
      asleep = pause > 0;
      lookAt(freeAt + (asleep ? pause + machine.oversleep() : SPIN_STRETCH_NANOS));
      noticeMail();
    }

    void noticeMail() {
      long next = inbox.isEmpty() ? nextLookTime : Math.max(freeAt, inbox.element().arrival);
      if (!asleep && next < nextLookTime) {
        lookAt(next);
      }
    }

    boolean hasMail() {
      return !inbox.isEmpty() && inbox.element().arrival <= freeAt;
    }

    void charge(Message<N> message) {
      freeAt += machine.perMessage() + machine.perNode() * message.nodes().size();
    }

    void send(int to, Message<N> message) {
      charge(message);
      long[] last = hosts.get(Math.max(index, to)).lastArrival;
      int way = to == 0 ? 0 : 1;
      long delay = machine.latency() + random.nextLong(machine.jitter() + 1);
      last[way] = Math.max(last[way], freeAt + delay);
      hosts.get(to).inbox.add(new Letter<>(last[way], order++, index, message));
      hosts.get(to).noticeMail();
    }

    void beginExpansion(long time) {
      N node = core.begin();
      if (node != null) {
        expansionNanos = cost.applyAsLong(node);
        expansionEnd = time + expansionNanos;
        events.add(new Event(expansionEnd, order++, index, false));
      }
    }

    void endExpansion(Expander<N> expander) {
      if (expansionEnd > now) {
        // Messages have taken the core meanwhile.
        events.add(new Event(expansionEnd, order++, index, false));
        return;
      }
      core.finish(expander, expansionNanos);
      beginExpansion(now);
      if (!core.isBusy()) {
        lookAt(Math.max(now, freeAt));
      }
    }
  }
}
