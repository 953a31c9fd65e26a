package org.isocube.search;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.UnionFind;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.SetOrbit;

/**
 * The first key of the order on copies. A flag is a copy, with a value where the group permutes the
 * values of all variables together. Each orbit of Aut(U_j) on (flag, pair) has an arbitrary weight,
 * a flag's key is the sum over the assigned pairs, and a copy's key is that of its best flag. For
 * graphs this is a vertex's degree. Sums are linear, so a block can be given up half assigned.
 *
 * <p>The search keeps a row of leads for each flag of copy 0, which is the block just assigned: how
 * far each other flag is ahead of it. A lead starts as low as the block's values can make it and
 * only grows. Once every row has a positive lead, copy 0 is not canonical. Immutable.
 */
final class CopyWeights {
  /** The most entries worth a table. Beyond it all keys are equal. */
  private static final int MAX_ENTRIES = 1 << 21;

  /** The most values worth flags. */
  private static final int MAX_FLAGS = 8;

  private final int values;
  private final int blockStart;

  /** The flags of one copy. Flag f belongs to copy f / flags. */
  private final int flags;

  /** The flags of all copies. */
  private final int row;

  /** What each pair adds to each lead. */
  private final int[][] gains;

  private final int[] lowest;

  CopyWeights(
      SetOrbit copies, int[][] onPairs, int blockStart, int assigned, int values, boolean wanted) {
    this.values = values;
    this.blockStart = blockStart;
    int pairs = assigned * values;
    flags = copies.size() > 1 && permutesValuesTogether(onPairs, pairs) ? values : 1;
    row = copies.size() * flags;
    lowest = new int[flags * row];
    gains = new int[pairs][];
    if (!wanted || copies.size() == 1 || (long) lowest.length * pairs > MAX_ENTRIES) {
      Arrays.fill(gains, lowest);
      return;
    }
    UnionFind orbitals = orbitals(copies, onPairs, pairs);
    // Small enough that no lead overflows.
    int range = (1 << 29) / assigned;
    for (int pair = 0; pair < pairs; pair++) {
      gains[pair] = new int[lowest.length];
      for (int i = 0; i < lowest.length; i++) {
        gains[pair][i] =
            weight(orbitals.find(i % row * pairs + pair), range)
                - weight(orbitals.find(i / row * pairs + pair), range);
      }
    }
    for (int v = blockStart; v < assigned; v++) {
      startLow(v);
    }
  }

  private boolean permutesValuesTogether(int[][] onPairs, int pairs) {
    boolean permutes = false;
    for (int[] generator : onPairs) {
      for (int pair = 0; pair < pairs; pair++) {
        if (generator[pair] % values != generator[pair % values] % values) {
          return false;
        }
        permutes |= generator[pair] % values != pair % values;
      }
    }
    return permutes && values <= MAX_FLAGS;
  }

  private UnionFind orbitals(SetOrbit copies, int[][] onPairs, int pairs) {
    UnionFind orbitals = new UnionFind(row * pairs);
    int[] all = Dense.identity(pairs);
    for (int[] generator : onPairs) {
      int[] onCopies = copies.action(PairGraph.onVariables(generator, values));
      int[] moved = Dense.support(generator, pairs);
      for (int flag = 0; flag < row; flag++) {
        int image = onCopies[flag / flags] * flags + generator[flag % flags] % flags;
        for (int pair : image == flag ? moved : all) {
          orbitals.union(flag * pairs + pair, image * pairs + generator[pair]);
        }
      }
    }
    return orbitals;
  }

  private static int weight(int orbital, int range) {
    return Math.floorMod(HashCommon.murmurHash3(orbital + 1), range);
  }

  private void startLow(int variable) {
    for (int i = 0; i < lowest.length; i++) {
      int least = Integer.MAX_VALUE;
      for (int value = 0; value < values; value++) {
        least = Math.min(least, gains[variable * values + value][i]);
      }
      lowest[i] += least;
      for (int value = 0; value < values; value++) {
        gains[variable * values + value][i] -= least;
      }
    }
  }

  /** Whether the group permutes the values of all assigned variables together. */
  boolean hasValueFlags() {
    return flags > 1;
  }

  /** The length of an array of leads. */
  int leads() {
    return lowest.length;
  }

  int digest() {
    return Arrays.deepHashCode(gains);
  }

  /** Writes the leads before the block is assigned, and returns whether copy 0 may still win. */
  boolean start(char[] assignment, int[] leads) {
    System.arraycopy(lowest, 0, leads, 0, lowest.length);
    for (int v = 0; v < blockStart && row > 1; v++) {
      int[] gain = gains[v * values + assignment[v]];
      for (int i = 0; i < gain.length; i++) {
        leads[i] += gain[i];
      }
    }
    return unbeatenRow(leads) >= 0;
  }

  /** Writes the leads after one more variable of the block, and returns the same. */
  boolean add(int index, int value, int[] before, int[] after) {
    int[] gain = gains[(blockStart + index) * values + value];
    int signs = 0;
    for (int i = 0; i < gain.length; i++) {
      int lead = before[i] + gain[i];
      after[i] = lead;
      signs |= -lead;
    }
    return signs >= 0 || (flags > 1 && unbeatenRow(after) >= 0);
  }

  /** Lists the copies that share the best key, once copy 0 has it, and returns their number. */
  int ties(int[] leads, int[] ties) {
    int start = flags == 1 ? 0 : unbeatenRow(leads);
    int count = 0;
    for (int copy = 0; copy < ties.length; copy++) {
      int best = leads[start++];
      for (int flag = 1; flag < flags; flag++) {
        best = Math.max(best, leads[start++]);
      }
      ties[count] = copy;
      count += best == 0 ? 1 : 0;
    }
    return count;
  }

  /** The start of the first row without a positive lead, or -1. */
  private int unbeatenRow(int[] leads) {
    for (int start = 0; start < leads.length; start += row) {
      int signs = 0;
      for (int i = start; i < start + row; i++) {
        signs |= -leads[i];
      }
      if (signs >= 0) {
        return start;
      }
    }
    return -1;
  }
}
