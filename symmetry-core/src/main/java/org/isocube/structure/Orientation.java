package org.isocube.structure;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.isocube.clause.AtMost;
import org.isocube.clause.Literals;

/**
 * Picks a reference literal for each variable whose two literals the formula tells apart. An XOR
 * over reference literals needs one vertex, and looks the same whatever signs the encoder chose.
 *
 * <p>Literals are told apart by a few rounds of hashed colour refinement on the constraints other
 * than XORs. Any choice is sound. This one is kept by every symmetry of those constraints, so it
 * hides none.
 */
final class Orientation {
  /** A variable that these rounds miss only gets the larger gadget. */
  private static final int ROUNDS = 3;

  private static final long CLAUSE = 1;
  private static final long AT_MOST_ONE = 2;

  private Orientation() {}

  static void choose(Formula formula, boolean valueSymmetry) {
    long[] colours = new long[2 * formula.variables()];
    for (int round = 0; valueSymmetry && round < ROUNDS; round++) {
      long[] next = new long[colours.length];
      for (int literal = 0; literal < colours.length; literal++) {
        next[literal] = mix(colours[literal] + mix(colours[Literals.not(literal)]));
      }
      spread(formula.clauses.all(), CLAUSE, colours, next);
      spread(formula.atMostOnes, AT_MOST_ONE, colours, next);
      for (AtMost constraint : formula.atMosts) {
        int[] pairs = Arrays.stream(constraint.literals()).map(Literals::pairOf).toArray();
        spread(List.of(pairs), AT_MOST_ONE + constraint.bound(), colours, next);
      }
      colours = next;
    }
    for (int literal = 0; literal < colours.length; literal++) {
      if (valueSymmetry
          ? colours[literal] < colours[Literals.not(literal)]
          : !Literals.negated(literal)) {
        formula.reference.set(literal);
      }
    }
  }

  /** The positive literals of the constraint's variables that have no reference literal. */
  static int[] flippable(Formula formula, Xor xor) {
    return Arrays.stream(xor.literals())
        .filter(l -> !formula.reference.get(l) && !formula.reference.get(Literals.not(l)))
        .toArray();
  }

  private static void spread(Collection<int[]> constraints, long kind, long[] from, long[] to) {
    for (int[] constraint : constraints) {
      long colour = kind;
      for (int literal : constraint) {
        colour += mix(from[literal]);
      }
      colour = mix(colour);
      for (int literal : constraint) {
        to[literal] += colour;
      }
    }
  }

  private static long mix(long value) {
    return HashCommon.murmurHash3(value + 1);
  }
}
