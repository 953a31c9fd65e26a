package org.isocube.canon.engine.refine;

import org.isocube.canon.group.Scratch;

/**
 * The trace of the first path, node by node, and the comparison of another node's trace with it
 * while that one arises. Traces are ordered lexicographically, and the greater is the better.
 */
public final class Trace {
  /** What to do with the entries of a node. */
  public enum Mode {
    /** They replace the first path's. */
    WRITE,
    /** Refinement stops at the first that differs from the first path's. */
    MATCH,
    /** Refinement stops if they are worse than the first path's; better ones replace those. */
    IMPROVE,
    /** They only go into the digest. */
    DIGEST
  }

  private long[] entries = Scratch.NO_LONGS;
  private int[] starts = new int[2];
  private Mode mode = Mode.DIGEST;
  private int at;

  /** The sign of the latest node's trace against the first path's. */
  public int sign;

  public long digest;

  /** Starts a child of a node at this depth. */
  public void begin(Mode mode, int depth) {
    this.mode = mode;
    at = mode == Mode.DIGEST ? 0 : starts[depth];
    sign = 0;
  }

  /** Returns whether refinement should go on. */
  public boolean add(long entry) {
    if (mode == Mode.DIGEST) {
      digest = Mixer.mix(digest ^ entry);
      return true;
    }
    if (mode != Mode.WRITE) {
      if (entry == entries[at]) {
        at++;
        return true;
      }
      sign = entry > entries[at] ? 1 : -1;
      if (sign < 0 || mode == Mode.MATCH) {
        return false;
      }
      mode = Mode.WRITE;
    }
    if (at == entries.length) {
      entries = Scratch.keep(entries, at + 1);
    }
    entries[at++] = entry;
    return true;
  }

  /** Ends the child with an entry below all others, so that no trace is a prefix of another. */
  public boolean end(int depth, int cells) {
    boolean kept = add(Long.MIN_VALUE + cells);
    if (mode == Mode.WRITE) {
      starts = Scratch.keep(starts, depth + 2);
      starts[depth + 1] = at;
    }
    return kept;
  }
}
