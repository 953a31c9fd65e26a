package org.isocube.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.clause.AtMost;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;

/**
 * What a {@link Recovery} leaves of a formula, in DIMACS literals and without a graph. Its
 * solutions are exactly the formula's, projected on the variables that are not dropped.
 *
 * @param xors an odd number of each one's literals is true
 */
public record Constraints(Cnf clauses, List<AtMost> atMosts, List<int[]> xors, BitSet dropped) {
  /** Flattens every chain of XORs, whatever sign flips that hides. */
  public static Constraints of(Cnf cnf, Hints hints) {
    Formula formula =
        Recovery.flatten(cnf, Cardinalities.of(cnf, hints).canonical(), false, new int[0]);
    List<AtMost> atMosts = new ArrayList<>(formula.atMosts);
    formula.atMostOnes.forEach(pairs -> atMosts.add(new AtMost(dimacs(pairs), 1, new int[0])));
    List<int[]> xors = new ArrayList<>();
    for (Xor xor : formula.xors) {
      int[] literals = dimacs(xor.literals());
      if (!xor.odd()) {
        literals[0] = -literals[0];
      }
      xors.add(literals);
    }
    return new Constraints(formula.clauses.toCnf(), atMosts, xors, formula.dropped);
  }

  private static int[] dimacs(int[] pairs) {
    return IntStream.of(pairs).map(Literals::literalOf).toArray();
  }
}
