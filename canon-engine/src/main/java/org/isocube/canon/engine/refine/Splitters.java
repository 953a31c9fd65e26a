package org.isocube.canon.engine.refine;

import org.isocube.canon.group.Scratch;

/** The cells that refinement has yet to split others by. Their order is part of the form. */
final class Splitters {
  /** The next splitter is the smallest among this many on top of the stack, as in Traces. */
  private static final int WINDOW = 8;

  private final Partition partition;
  private int[] stack = Scratch.NO_INTS;
  private int size;

  /** By cell: 1 if it is on the stack. */
  private int[] stacked = Scratch.NO_INTS;

  Splitters(Partition partition) {
    this.partition = partition;
  }

  void reset(int mostCells) {
    stack = Scratch.ints(stack, mostCells);
    stacked = Scratch.filled(stacked, partition.vertices, 0);
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    while (size > 0) {
      stacked[stack[--size]] = 0;
    }
  }

  void push(int cell) {
    stacked[cell] = 1;
    stack[size++] = cell;
  }

  /** The same as {@link #pushFragments} for two fragments. */
  void pushOneOf(int front, int back) {
    push(stacked[front] != 0 || partition.sizeOf[back] <= partition.sizeOf[front] ? back : front);
  }

  /**
   * Pushes the fragments of a split but one: the first if the cell was on the stack, else the first
   * of the largest, whose counts follow from the others' (Hopcroft).
   */
  void pushFragments(int first, int end) {
    int[] sizeOf = partition.sizeOf;
    int spared = first;
    if (stacked[first] == 0) {
      for (int cell = first; cell < end; cell += sizeOf[cell]) {
        spared = sizeOf[cell] > sizeOf[spared] ? cell : spared;
      }
    }
    for (int cell = first; cell < end; cell += sizeOf[cell]) {
      if (cell != spared) {
        push(cell);
      }
    }
  }

  int pop() {
    int[] sizeOf = partition.sizeOf;
    int top = --size;
    int chosen = top;
    int least = sizeOf[stack[top]];
    for (int i = top - 1; least > 1 && i >= 0 && i > top - WINDOW; i--) {
      if (sizeOf[stack[i]] < least) {
        least = sizeOf[stack[i]];
        chosen = i;
      }
    }
    int cell = stack[chosen];
    stack[chosen] = stack[top];
    stacked[cell] = 0;
    return cell;
  }
}
