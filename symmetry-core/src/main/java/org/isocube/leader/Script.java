package org.isocube.leader;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The operations by which a {@link LeaderSearch} compares images with one assignment. They depend
 * on that assignment alone, and not on the branch, so they are written once, as far as needed.
 *
 * <p>It keeps a partition of the slots into parts. Permutations within the parts change no position
 * compared so far, and neither do the levels of the chain that are still to come.
 */
final class Script {
  /** Compare a position. Arguments: the position, and 1 if no later operation moves its slots. */
  static final int COMPARE = 0;

  /**
   * Sort a part by a stretch of a row, and compare that. Arguments: its first position, the part's
   * start and end, and twice the stretch's leading true literals, plus 1 if more follow.
   */
  static final int SORT = 1;

  /** Only sort, since other parts' positions lie between. The same arguments. */
  static final int ARRANGE = 2;

  /** Try each member of a part in its first slot. Arguments: none, the part's start and end. */
  static final int BRANCH = 3;

  /** Try each coset of a level of the chain. Argument: the level. */
  static final int COSETS = 4;

  /** The numbers of one operation: its kind and four arguments. */
  static final int WIDTH = 5;

  int[] operations = new int[64 * WIDTH];
  int length;

  /** For each slot, the start and end of its part. */
  final int[] starts;

  private final int[] ends;
  private final OrderedGroup group;
  private final int[] cellStarts;
  private final int[] cellEnds;

  /** For each slot, the end of the row by which it was last arranged. */
  private final int[] arrangedFor;

  private byte[] values = {};
  private int position;
  private int positions;
  private int level;

  Script(OrderedGroup group) {
    this.group = group;
    TwinCells cells = group.cells;
    cellStarts = new int[cells.points().length];
    cellEnds = new int[cellStarts.length];
    Arrays.setAll(cellStarts, slot -> cells.start(cells.cellAt(slot)));
    Arrays.setAll(cellEnds, slot -> cells.start(cells.cellAt(slot) + 1));
    starts = cellStarts.clone();
    ends = cellEnds.clone();
    arrangedFor = new int[starts.length];
  }

  /** Starts on an assignment. An open literal counts as true. */
  void start(byte[] assignment, boolean whole) {
    values = assignment;
    System.arraycopy(cellStarts, 0, starts, 0, starts.length);
    System.arraycopy(cellEnds, 0, ends, 0, ends.length);
    Arrays.fill(arrangedFor, 0);
    length = 0;
    position = 0;
    level = 0;
    positions = group.literals.length;
    // An image can win only where the assignment has a false literal.
    while (!whole && positions > 0 && values[group.literals[positions - 1]] >= 0) {
      positions--;
    }
  }

  /** Appends an operation, or returns false at the end. */
  boolean extend(boolean whole) {
    if (position >= positions && !(whole && level < group.levels.size())) {
      return false;
    }
    if (level < group.levelsNeeded[position]) {
      return add(COSETS, level++, 0, 0, 0);
    }
    int last = group.from[position + 1] - 1;
    for (int k = group.from[position]; k < last; k++) {
      if (!isAlone(group.slots[k])) {
        return branch(group.slots[k]);
      }
    }
    if (last < group.from[position] || isAlone(group.slots[last])) {
      return add(COMPARE, position++, 1, 0, 0);
    }
    int slot = group.slots[last];
    return arrangedFor[slot] == group.rowEnds[position]
        ? add(COMPARE, position++, 0, 0, 0)
        : sort(slot);
  }

  private boolean isAlone(int slot) {
    return ends[slot] - starts[slot] == 1;
  }

  private boolean branch(int slot) {
    int start = starts[slot];
    add(BRANCH, 0, start, ends[slot], 0);
    split(start, start + 1);
    return true;
  }

  /** Sorts a slot's part if the rest of the row goes through all of it in order. */
  private boolean sort(int slot) {
    int start = starts[slot];
    int end = ends[slot];
    int rowEnd = group.rowEnds[position];
    int next = start;
    int leading = 0;
    int trues = 0;
    int at = position;
    for (; at < rowEnd && next < end; at++) {
      int last = group.slots[group.from[at + 1] - 1];
      if (last == next) {
        int truth = values[group.literals[at]] >= 0 ? 1 : 0;
        leading += leading == next - start ? truth : 0;
        trues += truth;
        next++;
      } else if (starts[last] == start) {
        break;
      }
    }
    if (next < end) {
      return branch(slot);
    }
    if (at - position == end - start) {
      add(SORT, position, start, end, 2 * leading + (trues > leading ? 1 : 0));
      position = at;
    } else {
      add(ARRANGE, position, start, end, 0);
      Arrays.fill(arrangedFor, start, end, rowEnd);
    }
    split(start, start + leading);
    return true;
  }

  private void split(int start, int middle) {
    int end = ends[start];
    if (start < middle && middle < end) {
      Arrays.fill(ends, start, middle, middle);
      Arrays.fill(starts, middle, end, middle);
    }
  }

  private boolean add(int kind, int a, int b, int c, int d) {
    operations = IntArrays.grow(operations, length + WIDTH);
    operations[length] = kind;
    operations[length + 1] = a;
    operations[length + 2] = b;
    operations[length + 3] = c;
    operations[length + 4] = d;
    length += WIDTH;
    return true;
  }
}
