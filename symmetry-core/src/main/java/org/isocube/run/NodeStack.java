package org.isocube.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.isocube.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that wait in a depth-first walk: the next one on top, the shallowest at the bottom. Lists
 * go in and come out in depth-first order.
 *
 * @param <N> the nodes
 */
public final class NodeStack<N> {
  private final ArrayDeque<N> nodes = new ArrayDeque<>();

  public boolean isEmpty() {
    return nodes.isEmpty();
  }

  public int size() {
    return nodes.size();
  }

  public void push(N node) {
    nodes.addFirst(node);
  }

  public void pushAll(List<N> list) {
    for (int i = list.size() - 1; i >= 0; i--) {
      nodes.addFirst(list.get(i));
    }
  }

  /** Puts a node where the tree wants it in a run that keeps no order. */
  public void place(N node, Tree<N> tree) {
    if (tree.canWait(node)) {
      nodes.addLast(node);
    } else {
      nodes.addFirst(node);
    }
  }

  public @Nullable N pop() {
    return nodes.pollFirst();
  }

  /** Removes up to {@code most} nodes from the top. */
  public List<N> pop(int most) {
    List<N> top = new ArrayList<>(Math.min(most, size()));
    while (top.size() < most && !isEmpty()) {
      top.add(nodes.removeFirst());
    }
    return top;
  }

  /** The level of the bottom node, or {@link Workers#NO_SPARE} if there is none. */
  public int bottomLevel(Tree<N> tree) {
    return isEmpty() ? Workers.NO_SPARE : tree.level(nodes.getLast());
  }

  /**
   * Removes a thief's share: half of the nodes at the bottom that have one level. They root the
   * largest subtrees, so thefts stay rare.
   */
  public List<N> steal(Tree<N> tree) {
    int level = bottomLevel(tree);
    int peers = 0;
    Iterator<N> upwards = nodes.descendingIterator();
    while (upwards.hasNext() && tree.level(upwards.next()) == level) {
      peers++;
    }
    List<N> share = new ArrayList<>();
    while (2 * share.size() < peers) {
      share.add(nodes.removeLast());
    }
    Collections.reverse(share);
    return share;
  }

  public void copyTo(List<N> list) {
    list.addAll(nodes);
  }
}
