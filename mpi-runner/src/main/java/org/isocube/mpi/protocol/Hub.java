package org.isocube.mpi.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.isocube.run.Frontier;
import org.isocube.run.Ledger;
import org.isocube.run.Outcome;
import org.isocube.run.Outcome.RankStats;
import org.isocube.run.Outcome.Status;
import org.isocube.run.Tally;
import org.isocube.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Rank 0's side of a run: it takes the results, saves checkpoints and decides the end.
 *
 * <p>A checkpoint is Chandy and Lamport's snapshot on a star. The hub stops handing out work and
 * asks every agent for its state. What an agent sent before its state belongs to the snapshot; what
 * it sends afterwards is put aside until all states are in. No thread stops for it.
 *
 * @param <N> the nodes
 */
final class Hub<N> {
  private record Letter<N>(int from, Message<N> message) {}

  private final Tree<N> tree;
  private final Ledger<N> ledger;
  private final String plan;
  private final Link<N> link;
  private final Dispatcher<N> dispatcher;
  private final List<Tally> counted;
  private final List<RankStats> stats = new ArrayList<>();
  private final BitSet joined = new BitSet();

  // The snapshot under way: who has yet to answer, the answers, and what came after them.
  private final BitSet awaited = new BitSet();
  private final List<Frontier<N>> states = new ArrayList<>();
  private final List<Letter<N>> aside = new ArrayList<>();

  private @Nullable Status status;
  private @Nullable Outcome outcome;

  Hub(Tree<N> tree, Layout layout, Ledger<N> ledger, String plan, Link<N> link) throws IOException {
    this.tree = tree;
    this.ledger = ledger;
    this.plan = plan;
    this.link = link;
    dispatcher = new Dispatcher<>(tree, layout, link);
    counted = new ArrayList<>(Collections.nCopies(layout.ranks(), new Tally(tree.depth())));
    dispatcher.push(ledger.deliverResults(ledger.open()));
  }

  /** Null until every agent has said goodbye. */
  @Nullable Outcome outcome() {
    return outcome;
  }

  void receive(int from, Message<N> message) throws IOException {
    if (outcome != null) {
      return;
    } else if (!awaited.isEmpty() && !awaited.get(from)) {
      aside.add(new Letter<>(from, message));
    } else if (message instanceof Message.Hello<N> hello) {
      if (!hello.plan().equals(plan)) {
        throw new IOException(
            "isocube: rank " + from + " has another plan than rank 0: do all run the same jar?");
      }
      joined.set(from);
    } else if (message instanceof Message.Report<N> report) {
      dispatcher.push(ledger.deliverResults(report.nodes()));
      dispatcher.note(from, report);
      if (status == null) {
        dispatcher.credit(from);
      }
    } else if (message instanceof Message.Progress<N> progress) {
      counted.set(from, progress.tally());
    } else if (message instanceof Message.State<N> state) {
      collect(from, state.frontier());
    } else if (message instanceof Message.Bye<N> bye) {
      stats.add(bye.stats());
      collect(from, bye.frontier());
    }
  }

  void step() throws IOException {
    if (status != null || !awaited.isEmpty()) {
      return;
    }
    status = ledger.verdict(dispatcher.isExhausted());
    if (status != null) {
      askAll(new Message.Stop<>(status == Status.CANCELLED));
      return;
    }
    dispatcher.dispatch();
    ledger.report(this::sumOfCounts);
    if (ledger.isSaveDue()) {
      askAll(new Message.Save<>());
    }
  }

  /** Starts a snapshot. A rank that has not joined has had no work, and nobody waits for it. */
  private void askAll(Message<N> order) throws IOException {
    awaited.or(joined);
    for (int rank = awaited.nextSetBit(0); rank >= 0; rank = awaited.nextSetBit(rank + 1)) {
      link.send(rank, order);
    }
    concludeIfAnswered();
  }

  private Tally sumOfCounts() {
    Tally sum = new Tally(tree.depth());
    counted.forEach(sum::add);
    return sum;
  }

  private void collect(int from, Frontier<N> state) throws IOException {
    states.add(state);
    counted.set(from, state.tally());
    awaited.clear(from);
    concludeIfAnswered();
  }

  private void concludeIfAnswered() throws IOException {
    if (!awaited.isEmpty()) {
      return;
    }
    List<N> nodes = new ArrayList<>();
    states.forEach(part -> nodes.addAll(part.nodes()));
    states.clear();
    dispatcher.copyTo(nodes);
    Frontier<N> rest = new Frontier<>(nodes, sumOfCounts());
    if (status != null) {
      // The sink may have stopped at a result that was still on its way.
      Status last = ledger.verdict(false) == Status.STOPPED ? Status.STOPPED : status;
      outcome = new Outcome(last, ledger.finish(rest), stats);
      return;
    }
    ledger.save(rest);
    for (Letter<N> letter : aside) {
      receive(letter.from, letter.message);
    }
    aside.clear();
  }
}
