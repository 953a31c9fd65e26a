package org.isocube.run;

import java.util.ArrayList;
import java.util.List;
import org.isocube.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The frontier of one process as a ring of segments in depth-first order, and the rules that say
 * where a thread works next. Used under the pool's lock.
 *
 * <p>Plain work stealing sends a thief far ahead, where its results pile up until the output gets
 * there. So a thread gives its segment up after a quantum of results, and starts again at the first
 * node that nobody works on. It steals only when there is none, and it waits rather than work
 * behind more than a window of results.
 *
 * @param <N> the nodes
 */
final class Segments<N> {
  /** A quantum holds about this many assigned variables, within the next two bounds. */
  private static final int QUANTUM_VALUES = 1 << 17;

  private static final int LEAST_QUANTUM = 32;
  private static final int MOST_QUANTUM = 2048;

  /** Quanta in the window, for each thread: enough to outlast a thread's loss of its core. */
  private static final int WINDOW_QUANTA = 16;

  /** With this many windows of results held in all, only the first segment is worked on. */
  private static final int MOST_WINDOWS = 4;

  private final Tree<N> tree;
  private final boolean ordered;

  /** Nodes take turns within one segment only, so a first-result run leaves none unowned. */
  private final boolean claimsAll;

  private final int quantum;
  private final long window;
  private final Segment<N> ring = new Segment<>();

  Segments(Routing<N> routing, int threads) {
    tree = routing.tree();
    ordered = routing.ordered();
    int size = Math.max(LEAST_QUANTUM, Math.min(MOST_QUANTUM, QUANTUM_VALUES / (tree.depth() + 1)));
    claimsAll = routing.delivery() == Delivery.FIRST;
    quantum = claimsAll ? 1 : size;
    window = (long) WINDOW_QUANTA * threads * size;
  }

  int quantum() {
    return quantum;
  }

  void addFirst(List<N> nodes) {
    if (!nodes.isEmpty()) {
      ring.append().waiting.pushAll(nodes);
    }
  }

  /** A new segment for an idle thread, of at most {@code most} nodes unless they are stolen. */
  @Nullable Segment<N> claim(int most) {
    long ahead = 0;
    Segment<N> end = ring.next;
    boolean crowded = held() >= MOST_WINDOWS * window;
    for (; end != ring && ahead < window && (!crowded || end == ring.next); end = end.next) {
      if (end.owner == null && !end.waiting.isEmpty()) {
        assert end.results.isEmpty() : "results would follow nodes that come after them";
        Segment<N> claimed = end.previous.append();
        claimed.waiting.pushAll(end.waiting.pop(claimsAll ? Integer.MAX_VALUE : most));
        if (end.waiting.isEmpty()) {
          end.unlink();
        }
        return claimed;
      }
      synchronized (end) {
        ahead += end.results.size();
      }
    }
    return crowded ? null : stealBefore(end);
  }

  private @Nullable Segment<N> stealBefore(Segment<N> end) {
    for (Segment<N> victim = shallowest(end); victim != null; victim = shallowest(end)) {
      List<N> share = steal(victim);
      if (!share.isEmpty()) {
        Segment<N> claimed = victim.append();
        claimed.waiting.pushAll(share);
        return claimed;
      }
    }
    return null;
  }

  private List<N> steal(Segment<N> victim) {
    synchronized (victim) {
      return victim.waiting.steal(tree);
    }
  }

  /** The segment before {@code end} with the shallowest waiting node. Watches those with none. */
  private @Nullable Segment<N> shallowest(Segment<N> end) {
    Segment<N> best = null;
    int bestLevel = Workers.NO_SPARE;
    for (Segment<N> segment = ring.next; segment != end; segment = segment.next) {
      synchronized (segment) {
        int level = segment.waiting.bottomLevel(tree);
        segment.watched |= level == Workers.NO_SPARE;
        if (level < bestLevel) {
          best = segment;
          bestLevel = level;
        }
      }
    }
    return best;
  }

  /** The least level at the bottom of a stack, or {@link Workers#NO_SPARE}. */
  int spareLevel() {
    int level = Workers.NO_SPARE;
    for (Segment<N> segment = ring.next; segment != ring; segment = segment.next) {
      synchronized (segment) {
        level = Math.min(level, segment.waiting.bottomLevel(tree));
      }
    }
    return level;
  }

  List<N> giveAway() {
    Segment<N> victim = shallowest(ring);
    return victim == null ? List.of() : steal(victim);
  }

  /**
   * Takes a segment back from its owner, and joins short runs of results to keep the ring small.
   */
  void release(Segment<N> segment) {
    assert segment != ring && segment.next.previous == segment : "not in the ring";
    assert segment.current == null : "a node would be lost";
    segment.owner = null;
    if (!segment.waiting.isEmpty()) {
      segment.append().waiting = segment.waiting;
      segment.waiting = new NodeStack<>();
    }
    join(segment, segment.next);
    join(segment.previous, segment);
  }

  private void join(Segment<N> front, Segment<N> back) {
    if (back == ring || !back.isFinished() || back.results.size() >= quantum) {
      return;
    }
    if (back.results.isEmpty()) {
      back.unlink();
    } else if (front != ring && front.isFinished()) {
      front.results.addAll(back.results);
      back.unlink();
    }
  }

  private long held() {
    long held = 0;
    for (Segment<N> segment = ring.next; segment != ring; segment = segment.next) {
      synchronized (segment) {
        held += segment.results.size();
      }
    }
    return held;
  }

  /** Removes the results that have no work in front of them; all, if order does not matter. */
  List<N> drain() {
    List<N> drained = new ArrayList<>();
    for (Segment<N> segment = ring.next; segment != ring; segment = segment.next) {
      synchronized (segment) {
        drained.addAll(segment.results);
        segment.results.clear();
      }
      if (segment.isFinished()) {
        segment.unlink();
      } else if (ordered) {
        break;
      }
    }
    return drained;
  }

  /** Adds the owners' counts to the tally, and all nodes to the list if there is one. */
  void copyTo(Tally tally, @Nullable List<N> nodes) {
    for (Segment<N> segment = ring.next; segment != ring; segment = segment.next) {
      synchronized (segment) {
        if (segment.owner != null) {
          tally.add(segment.owner);
        }
        if (nodes != null) {
          nodes.addAll(segment.results);
          if (segment.current != null) {
            nodes.add(segment.current);
          }
          segment.waiting.copyTo(nodes);
        }
      }
    }
  }
}
