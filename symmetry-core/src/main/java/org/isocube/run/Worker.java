package org.isocube.run;

import java.util.ArrayList;
import java.util.List;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;

/**
 * One thread of a {@link Pool}. It takes one uncontended lock for each node, and holds none while
 * it expands: others can steal from its stack, or copy it, however long that takes.
 *
 * @param <N> the nodes
 */
final class Worker<N> implements Runnable {
  /** A segment that ends within this many expansions was hardly worth claiming. */
  private static final int SHORT_SEGMENT = 64;

  private static final int MOST_CLAIMED = 1024;

  final Tally tally;

  /** The segment that it owns. Guarded by the pool's lock. */
  @Nullable Segment<N> segment;

  /** How many nodes to claim next: more after a short segment, fewer after a long one. */
  int appetite = 1;

  private final Pool<N> pool;
  private final Routing<N> routing;
  private final int quantum;
  private volatile @Nullable Expander<N> expander;

  Worker(Pool<N> pool, Routing<N> routing, int quantum) {
    this.pool = pool;
    this.routing = routing;
    this.quantum = quantum;
    tally = new Tally(routing.tree().depth());
  }

  @Override
  public void run() {
    try {
      Segment<N> owned = pool.exchange(this);
      if (owned == null) {
        return;
      }
      try (Expander<N> mine = routing.tree().newExpander()) {
        expander = mine;
        for (; owned != null; owned = pool.exchange(this)) {
          work(owned, mine);
        }
      } finally {
        expander = null;
      }
    } catch (Throwable e) {
      pool.fail(e);
    }
  }

  void cancel() {
    Expander<N> running = expander;
    if (running != null) {
      running.cancel();
    }
  }

  private void work(Segment<N> owned, Expander<N> mine) {
    List<N> children = new ArrayList<>();
    long before = tally.expanded();
    N node = owned.current;
    while (node != null && !pool.isStopped()) {
      children.clear();
      long generated = mine.expand(node, children);
      boolean wanted;
      synchronized (owned) {
        try {
          routing.route(node, generated, children, tally, owned.waiting, owned.results);
          node = advance(owned);
        } catch (RuntimeException | Error e) {
          pool.fail(e);
          throw e;
        }
        wanted = owned.watched && !owned.waiting.isEmpty();
        if (wanted) {
          owned.watched = false;
        }
      }
      if (wanted) {
        pool.offer();
      }
    }
    boolean brief;
    synchronized (owned) {
      brief = tally.expanded() - before < SHORT_SEGMENT && owned.results.size() < quantum;
    }
    appetite = brief ? Math.min(2 * appetite, MOST_CLAIMED) : Math.max(1, appetite / 2);
  }

  /** Moves on to the next node to expand: none, if the segment is done or has its quantum. */
  @Nullable N advance(Segment<N> owned) {
    N node = null;
    while (owned.results.size() < quantum) {
      node = owned.waiting.pop();
      if (node == null || !routing.ordered() || !routing.tree().isResult(node)) {
        break;
      }
      owned.results.add(node);
      node = null;
    }
    owned.current = node;
    return node;
  }
}
