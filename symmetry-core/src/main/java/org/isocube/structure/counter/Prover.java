package org.isocube.structure.counter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.isocube.canon.group.Budget;
import org.isocube.clause.AtMost;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.clause.Occurrences;
import org.isocube.propagate.PartialAssignment;
import org.jspecify.annotations.Nullable;

/** Finds out whether the parts of one formula are counters. */
final class Prover {
  private final Cnf linked;
  private final Occurrences occurrences;
  private final Cnf others;
  private @Nullable Occurrences inOthers;

  /** For each variable of the part in hand, its number there, from 1; else 0. */
  private final int[] local;

  /** For each pair, how many of the part's clauses have it. */
  private final int[] uses;

  private long steps;

  Prover(Cnf linked, Occurrences occurrences, Cnf others) {
    this.linked = linked;
    this.occurrences = occurrences;
    this.others = others;
    local = new int[linked.variables() + 1];
    uses = new int[2 * linked.variables()];
  }

  /** The steps of all calls so far. */
  long steps() {
    return steps;
  }

  /**
   * The constraints that a part stands for, perhaps none, or null. For {@code slack} see {@link
   * DiagramBuilder}.
   */
  @Nullable List<AtMost> prove(Part part, long slack) {
    List<int[]> clauses = new ArrayList<>();
    long literals = 0;
    for (int clause : part.clauses()) {
      literals += linked.length(clause);
      clauses.add(linked.clause(clause));
      for (int literal : clauses.get(clauses.size() - 1)) {
        uses[Literals.pairOf(literal)]++;
      }
    }
    // A guard in every clause would tie all subtrees together, and needs no proof.
    IntArrayList common = new IntArrayList();
    IntArrayList inputs = new IntArrayList();
    for (int variable : part.boundary()) {
      int literal = uses[Literals.pairOf(variable)] > 0 ? variable : -variable;
      if (uses[Literals.pairOf(literal)] == clauses.size()) {
        common.add(literal);
      } else {
        inputs.add(variable);
        local[variable] = inputs.size();
      }
    }
    for (int i = 0; i < part.inner().length; i++) {
      local[part.inner()[i]] = inputs.size() + 1 + i;
    }
    // Only at-most-one can do with very few variables, and then in binary clauses.
    boolean possible =
        Tuning.INPUTS_A_VARIABLE * part.inner().length >= inputs.size()
            || literals <= (2L + common.size()) * clauses.size();
    List<AtMost> found =
        possible ? prove(clauses, inputs.toIntArray(), common.toIntArray(), slack) : null;
    for (int[] variables : List.of(part.inner(), part.boundary())) {
      for (int variable : variables) {
        local[variable] = 0;
        uses[Literals.pairOf(variable)] = 0;
        uses[Literals.pairOf(-variable)] = 0;
      }
    }
    return found;
  }

  /**
   * Some of an encoding's clauses may be on inputs alone, and so outside the part. They are looked
   * for only if they are missed, as other constraints have such clauses too.
   */
  private @Nullable List<AtMost> prove(
      List<int[]> clauses, int[] inputs, int[] common, long slack) {
    int own = clauses.size();
    List<AtMost> found = attempt(renumbered(clauses, inputs), inputs, common, slack);
    for (int source = 0; source < 2 && found == null; source++) {
      int before = clauses.size();
      Cnf cnf = source == 0 ? linked : others;
      Occurrences index = source == 0 ? occurrences : inOthers();
      for (int i = 0; i < 2 * inputs.length; i++) {
        int literal = i % 2 == 0 ? inputs[i / 2] : -inputs[i / 2];
        addInputClauses(cnf, index, literal, inputs.length, common, clauses);
      }
      if (clauses.size() > before && clauses.size() <= 2 * own + inputs.length) {
        found = attempt(ClauseSet.normalise(renumbered(clauses, inputs)), inputs, common, slack);
      }
    }
    return found;
  }

  private Occurrences inOthers() {
    if (inOthers == null) {
      inOthers = Occurrences.of(others);
    }
    return inOthers;
  }

  /**
   * Adds the short clauses of the part's input literals in which this one is the first of those.
   */
  private void addInputClauses(
      Cnf cnf, Occurrences index, int literal, int inputs, int[] common, List<int[]> clauses) {
    int pair = Literals.pairOf(literal);
    for (int at = uses[pair] == 0 ? 0 : index.count(pair); at > 0; at--) {
      steps++;
      int clause = index.clause(pair, at - 1);
      int length = cnf.length(clause);
      boolean fits = length <= Tuning.MAX_INPUT_CLAUSE + common.length;
      int guards = 0;
      for (int i = 0; i < length && fits; i++) {
        int other = cnf.literal(clause, i);
        int number = local[Math.abs(other)];
        guards += number == 0 ? 1 : 0;
        fits =
            uses[Literals.pairOf(other)] > 0
                && (number == 0 || (number <= inputs && number >= local[Math.abs(literal)]));
      }
      if (fits && guards == common.length && hasAll(cnf.clause(clause), common)) {
        clauses.add(cnf.clause(clause));
      }
    }
  }

  private static boolean hasAll(int[] clause, int[] literals) {
    return IntArrayList.wrap(clause).containsAll(IntArrayList.wrap(literals));
  }

  private Cnf renumbered(List<int[]> clauses, int[] inputs) {
    Cnf.Builder renumbered = new Cnf.Builder();
    for (int[] clause : clauses) {
      for (int literal : clause) {
        if (local[Math.abs(literal)] > 0) {
          renumbered.literal(Integer.signum(literal) * local[Math.abs(literal)]);
        }
      }
      renumbered.endClause();
    }
    return renumbered.build(inputs.length);
  }

  private @Nullable List<AtMost> attempt(Cnf cnf, int[] inputs, int[] common, long slack) {
    steps += cnf.size();
    BitSet frozen = new BitSet();
    frozen.set(1, inputs.length + 1);
    PartialAssignment constants = new PartialAssignment(cnf, frozen);
    if (!constants.propagateUnits()) {
      return null;
    }
    constants.assignPureLiterals();
    Cnf rest = constants.rest();
    if (rest.clauses() == 0 || inputs.length < 2) {
      return rest.clauses() == 0 ? List.of() : null;
    }
    Budget budget = new Budget(Tuning.PART_STEPS);
    long share = Tuning.WASTE_A_LITERAL * cnf.size();
    Diagram diagram = DiagramBuilder.compile(rest, inputs.length, slack + share, budget);
    steps += budget.spent();
    return diagram == null ? null : Bounds.of(diagram, inputs, common);
  }
}
