package org.isocube.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isocube.clause.AtMost;
import org.isocube.clause.Literals;

/**
 * The state of a recovery. Invariant: the solutions of these constraints are exactly the original
 * formula's solutions, projected on the variables that are not dropped.
 */
final class Formula {
  Clauses clauses;

  /** At-most-one constraints that are too wide to be written as binary clauses. */
  final Set<int[]> atMostOnes = Clauses.newSet();

  /** Those with a larger bound, or with guards. */
  final List<AtMost> atMosts = new ArrayList<>();

  final List<Xor> xors = new ArrayList<>();

  /** Literals that stand for their variable in XOR constraints; see {@link Orientation}. */
  final BitSet reference = new BitSet();

  /** Variables that may not be dropped: the caller's, and those in cardinality constraints. */
  final BitSet frozen = new BitSet();

  final BitSet dropped = new BitSet();

  /** Dropped variables that the others may leave a choice. */
  final BitSet undetermined = new BitSet();

  /** Dropped variables that can all be false in an extension of any solution. */
  final BitSet spare = new BitSet();

  final int counters;
  int gates;
  int ladders;
  int splitClauses;
  int xorChains;

  /** XOR chains that were left whole in order to show their sign flips. */
  int keptXorChains;

  /** Takes the constraints in their canonical form. */
  Formula(Cardinalities counters, int[] keep) {
    clauses = new Clauses(counters.clauses());
    this.counters = counters.counters();
    for (int variable : counters.dropped()) {
      drop(variable, false);
    }
    for (AtMost constraint : counters.constraints()) {
      constraint.addVariables(frozen);
      if (constraint.bound() == 1 && constraint.unless().length == 0) {
        atMostOnes.add(
            IntStream.of(constraint.literals()).map(Literals::pairOf).sorted().toArray());
      } else {
        atMosts.add(constraint);
      }
    }
    for (int variable : keep) {
      frozen.set(variable);
    }
  }

  int variables() {
    return clauses.variables();
  }

  /** Whether a variable has the least that any rule asks: it is free to go, and has both signs. */
  boolean droppable(int variable) {
    int literal = Literals.pairOf(variable);
    return clauses.count(literal) > 0
        && clauses.count(Literals.not(literal)) > 0
        && !frozen.get(variable);
  }

  void drop(int variable, boolean determined) {
    dropped.set(variable);
    undetermined.set(variable, !determined);
  }
}
