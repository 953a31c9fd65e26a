package org.isocube.solve.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.clause.Occurrences;
import org.isocube.propagate.Propagator;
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
  static Simplified unchanged(Cnf cnf) {
    return new Simplified(
        cnf, new int[0], new int[0], IntStream.rangeClosed(0, cnf.variables()).toArray());
  }

  /** The formula without its unused variables. */
  static Simplified compact(Cnf cnf) {
    return under(cnf, new int[cnf.variables() + 1], new int[0]);
  }

  /** The formula after unit propagation and the elimination of pure literals. */
  public static Simplified of(Cnf cnf) {
    int[] values = new int[cnf.variables() + 1];
    if (IntStream.range(0, cnf.clauses()).anyMatch(clause -> cnf.length(clause) < 2)) {
      Propagator propagator = new Propagator(cnf);
      if (propagator.refuted()) {
        return unchanged(Cnf.of(0, new int[0]));
      }
      Arrays.setAll(values, variable -> variable == 0 ? 0 : propagator.value(variable));
    }
    return under(cnf, values, assignPureLiterals(cnf, values));
  }

  private static int[] assignPureLiterals(Cnf cnf, int[] values) {
    int[] count = new int[2 * cnf.variables()];
    boolean[] satisfied = new boolean[cnf.clauses()];
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      satisfied[clause] = isSatisfied(cnf, clause, values);
      for (int i = 0; i < cnf.length(clause) && !satisfied[clause]; i++) {
        count[Literals.pairOf(cnf.literal(clause, i))]++;
      }
    }
    IntArrayList pure = new IntArrayList();
    for (int pair = 0; pair < count.length; pair++) {
      if (count[pair] > 0 && count[pair ^ 1] == 0) {
        pure.add(pair);
      }
    }
    Occurrences occurrences = Occurrences.of(pure.isEmpty() ? Cnf.of(0) : cnf);
    IntArrayList order = new IntArrayList();
    while (!pure.isEmpty()) {
      int literal = Literals.literalOf(pure.popInt());
      if (values[Math.abs(literal)] != 0) {
        continue;
      }
      values[Math.abs(literal)] = Integer.signum(literal);
      order.add(literal);
      for (int at = 0; at < occurrences.count(Literals.pairOf(literal)); at++) {
        int clause = occurrences.clause(Literals.pairOf(literal), at);
        for (int i = 0; i < cnf.length(clause) && !satisfied[clause]; i++) {
          int pair = Literals.pairOf(cnf.literal(clause, i));
          if (--count[pair] == 0) {
            pure.add(pair ^ 1);
          }
        }
        satisfied[clause] = true;
      }
    }
    return order.toIntArray();
  }

  private static boolean isSatisfied(Cnf cnf, int clause, int[] values) {
    for (int i = 0; i < cnf.length(clause); i++) {
      int literal = cnf.literal(clause, i);
      if (values[Math.abs(literal)] == Integer.signum(literal)) {
        return true;
      }
    }
    return false;
  }

  private static Simplified under(Cnf cnf, int[] values, int[] pure) {
    Cnf.Builder left = new Cnf.Builder();
    int[] number = new int[values.length];
    IntArrayList original = IntArrayList.of(0);
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      if (isSatisfied(cnf, clause, values)) {
        continue;
      }
      for (int i = 0; i < cnf.length(clause); i++) {
        int literal = cnf.literal(clause, i);
        int variable = Math.abs(literal);
        if (values[variable] == 0) {
          if (number[variable] == 0) {
            number[variable] = original.size();
            original.add(variable);
          }
          left.literal(Integer.signum(literal) * number[variable]);
        }
      }
      left.endClause();
    }
    int[] assigned =
        IntStream.range(1, values.length).map(v -> v * values[v]).filter(l -> l != 0).toArray();
    return new Simplified(left.build(0), assigned, pure, original.toIntArray());
  }

  public Cnf formula() {
    return formula;
  }

  /** The original literal that a literal of {@link #formula} stands for. */
  public int original(int literal) {
    return Integer.signum(literal) * original[Math.abs(literal)];
  }

  /** Original literals, each of which is pure under those before it. */
  public int[] pureLiterals() {
    return pure.clone();
  }

  /** How many variables were given a value. */
  int assigned() {
    return assigned.length;
  }

  /** The model of the original formula that a model of {@link #formula} stands for. */
  public Model restore(Model model) {
    IntStream kept = IntStream.range(1, original.length).filter(model::holds).map(v -> original[v]);
    return new Model(IntStream.concat(Arrays.stream(assigned), kept).toArray());
  }
}
