package org.isocube.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the frontier: results, then the node being expanded, then nodes that wait. Its
 * monitor guards these three and its owner's tally; the pool's lock guards the rest. Without an
 * owner it holds results or waiting nodes, never both.
 *
 * @param <N> the nodes
 */
final class Segment<N> {
  List<N> results = new ArrayList<>();
  @Nullable N current;
  NodeStack<N> waiting = new NodeStack<>();

  /** An idle thread found nothing to steal here, and wants to hear when there is something. */
  boolean watched;

  /** The tally of the thread that works here. */
  @Nullable Tally owner;

  Segment<N> previous = this;
  Segment<N> next = this;

  /** Links a new segment in after this one, and returns it. */
  Segment<N> append() {
    Segment<N> added = new Segment<>();
    added.previous = this;
    added.next = next;
    next.previous = added;
    next = added;
    return added;
  }

  /** Leaves the ring. Its own links stay, so that a walk can go on from here. */
  void unlink() {
    previous.next = next;
    next.previous = previous;
  }

  /** Whether only results are left. */
  boolean isFinished() {
    return owner == null && waiting.isEmpty();
  }
}
