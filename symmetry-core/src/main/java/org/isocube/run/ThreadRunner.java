package org.isocube.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.isocube.run.Outcome.Status;
import org.isocube.tree.Tree;

/**
 * Runs a tree on threads of this process. The calling thread serves the sink, the callbacks and the
 * checkpoint, and sleeps in between.
 */
public final class ThreadRunner implements Runner {
  static final long LOOK_EVERY_NANOS = 10_000_000;

  @Override
  public <N> Outcome run(Tree<N> tree, Sink<N> sink, RunOptions options) throws IOException {
    Routing<N> routing = Routing.local(tree, options.delivery());
    try (Ledger<N> ledger = new Ledger<>(tree, sink, options, System::nanoTime);
        Pool<N> pool = new Pool<>(routing, options.threads())) {
      List<N> start = ledger.open();
      pool.add(routing.ordered() ? start : ledger.deliverResults(start));
      Status status = supervise(tree, ledger, pool);
      Frontier<N> rest = pool.frontier();
      return new Outcome(status, ledger.finish(rest), List.of());
    }
  }

  private static <N> Status supervise(Tree<N> tree, Ledger<N> ledger, Pool<N> pool)
      throws IOException {
    while (true) {
      boolean idle = pool.isIdle();
      ledger.deliver(pool.drain());
      Status status = ledger.verdict(idle);
      if (status != null) {
        return status;
      }
      if (ledger.isSaveDue()) {
        ledger.save(pool.frontier());
      }
      if (tree instanceof WatchingTree<N> watching) {
        watching.see(() -> pool.frontier().nodes());
      }
      ledger.report(pool::tally);
      // The sink may have parked this thread, and so used up the pool's call.
      if (!pool.isIdle()) {
        LockSupport.parkNanos(LOOK_EVERY_NANOS);
      }
    }
  }
}
