package org.isocube.proof;

import java.util.List;
import java.util.function.Consumer;
import org.isocube.canon.group.Budget;
import org.isocube.solve.reduce.Preprocessed;
import org.jspecify.annotations.Nullable;

/**
 * A derivation, and symmetries of its live clauses that are yet to be used: by sorting, or by
 * cubes.
 *
 * @param symmetries null if none are known
 */
record Variant(Derivation derivation, @Nullable Preprocessed symmetries) {
  /** The literals in the witnesses of all slices: some 50 MB of proof. */
  private static final long SORTING_STEPS = 10_000_000;

  /** Goes on with sorting clauses, after which no other symmetry step is valid. */
  Derivation sorted(Consumer<String> notes) {
    if (symmetries == null) {
      return derivation;
    }
    Slices slices =
        new Slices(
            symmetries.generators(),
            symmetries.order(),
            generator -> true,
            variable -> true,
            new Budget(SORTING_STEPS));
    Sorting sorting = new Sorting(slices, Sorting.ALWAYS, derivation.variables());
    if (symmetries.lex().clauses() > 0) {
      notes.accept(
          "proof: lex-leader clauses are left out; %s sorting clauses stand in for them"
              .formatted(sorting.clauses().clauses()));
    }
    return derivation.then(sorting, sorting.clauses());
  }

  /** The number of swaps on the longest path. */
  int longestPath() {
    return symmetries == null
        ? 0
        : symmetries.generators().paths().stream().mapToInt(List::size).max().orElse(0);
  }
}
