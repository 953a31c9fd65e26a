package org.isocube.search;

import java.util.Arrays;
import org.isocube.canon.group.Dense;
import org.isocube.symmetry.SetOrbit;

/**
 * The images of the next block under Aut(U_j), with a transversal. An extension of a node is an
 * image and a code: the block's values after normalisation, in bit fields. Immutable.
 */
final class BlockImages {
  final SetOrbit orbit;

  /** The number of variables in the block. */
  final int length;

  /** The width of one value in a code. */
  final int valueBits;

  /** Whether no element of the group moves an extension, so that T2 always passes. */
  final boolean fixed;

  /** For each image, an element that takes the block there, on the pairs of U_(j+1). */
  private final int[][] transversal;

  /** For each image and each of its pairs, counted from the end of U_j, its part of the code. */
  private final long[][] codes;

  /**
   * For each image, what the element's inverse makes of each pair of U_j: a variable, then 16 bits
   * of value.
   */
  private final long[][] normalisers;

  private final int assignedPairs;
  private final int values;

  BlockImages(
      int assigned, int next, int variables, int values, int[][] onPairs, int[][] onVariables) {
    this.values = values;
    length = next - assigned;
    assignedPairs = assigned * values;
    valueBits = bitsFor(values);
    orbit = SetOrbit.of(Dense.range(assigned, next), onVariables);
    if (length * valueBits + bitsFor(size()) >= Long.SIZE - 1) {
      throw new IllegalArgumentException("a block of " + length + " variables is too large");
    }
    transversal = new int[size()][];
    codes = new long[size()][(variables - assigned) * values];
    normalisers = new long[size()][assignedPairs];
    for (int i = 0; i < size(); i++) {
      transversal[i] =
          i == 0
              ? Dense.identity(next * values)
              : Dense.apply(transversal[orbit.tree().parent(i)], onPairs[orbit.tree().label(i)]);
      for (int pair = 0; pair < assignedPairs; pair++) {
        normalisers[i][transversal[i][pair]] =
            (long) (pair / values) << Character.SIZE | (pair % values);
      }
      for (int pair = 0; pair < length * values; pair++) {
        codes[i][transversal[i][assignedPairs + pair] - assignedPairs] =
            (long) (pair % values) << (pair / values * valueBits);
      }
    }
    boolean moved = false;
    for (int[] generator : onPairs) {
      for (int pair = assignedPairs; pair < next * values; pair++) {
        moved |= generator[pair] != pair;
      }
    }
    fixed = !moved;
  }

  /** The bits that the numbers below {@code count} need. */
  static int bitsFor(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
  }

  int digest() {
    return Arrays.deepHashCode(transversal);
  }

  int size() {
    return orbit.size();
  }

  /** The pair that an image has where the normalised block has this index and value. */
  int pair(int image, int index, int value) {
    return transversal[image][assignedPairs + index * values + value];
  }

  /** The value that a code gives to an index of the block. */
  int value(long code, int index) {
    return (int) (code >>> (index * valueBits)) & ((1 << valueBits) - 1);
  }

  /** Writes what an assignment of U_j becomes when an image is moved onto the block. */
  void normalise(int image, char[] assignment, char[] normalised) {
    if (image == 0) {
      System.arraycopy(assignment, 0, normalised, 0, assignment.length);
      return;
    }
    long[] normaliser = normalisers[image];
    for (int v = 0; v < assignment.length; v++) {
      long target = normaliser[v * values + assignment[v]];
      normalised[(int) (target >> Character.SIZE)] = (char) target;
    }
  }

  /** The code of an extension's image under an element, which takes its image to {@code target}. */
  long apply(int image, long code, int[] element, int target) {
    int[] pairs = transversal[image];
    long[] parts = codes[target];
    long result = 0;
    for (int i = 0; i < length; i++) {
      result |= parts[element[pairs[assignedPairs + i * values + value(code, i)]] - assignedPairs];
    }
    return result;
  }
}
