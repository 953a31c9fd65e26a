package org.isocube.mpi;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.isocube.input.Source;
import org.isocube.mpi.Transport.Packet;
import org.isocube.mpi.protocol.Codec;
import org.isocube.mpi.protocol.Layout;
import org.isocube.mpi.protocol.Link;
import org.isocube.mpi.protocol.Rank;
import org.isocube.run.Bytes;
import org.isocube.run.Ledger;
import org.isocube.run.Mode;
import org.isocube.run.Outcome;
import org.isocube.run.Pool;
import org.isocube.run.Routing;
import org.isocube.run.RunOptions;
import org.isocube.run.Runner;
import org.isocube.run.Sink;
import org.isocube.run.StoredPlan;
import org.isocube.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Drives one {@link Rank} with real threads, time and messages. Every rank calls {@link #run} with
 * an equal tree. Only rank 0 uses the sink, the shard, the checkpoint and the callbacks, and gets
 * the results in no fixed order; on the others the call ends in {@link Session.Dismissed}.
 */
final class MpiRunner implements Runner {
  private final Session session;
  private final Mode mode;
  private final @Nullable Integer splitLevel;

  /** Without a split level, the hierarchical mode splits the levels in half. */
  MpiRunner(Session session, Mode mode, @Nullable Integer splitLevel) {
    this.session = session;
    this.mode = mode;
    this.splitLevel = splitLevel;
  }

  @Override
  public <N> Outcome run(Tree<N> tree, Sink<N> sink, RunOptions options) throws IOException {
    int split = splitLevel == null ? tree.depth() / 2 : splitLevel;
    Layout layout = new Layout(mode, session.size(), split);
    Routing<N> routing = layout.routing(tree, options.delivery(), session.rank());
    Link<N> link =
        (to, message) -> {
          Bytes bytes = Session.message();
          Codec.write(tree, message, bytes);
          session.send(to, bytes);
        };
    try (Ledger<N> ledger =
            session.rank() == 0 ? new Ledger<>(tree, sink, options, System::nanoTime) : null;
        Pool<N> pool = new Pool<>(routing, options.threads())) {
      Rank<N> rank = new Rank<>(session.rank(), pool, link, System::nanoTime);
      rank.start(layout, routing, ledger);
      drive(rank, tree);
      Outcome outcome = rank.outcome();
      if (outcome == null) {
        throw session.dismiss();
      }
      return outcome;
    }
  }

  @Override
  public int processes() {
    return session.size();
  }

  /** Only rank 0 has the file. It tells the others, as it does with the input. */
  @Override
  public @Nullable StoredPlan storedPlan(Path checkpoint) throws IOException {
    if (session.rank() == 0) {
      StoredPlan plan = Runner.super.storedPlan(checkpoint);
      Bytes message = new Bytes();
      message.writeInt(plan == null ? 0 : plan.rules());
      Bytes.writeText(message, plan == null ? "" : plan.identity());
      session.sendInput(Bytes.reading(message.take()));
      return plan;
    }
    Source.Bytes message = session.receiveInput();
    if (message == null) {
      throw session.dismiss();
    }
    DataInputStream in = new DataInputStream(message.open());
    int rules = in.readInt();
    return rules == 0 ? null : new StoredPlan(rules, Bytes.readText(in));
  }

  private <N> void drive(Rank<N> rank, Tree<N> tree) throws IOException {
    while (!rank.isDone()) {
      int count = 0;
      for (; count < Rank.MOST_MESSAGES_PER_STEP && !rank.isDone(); count++) {
        Packet packet = session.poll();
        if (packet == null) {
          break;
        }
        rank.receive(packet.from(), Codec.read(tree, Session.content(packet)));
      }
      rank.step();
      if (count < Rank.MOST_MESSAGES_PER_STEP) {
        pause(rank.pauseNanos());
      }
    }
    // The goodbye must not wait while the threads wind down.
    session.flush();
  }

  @SuppressWarnings("ThreadPriorityCheck") // A courtesy where ranks outnumber cores.
  private static void pause(long nanos) {
    if (nanos == 0) {
      Thread.yield();
    } else {
      LockSupport.parkNanos(nanos);
    }
  }
}
