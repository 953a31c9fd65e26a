package org.isocube.bench.sections;

import java.io.IOException;
import java.util.stream.Stream;
import org.isocube.bench.report.Table;
import org.isocube.mpi.protocol.Layout;
import org.isocube.mpi.simulation.Machine;
import org.isocube.mpi.simulation.RecordedTree;
import org.isocube.mpi.simulation.Simulation;
import org.isocube.run.Delivery;
import org.isocube.run.RunOptions;
import org.isocube.tree.Tree;

/** The real scheduling code in a simulated cluster, on a tree with measured costs. */
final class Simulator {
  static final Machine MACHINE = Machine.FAST_NETWORK;

  private final RecordedTree first;
  private final RecordedTree second;

  private Simulator(RecordedTree first, RecordedTree second) {
    this.first = first;
    this.second = second;
  }

  /**
   * Walks the tree twice. Each node costs the lesser of its two times, which leaves out the
   * compiler's warm-up and the collector's pauses.
   */
  static Simulator ofTwoWalks(Tree<?> tree) {
    return new Simulator(RecordedTree.record(tree), RecordedTree.record(tree));
  }

  /** For a tree that takes minutes, once a like one has warmed the compiler up. */
  static Simulator ofOneWalk(Tree<?> tree) {
    // Every real rank asks for this before it starts, and so has finished its planning.
    tree.identity();
    RecordedTree recorded = RecordedTree.record(tree);
    return new Simulator(recorded, recorded);
  }

  /** A counting run. */
  Simulation.Result run(Layout layout) throws IOException {
    return Simulation.run(
        first,
        node -> Math.min(first.nanos(node), second.nanos(node)),
        layout,
        MACHINE,
        0,
        result -> true,
        RunOptions.of(1, Delivery.COUNT));
  }

  static String assumptions() {
    return ("Assumed, in microseconds: %s of latency plus up to %s at random, %s to send or receive"
            + " a message and %s for each node in it, %s to wake a thread.")
        .formatted(
            Stream.of(
                    MACHINE.latency(),
                    MACHINE.jitter(),
                    MACHINE.perMessage(),
                    MACHINE.perNode(),
                    MACHINE.perWakeUp())
                .map(nanos -> Table.plain(nanos / 1e3))
                .toArray());
  }
}
