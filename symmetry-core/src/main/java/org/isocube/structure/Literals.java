package org.isocube.structure;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** This package's literals, and sorted sets of them. */
final class Literals {
  /** Compares by content. {@code Arrays.hashCode} collides far too often on binary clauses. */
  static final Hash.Strategy<int[]> BY_CONTENT =
      new Hash.Strategy<>() {
        @Override
        public int hashCode(int[] literals) {
          int hash = literals.length;
          for (int literal : literals) {
            hash = HashCommon.murmurHash3(hash + literal);
          }
          return hash;
        }

        @Override
        public boolean equals(int @Nullable [] a, int @Nullable [] b) {
          return Arrays.equals(a, b);
        }
      };

  private Literals() {}

  static int fromDimacs(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }

  static int toDimacs(int literal) {
    return negated(literal) ? -variable(literal) : variable(literal);
  }

  static int positive(int variable) {
    return 2 * variable;
  }

  static int variable(int literal) {
    return literal >> 1;
  }

  static boolean negated(int literal) {
    return (literal & 1) != 0;
  }

  static int not(int literal) {
    return literal ^ 1;
  }

  static int[] pair(int a, int b) {
    return new int[] {Math.min(a, b), Math.max(a, b)};
  }

  /** The other literal of a binary clause. */
  static int other(int[] binary, int literal) {
    return binary[0] ^ binary[1] ^ literal;
  }

  static boolean contains(int[] sorted, int literal) {
    return Arrays.binarySearch(sorted, literal) >= 0;
  }

  /** Sorts in place, and returns the literals without repeats. */
  static int[] asSet(int[] literals) {
    Arrays.sort(literals);
    int size = 0;
    for (int literal : literals) {
      if (size == 0 || literal != literals[size - 1]) {
        literals[size++] = literal;
      }
    }
    return size == literals.length ? literals : Arrays.copyOf(literals, size);
  }

  static boolean repeatsVariable(int[] sorted) {
    for (int i = 1; i < sorted.length; i++) {
      if (variable(sorted[i]) == variable(sorted[i - 1])) {
        return true;
      }
    }
    return false;
  }
}
