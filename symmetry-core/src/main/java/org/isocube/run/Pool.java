package org.isocube.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that expand nodes, with work stealing (Blumofe and Leiserson) under the rules of {@link
 * Segments}. The thread that made the pool feeds and drains it, and is unparked when there is
 * reason to look.
 *
 * @param <N> the nodes
 */
public final class Pool<N> implements Workers<N>, AutoCloseable {
  /** A cancel can come just before the expansion that it was meant for, so it is repeated. */
  private static final long CANCEL_AGAIN_MILLIS = 10;

  private final Object lock = new Object();
  private final Thread feeder = Thread.currentThread();
  private final Routing<N> routing;
  private final int size;
  private final Segments<N> segments;
  private final List<Worker<N>> workers = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private volatile boolean stopped;
  private volatile @Nullable Throwable failure;
  private int busy;
  private long busyNanos;
  private long busySince;

  /** Threads start when there is work for them. */
  public Pool(Routing<N> routing, int threads) {
    this.routing = routing;
    size = threads;
    segments = new Segments<>(routing, threads);
  }

  @Override
  public int threads() {
    return size;
  }

  @Override
  public void add(List<N> nodes) {
    synchronized (lock) {
      segments.addFirst(nodes);
      rouse();
    }
  }

  /** Also throws whatever has ended a thread. */
  @Override
  public List<N> drain() {
    synchronized (lock) {
      List<N> drained = segments.drain();
      throwFailure();
      if (!drained.isEmpty()) {
        lock.notify();
      }
      return drained;
    }
  }

  @Override
  public int hungry() {
    synchronized (lock) {
      return busy < size && segments.spareLevel() == NO_SPARE ? size - busy : 0;
    }
  }

  /** Also throws whatever has ended a thread. */
  @Override
  public boolean isIdle() {
    synchronized (lock) {
      throwFailure();
      return busy == 0 && segments.spareLevel() == NO_SPARE;
    }
  }

  @Override
  public int spareLevel() {
    synchronized (lock) {
      return busy == size ? segments.spareLevel() : NO_SPARE;
    }
  }

  @Override
  public List<N> giveAway() {
    synchronized (lock) {
      return busy == size ? segments.giveAway() : List.of();
    }
  }

  @Override
  public Frontier<N> frontier() {
    List<N> nodes = new ArrayList<>();
    return new Frontier<>(nodes, copy(nodes));
  }

  @Override
  public Tally tally() {
    return copy(null);
  }

  private Tally copy(@Nullable List<N> nodes) {
    Tally tally = new Tally(routing.tree().depth());
    synchronized (lock) {
      segments.copyTo(tally, nodes);
      for (Worker<N> worker : workers) {
        if (worker.segment == null) {
          tally.add(worker.tally);
        }
      }
    }
    throwFailure();
    return tally;
  }

  @Override
  public long busyNanos() {
    synchronized (lock) {
      changeBusy(0);
      return busyNanos;
    }
  }

  private void changeBusy(int change) {
    long now = System.nanoTime();
    busyNanos += busy * (now - busySince);
    busySince = now;
    busy += change;
  }

  /** Gets one more thread to look for work. If it finds some, it does the same. */
  private void rouse() {
    if (busy < workers.size()) {
      lock.notify();
    } else if (workers.size() < size && !stopped) {
      Worker<N> worker = new Worker<>(this, routing, segments.quantum());
      Thread thread = new Thread(worker, "isocube-worker-" + workers.size());
      thread.setDaemon(true);
      workers.add(worker);
      threads.add(thread);
      thread.start();
    }
  }

  /** Takes back the worker's segment, and waits for another. Returns null once stopped. */
  @Nullable Segment<N> exchange(Worker<N> worker) throws InterruptedException {
    synchronized (lock) {
      try {
        while (!stopped) {
          release(worker);
          Segment<N> claimed = segments.claim(worker.appetite);
          if (claimed == null) {
            LockSupport.unpark(feeder);
            lock.wait();
            continue;
          }
          claimed.owner = worker.tally;
          worker.segment = claimed;
          changeBusy(1);
          if (worker.advance(claimed) != null) {
            rouse();
            return claimed;
          }
        }
        return null;
      } catch (RuntimeException | Error e) {
        fail(e);
        throw e;
      }
    }
  }

  private void release(Worker<N> worker) {
    Segment<N> old = worker.segment;
    if (old != null) {
      if (old.results.size() >= segments.quantum()) {
        LockSupport.unpark(feeder);
      }
      segments.release(old);
      worker.segment = null;
      changeBusy(-1);
    }
  }

  /** A watched segment has nodes to steal. */
  void offer() {
    synchronized (lock) {
      lock.notify();
    }
  }

  boolean isStopped() {
    return stopped;
  }

  /**
   * Ends the run. A thread that fails while it moves nodes, say for want of memory, calls this
   * before it lets go of its lock: so nobody takes what it left for the whole frontier.
   */
  void fail(Throwable cause) {
    if (failure == null && !(stopped && cause instanceof CancellationException)) {
      failure = cause;
    }
    stopped = true;
    LockSupport.unpark(feeder);
  }

  private void throwFailure() {
    Throwable cause = failure;
    if (cause != null) {
      throw unchecked(cause);
    }
  }

  /** What another thread threw, to be thrown again as it is where that can be done. */
  static RuntimeException unchecked(Throwable cause) {
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException exception
        ? exception
        : new IllegalStateException(cause);
  }

  /** Cancels the expansions under way, and waits for the threads to end. */
  @Override
  public void close() {
    synchronized (lock) {
      stopped = true;
      lock.notifyAll();
    }
    boolean interrupted = Thread.interrupted();
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        workers.forEach(Worker::cancel);
        try {
          thread.join(CANCEL_AGAIN_MILLIS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
