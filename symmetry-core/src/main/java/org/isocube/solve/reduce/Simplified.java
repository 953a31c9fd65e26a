package org.isocube.solve.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.propagate.PartialAssignment;
import org.isocube.solve.backend.Model;

/**
 * What is left of a formula under some literals, on renumbered variables. Variables that no longer
 * occur are gone: they would be very symmetric, to no purpose. Immutable.
 */
public final class Simplified {
  private final Cnf formula;
  private final int[] assigned;
  private final int[] pure;

  /** For each variable of {@link #formula}, from 1, its original number. */
  private final int[] original;

  private Simplified(Cnf formula, int[] assigned, int[] pure, int[] original) {
    this.formula = formula;
    this.assigned = assigned;
    this.pure = pure;
    this.original = original;
  }

  /** The formula as it is, with its own numbers. */
  public static Simplified unchanged(Cnf cnf) {
    return new Simplified(
        cnf, new int[0], new int[0], IntStream.rangeClosed(0, cnf.variables()).toArray());
  }

  /** The formula without its unused variables. */
  static Simplified compact(Cnf cnf) {
    return under(new PartialAssignment(cnf, new BitSet()), new int[0]);
  }

  /** The formula after unit propagation and the elimination of pure literals. */
  public static Simplified of(Cnf cnf) {
    PartialAssignment values = new PartialAssignment(cnf, new BitSet());
    return values.propagateUnits()
        ? under(values, values.assignPureLiterals())
        : unchanged(Cnf.of(0, new int[0]));
  }

  private static Simplified under(PartialAssignment values, int[] pure) {
    Cnf cnf = values.rest();
    Cnf.Builder left = new Cnf.Builder();
    int[] number = new int[cnf.variables() + 1];
    IntArrayList original = IntArrayList.of(0);
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      for (int i = 0; i < cnf.length(clause); i++) {
        int literal = cnf.literal(clause, i);
        int variable = Math.abs(literal);
        if (number[variable] == 0) {
          number[variable] = original.size();
          original.add(variable);
        }
        left.literal(Integer.signum(literal) * number[variable]);
      }
      left.endClause();
    }
    int[] assigned =
        IntStream.range(1, number.length)
            .map(v -> v * values.value(v))
            .filter(l -> l != 0)
            .toArray();
    return new Simplified(left.build(0), assigned, pure, original.toIntArray());
  }

  public Cnf formula() {
    return formula;
  }

  /** The original literal that a literal of {@link #formula} stands for. */
  public int original(int literal) {
    return Integer.signum(literal) * original[Math.abs(literal)];
  }

  /** For each original variable its number in {@link #formula}, or 0 if it is gone. */
  public int[] numbers(int variables) {
    int[] numbers = new int[variables + 1];
    for (int variable = 1; variable < original.length; variable++) {
      numbers[original[variable]] = variable;
    }
    return numbers;
  }

  /** Original literals, each of which is pure under those before it. */
  public int[] pureLiterals() {
    return pure.clone();
  }

  /** How many variables were given a value. */
  public int assigned() {
    return assigned.length;
  }

  /** The model of the original formula that a model of {@link #formula} stands for. */
  public Model restore(Model model) {
    IntStream kept = IntStream.range(1, original.length).filter(model::holds).map(v -> original[v]);
    return new Model(IntStream.concat(Arrays.stream(assigned), kept).toArray());
  }
}
