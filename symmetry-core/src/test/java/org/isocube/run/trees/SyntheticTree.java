package org.isocube.run.trees;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.isocube.run.Tally;
import org.isocube.tree.Expander;
import org.isocube.tree.Tree;

/** Trees of any shape for testing schedulers, with a plain walk as their oracle. */
public class SyntheticTree implements Tree<SyntheticTree.Node> {
  /** The id is unique in the tree, or random enough to be. */
  public record Node(int level, long id, boolean result) {}

  /** The results in depth-first order, and the counts. */
  public record Walk(List<Node> results, Tally tally) {}

  private final int depth;
  private final BiConsumer<Node, List<Node>> shape;

  public SyntheticTree(int depth, BiConsumer<Node, List<Node>> shape) {
    this.depth = depth;
    this.shape = shape;
  }

  /** Every inner node has {@code width} children. */
  public static SyntheticTree full(int depth, int width) {
    return new SyntheticTree(
        depth,
        (node, children) -> {
          for (int i = 0; i < width; i++) {
            children.add(new Node(node.level + 1, node.id * width + i, node.level + 1 == depth));
          }
        });
  }

  /**
   * Uneven: dead ends, and one child in eight an early result. About (7 width / 16)^depth nodes.
   */
  public static SyntheticTree random(long seed, int depth, int width) {
    return new SyntheticTree(
        depth,
        (node, children) -> {
          SplittableRandom random = new SplittableRandom(node.id ^ seed);
          int level = node.level + 1;
          for (int i = level <= 2 ? width : random.nextInt(width + 1); i > 0; i--) {
            boolean result = level == depth || random.nextInt(8) == 0;
            children.add(new Node(level, random.nextLong(), result));
          }
        });
  }

  /** A path, with a result before it and a small subtree after it at every level. */
  public static SyntheticTree comb(int depth) {
    return new SyntheticTree(
        depth,
        (node, children) -> {
          int level = node.level + 1;
          children.add(new Node(level, node.id + 1, true));
          if (node.id == 0 && level < depth) {
            children.add(new Node(level, 0, false));
            children.add(new Node(level, 2, false));
          }
        });
  }

  /** The same tree, with an action before each expansion. */
  public SyntheticTree before(Consumer<Node> action) {
    return new SyntheticTree(
        depth,
        (node, children) -> {
          action.accept(node);
          shape.accept(node, children);
        });
  }

  /** Waits until a count of expansions stands still, or has run away. Returns true. */
  public static boolean settles(AtomicLong expanded) {
    for (long seen = -1; seen != expanded.get() && seen < 1_000_000; ) {
      seen = expanded.get();
      for (int i = 0; i < 20; i++) {
        LockSupport.parkNanos(10_000_000);
      }
    }
    return true;
  }

  public Walk walk() {
    Walk walk = new Walk(new ArrayList<>(), new Tally(depth));
    Deque<Node> stack = new ArrayDeque<>(List.of(root()));
    while (!stack.isEmpty()) {
      Node node = stack.pop();
      if (node.result) {
        walk.results.add(node);
        walk.tally.countResult(node.level);
        continue;
      }
      List<Node> children = new ArrayList<>();
      walk.tally.countExpansion(node.level, expand(node, children));
      for (int i = children.size() - 1; i >= 0; i--) {
        walk.tally.countChild(children.get(i).level);
        stack.push(children.get(i));
      }
    }
    return walk;
  }

  protected long expand(Node node, List<Node> children) {
    shape.accept(node, children);
    return children.size() + 1;
  }

  @Override
  public Node root() {
    return new Node(0, 0, depth == 0);
  }

  @Override
  public boolean isResult(Node node) {
    return node.result;
  }

  @Override
  public int level(Node node) {
    return node.level;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public Expander<Node> newExpander() {
    return this::expand;
  }

  @Override
  public void write(Node node, DataOutput out) throws IOException {
    out.writeShort(node.level);
    out.writeLong(node.id);
    out.writeBoolean(node.result);
  }

  @Override
  public Node read(DataInput in) throws IOException {
    return new Node(in.readShort(), in.readLong(), in.readBoolean());
  }

  @Override
  public String identity() {
    return "synthetic " + depth;
  }
}
