package org.isocube.proof;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;

/**
 * The start of a proof, and the clauses that are live after it. Immutable.
 *
 * @param live satisfiable exactly if the input is; the first part stands for the input
 */
record Derivation(List<ProofSteps> steps, List<Cnf> live) implements ProofSteps {
  /** A checker also keeps the input's tautologies and repeats, which change nothing. */
  static Derivation of(Cnf input) {
    return new Derivation(List.of(), List.of(ClauseSet.normalise(input)));
  }

  /** Goes on with steps that leave these clauses behind. */
  Derivation then(ProofSteps more, Cnf added) {
    return new Derivation(append(steps, more), append(live, added));
  }

  /** Goes on with steps that leave these clauses in place of the input's. */
  Derivation replacingInput(ProofSteps more, Cnf formula) {
    return new Derivation(
        append(steps, more), Stream.concat(Stream.of(formula), live.stream().skip(1)).toList());
  }

  /** Goes on with clauses that need no witness. */
  Derivation then(Cnf added) {
    return then(out -> out.addAll(added), added);
  }

  private static <T> List<T> append(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  int variables() {
    return live.stream().mapToInt(Cnf::variables).max().orElse(0);
  }

  int clauses() {
    return live.stream().mapToInt(Cnf::clauses).sum();
  }

  boolean hasEmptyClause() {
    Cnf input = live.get(0);
    return IntStream.range(0, input.clauses()).anyMatch(clause -> input.length(clause) == 0);
  }

  /** The live clauses as one formula. */
  Cnf formula() {
    Cnf.Builder all = new Cnf.Builder();
    live.forEach(all::addAll);
    return all.build(variables());
  }

  @Override
  public void write(DsrWriter out) throws IOException {
    for (ProofSteps part : steps) {
      part.write(out);
    }
  }

  static Cnf units(int... literals) {
    Cnf.Builder units = new Cnf.Builder();
    for (int literal : literals) {
      units.clause(literal);
    }
    return units.build(0);
  }
}
