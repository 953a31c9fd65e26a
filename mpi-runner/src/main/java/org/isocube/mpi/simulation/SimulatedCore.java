package org.isocube.mpi.simulation;

import java.util.ArrayList;
import java.util.List;
import org.isocube.run.Frontier;
import org.isocube.run.NodeStack;
import org.isocube.run.Routing;
import org.isocube.run.Tally;
import org.isocube.run.Workers;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;

/**
 * One thread in simulated time, in place of a pool. It routes and splits with the pool's own code.
 *
 * @param <N> the nodes
 */
final class SimulatedCore<N> implements Workers<N> {
  /** Like a pool, it halts when this many nodes wait to leave. */
  private static final int MOST_LEAVING = 1 << 15;

  private final Routing<N> routing;
  private final NodeStack<N> stack = new NodeStack<>();
  private final Tally tally;
  private final List<N> children = new ArrayList<>();
  private List<N> leaving = new ArrayList<>();
  private @Nullable N current;
  private long busyNanos;

  SimulatedCore(Routing<N> routing) {
    this.routing = routing;
    tally = new Tally(routing.tree().depth());
  }

  /** Takes up the next node and returns it; null if there is none, or one is under way. */
  @Nullable N begin() {
    if (current != null || leaving.size() >= MOST_LEAVING) {
      return null;
    }
    current = stack.pop();
    return current;
  }

  boolean isBusy() {
    return current != null;
  }

  /** Ends the expansion under way, which took this long. */
  void finish(Expander<N> expander, long nanos) {
    if (current != null) {
      children.clear();
      routing.route(current, expander.expand(current, children), children, tally, stack, leaving);
      current = null;
      busyNanos += nanos;
    }
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public void add(List<N> nodes) {
    stack.pushAll(nodes);
  }

  @Override
  public List<N> drain() {
    List<N> drained = leaving;
    leaving = new ArrayList<>();
    return drained;
  }

  @Override
  public int hungry() {
    return isIdle() ? 1 : 0;
  }

  @Override
  public boolean isIdle() {
    return current == null && stack.isEmpty();
  }

  @Override
  public int spareLevel() {
    return isBusy() ? stack.bottomLevel(routing.tree()) : NO_SPARE;
  }

  @Override
  public List<N> giveAway() {
    return isBusy() ? stack.steal(routing.tree()) : List.of();
  }

  @Override
  public Frontier<N> frontier() {
    List<N> nodes = new ArrayList<>(leaving);
    if (current != null) {
      nodes.add(current);
    }
    stack.copyTo(nodes);
    return new Frontier<>(nodes, tally());
  }

  @Override
  public Tally tally() {
    return tally.copy();
  }

  @Override
  public long busyNanos() {
    return busyNanos;
  }
}
