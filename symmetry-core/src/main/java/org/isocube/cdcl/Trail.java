package org.isocube.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A partial assignment, in the order of its making, with each literal's level and reason. */
public final class Trail {
  /** The reason of a decision or an assumption, and the lack of a conflict. */
  static final int NONE = -1;

  /** By literal: 1 if true, -1 if false, 0 if open. */
  final byte[] values;

  final int[] literals;

  // By variable, which is a literal's half.
  final int[] levels;
  final int[] reasons;
  final int[] positions;

  /** Where each level from 1 on starts. */
  final IntArrayList starts = new IntArrayList();

  int size;

  /** The literals before this position have been propagated. */
  int head;

  /** The work done so far, about one step for each watch visited. */
  long steps;

  long conflicts;

  Trail(int variables) {
    values = new byte[2 * variables];
    literals = new int[variables];
    levels = new int[variables];
    reasons = new int[variables];
    positions = new int[variables];
  }

  /** By literal: 1 if true, -1 if false, 0 if open. Shared: do not change it. */
  public byte[] values() {
    return values;
  }

  /** The work of the solver so far, which is the same on every machine. */
  public long steps() {
    return steps;
  }

  public long conflicts() {
    return conflicts;
  }

  int level() {
    return starts.size();
  }

  void assign(int literal, int reason) {
    assert values[literal] == 0 : "assigned twice";
    values[literal] = 1;
    values[literal ^ 1] = -1;
    levels[literal >> 1] = starts.size();
    reasons[literal >> 1] = reason;
    positions[literal >> 1] = size;
    literals[size++] = literal;
  }

  // A reason is a clause's place in the arena, or one of these two kinds of negative number.

  static int binaryReason(int otherLiteral) {
    return -2 - 2 * otherLiteral;
  }

  static int counterReason(int constraint) {
    return -3 - 2 * constraint;
  }

  static boolean isBinary(int reason) {
    return (reason & 1) == 0;
  }

  /** The literal of a binary reason, or the constraint of a counter's. */
  static int payload(int reason) {
    return (-2 - reason) >> 1;
  }
}
