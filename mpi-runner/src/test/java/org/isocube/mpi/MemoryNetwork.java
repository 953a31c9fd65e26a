package org.isocube.mpi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.isocube.mpi.Transport.Packet;

/** Ranks as threads of one process, with seeded random delays between them. */
final class MemoryNetwork {
  /** What one rank does. */
  interface Program<T> {
    T run(Transport transport) throws Exception;
  }

  private record Parcel(long arrival, Packet packet) {}

  private static final long MOST_DELAY_NANOS = 2_000_000;

  private final List<PriorityQueue<Parcel>> inboxes = new ArrayList<>();

  private MemoryNetwork(int size) {
    for (int rank = 0; rank < size; rank++) {
      inboxes.add(new PriorityQueue<>(Comparator.comparingLong(Parcel::arrival)));
    }
  }

  /** Runs the program on every rank, waits for all to end, and returns what each gave. */
  static <T> List<T> run(int size, long seed, Program<T> program)
      throws InterruptedException, ExecutionException {
    MemoryNetwork network = new MemoryNetwork(size);
    SplittableRandom random = new SplittableRandom(seed);
    List<FutureTask<T>> tasks = new ArrayList<>();
    for (int rank = 0; rank < size; rank++) {
      Transport end = network.new End(rank, random.split());
      tasks.add(new FutureTask<>(() -> program.run(end)));
      Thread thread = new Thread(tasks.get(rank), "rank-" + rank);
      thread.setDaemon(true);
      thread.start();
    }
    List<T> results = new ArrayList<>();
    for (FutureTask<T> task : tasks) {
      results.add(task.get());
    }
    return results;
  }

  private final class End implements Transport {
    private final int rank;
    private final SplittableRandom random;
    private final long[] lastArrival = new long[inboxes.size()];

    End(int rank, SplittableRandom random) {
      this.rank = rank;
      this.random = random;
      Arrays.fill(lastArrival, System.nanoTime());
    }

    @Override
    public int rank() {
      return rank;
    }

    @Override
    public int size() {
      return inboxes.size();
    }

    @Override
    public void send(int to, byte[] bytes) {
      long delay = random.nextLong(MOST_DELAY_NANOS) >> random.nextInt(12);
      lastArrival[to] = Math.max(lastArrival[to] + 1, System.nanoTime() + delay);
      synchronized (inboxes.get(to)) {
        inboxes.get(to).add(new Parcel(lastArrival[to], new Packet(rank, bytes)));
      }
    }

    @Override
    public Packet poll() {
      PriorityQueue<Parcel> inbox = inboxes.get(rank);
      synchronized (inbox) {
        boolean come = !inbox.isEmpty() && inbox.element().arrival <= System.nanoTime();
        return come ? inbox.remove().packet : null;
      }
    }

    @Override
    public boolean flush() {
      return true;
    }
  }
}
