package org.isocube.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.isocube.tree.Expander;
import org.isocube.tree.Tree;

/**
 * Finds a shard's part of a tree. Every shard expands the top of the tree breadth first, to the
 * same frontier, and the nodes of that are dealt out. Many small subtrees to each shard even out
 * their sizes; the larger the tree, the deeper it pays to go.
 *
 * <p>All limits count nodes, so the parts depend on the tree alone. Users rely on that across
 * versions: any change here changes what a shard means.
 *
 * @param <N> the nodes
 */
final class Sharding<N> {
  /** The frontier is wide enough with this many subtrees for each shard. */
  private static final long SUBTREES_PER_SHARD = 128;

  /** Few shards have time for a wider frontier than that. */
  private static final long LEAST_SUBTREES = 4096;

  /** Once a narrow tree has cost as many expansions as the width sought, this width will do. */
  private static final long NARROW_SUBTREES_PER_SHARD = 32;

  /** Beyond that, the top may grow until it is this small a part of one shard's expansions. */
  private static final int TOP_DIVISOR = 32;

  /** The nodes of each generation from which the size of the tree is estimated. */
  private static final int SAMPLE = 128;

  private static final int MOST_SAMPLED = 64 * SAMPLE;

  /** No node is expanded once the frontier has this many nodes, or values: a bound on memory. */
  private static final int MOST_NODES = 1 << 19;

  private static final int MOST_VALUES = 1 << 25;

  private final Tree<N> tree;
  private final Expander<N> expander;
  private final int mostNodes;
  private final Tally top;
  private volatile boolean stopped;

  private Sharding(Tree<N> tree, Expander<N> expander) {
    this.tree = tree;
    this.expander = expander;
    mostNodes = Math.min(MOST_NODES, MOST_VALUES / (tree.depth() + 1));
    top = new Tally(tree.depth());
  }

  /**
   * The shard's nodes in depth-first order. Shard 0 gets the counts for the top of the tree.
   *
   * @throws CancellationException if {@code cancelled} says so
   */
  static <N> Frontier<N> part(Tree<N> tree, Shard shard, BooleanSupplier cancelled) {
    Tally none = new Tally(tree.depth());
    if (shard.isWhole()) {
      return new Frontier<>(List.of(tree.root()), none);
    }
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    try (Expander<N> expander = tree.newExpander()) {
      Sharding<N> sharding = new Sharding<>(tree, expander);
      List<N> mine = sharding.watch(shard, cancelled);
      return new Frontier<>(mine, shard.index() == 0 ? sharding.top : none);
    }
  }

  /** Works on another thread, so that this one can cancel a long expansion. */
  private List<N> watch(Shard shard, BooleanSupplier cancelled) {
    Thread watcher = Thread.currentThread();
    CompletableFuture<List<N>> mine =
        CompletableFuture.supplyAsync(
            () -> deal(frontier(shard.count()), shard),
            task ->
                new Thread(
                        () -> {
                          task.run();
                          LockSupport.unpark(watcher);
                        },
                        "isocube-sharding")
                    .start());
    try {
      while (!mine.isDone() && !cancelled.getAsBoolean()) {
        LockSupport.parkNanos(ThreadRunner.LOOK_EVERY_NANOS);
      }
    } finally {
      stopped = true;
      while (!mine.isDone()) {
        expander.cancel();
        LockSupport.parkNanos(ThreadRunner.LOOK_EVERY_NANOS);
      }
    }
    try {
      return mine.join();
    } catch (CompletionException e) {
      throw Pool.unchecked(Objects.requireNonNull(e.getCause()));
    }
  }

  private List<N> frontier(int shards) {
    long wide = Math.max(LEAST_SUBTREES, SUBTREES_PER_SHARD * shards);
    List<N> nodes = List.of(tree.root());
    while (canDeepen(nodes)
        && cheap(nodes).size()
            < (top.expanded() < wide ? wide : NARROW_SUBTREES_PER_SHARD * shards)) {
      nodes = deepen(nodes);
    }
    double budget = estimate(nodes) / TOP_DIVISOR / shards;
    while (canDeepen(nodes) && top.expanded() + cheap(nodes).size() <= budget) {
      nodes = deepen(nodes);
    }
    return nodes;
  }

  private boolean canDeepen(List<N> nodes) {
    return nodes.size() < mostNodes && nodes.stream().anyMatch(this::isCheap);
  }

  private boolean isCheap(N node) {
    return !tree.isResult(node) && !(tree instanceof CostlyTree<N> costly && costly.isCostly(node));
  }

  private List<N> cheap(List<N> nodes) {
    return nodes.stream().filter(this::isCheap).toList();
  }

  private List<N> deepen(List<N> nodes) {
    List<N> deeper = new ArrayList<>();
    for (N node : nodes) {
      if (deeper.size() < mostNodes && isCheap(node)) {
        deeper.addAll(expand(node, top));
      } else {
        deeper.add(node);
      }
    }
    return deeper;
  }

  private List<N> expand(N node, Tally tally) {
    if (stopped) {
      throw new CancellationException();
    }
    List<N> children = new ArrayList<>();
    tally.countExpansion(tree.level(node), expander.expand(node, children));
    children.forEach(child -> tally.countChild(tree.level(child)));
    return children;
  }

  /**
   * About how many cheap nodes lie at or below these: Knuth's estimate of a backtrack tree, with a
   * sample of each generation in place of one path. Too low for a very deep tree.
   */
  private double estimate(List<N> nodes) {
    Tally unused = new Tally(tree.depth());
    double total = 0;
    double weight = 1;
    List<N> generation = cheap(nodes);
    while (!generation.isEmpty() && unused.expanded() < MOST_SAMPLED) {
      int size = generation.size();
      int sample = Math.min(SAMPLE, size);
      total += weight * size;
      List<N> next = new ArrayList<>();
      int taken = 0;
      for (; taken < sample && next.size() < mostNodes; taken++) {
        int index = (int) (((long) taken * size + scramble(unused.expanded()) % size) / sample);
        next.addAll(cheap(expand(generation.get(sample == size ? taken : index), unused)));
      }
      weight *= (double) size / taken;
      generation = next;
    }
    return total;
  }

  /**
   * Deals results and subtrees apart, in rounds of one node to each shard. Each round starts at a
   * scrambled shard, lest one shard get every first child of a regular tree.
   */
  private List<N> deal(List<N> nodes, Shard shard) {
    List<N> mine = new ArrayList<>();
    int results = 0;
    int subtrees = 0;
    for (N node : nodes) {
      int place = tree.isResult(node) ? results++ : subtrees++;
      if ((place + scramble(place / shard.count())) % shard.count() == shard.index()) {
        mine.add(node);
      }
    }
    return mine;
  }

  private static long scramble(long round) {
    long bits = round * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    return (bits ^ (bits >>> 27)) >>> 32;
  }
}
