package org.isocube.solve.breaking;

import java.util.ArrayList;
import java.util.List;
import org.isocube.canon.group.Budget;
import org.isocube.clause.Cnf;
import org.isocube.propagate.Propagator;

/**
 * Fixes literals without loss of generality: if all open literals of a clause lie in one orbit, a
 * symmetry takes any solution to one in which a chosen literal of that orbit is true. This is
 * orbital branching (Ostrowski, Linderoth, Rossi and Smriglio, 2011) where the second branch fails
 * at once. It puts the first pigeon in the first hole, and gives a clique its colours.
 *
 * <p>A fixed literal costs the symmetries that move it. So one that implies nothing is left alone,
 * and lex-leader clauses get the whole group.
 */
public final class OrbitFixing {
  /**
   * A literal fixed by choice.
   *
   * @param clause its open literals, this one among them, lay in one orbit of the symmetries
   */
  public record Pick(int literal, int clause, List<LiteralPermutation> symmetries) {}

  private final Cnf cnf;
  private final Propagator propagator;
  private final Budget budget;
  private final List<Pick> picks = new ArrayList<>();
  private boolean refuted;

  public OrbitFixing(Cnf cnf, Budget budget) {
    this.cnf = cnf;
    this.budget = budget;
    propagator = new Propagator(cnf);
    refuted = propagator.refuted();
  }

  /**
   * Fixes literals for as long as those of the symmetries that keep them allow another.
   *
   * @param symmetries each maps the solutions that have the {@link #chosen} literals onto
   *     themselves
   * @return those that still do
   */
  public List<LiteralPermutation> fix(List<LiteralPermutation> symmetries) {
    List<LiteralPermutation> left = symmetries;
    while (!refuted && !left.isEmpty() && !budget.exhausted()) {
      budget.spend(cnf.size() + 2L * cnf.variables());
      left.forEach(symmetry -> budget.spend(symmetry.size()));
      int clause = choose(new LiteralOrbits(cnf.variables(), left));
      if (clause < 0) {
        break;
      }
      int literal = firstOpen(clause);
      picks.add(new Pick(literal, clause, left));
      refuted = !propagator.assume(literal);
      left = left.stream().filter(symmetry -> symmetry.image(literal) == literal).toList();
    }
    return left;
  }

  /** The longest suitable clause, and of those one whose first open literal implies most; or -1. */
  private int choose(LiteralOrbits orbits) {
    int[] implied = new int[2 * cnf.variables() + 1];
    int best = -1;
    long bestScore = 0;
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      int open = openInOneOrbit(clause, orbits);
      if (open < 2) {
        continue;
      }
      int literal = firstOpen(clause);
      int orbit = orbits.of(literal);
      if (implied[orbit] == 0 && !budget.exhausted()) {
        int mark = propagator.mark();
        if (!propagator.assume(literal)) {
          return clause;
        }
        implied[orbit] = propagator.mark() - mark;
        budget.spend((long) implied[orbit] * (1 + cnf.size() / cnf.variables()));
        propagator.backtrack(mark);
      }
      long score = (long) open << 32 | implied[orbit];
      if (implied[orbit] > 1 && score > bestScore) {
        best = clause;
        bestScore = score;
      }
    }
    return best;
  }

  /** How many literals are open, if the clause is not yet true and they share an orbit; else 0. */
  private int openInOneOrbit(int clause, LiteralOrbits orbits) {
    int open = 0;
    int orbit = -1;
    for (int i = 0; i < cnf.length(clause); i++) {
      int literal = cnf.literal(clause, i);
      int value = propagator.value(literal);
      if (value > 0 || (value == 0 && open > 0 && orbits.of(literal) != orbit)) {
        return 0;
      }
      if (value == 0) {
        orbit = orbits.of(literal);
        open++;
      }
    }
    return open;
  }

  private int firstOpen(int clause) {
    int i = 0;
    while (propagator.value(cnf.literal(clause, i)) != 0) {
      i++;
    }
    return cnf.literal(clause, i);
  }

  /**
   * Makes true every image of a true literal, since what follows from the formula has images that
   * follow too, and returns the symmetries as they act on the open variables.
   */
  public List<LiteralPermutation> onOpenVariables(List<LiteralPermutation> symmetries) {
    LiteralOrbits orbits = new LiteralOrbits(cnf.variables(), symmetries);
    boolean[] holds = new boolean[2 * cnf.variables() + 1];
    for (int done = 0; done < propagator.mark() && !refuted; ) {
      for (; done < propagator.mark(); done++) {
        holds[orbits.of(propagator.trail(done))] = true;
      }
      for (int literal = -cnf.variables(); literal <= cnf.variables() && !refuted; literal++) {
        refuted = holds[orbits.of(literal)] && !propagator.assume(literal);
      }
    }
    if (refuted) {
      return List.of();
    }
    return symmetries.stream()
        .map(g -> g.on(this::isOpen))
        .filter(g -> g.size() > 0)
        .distinct()
        .toList();
  }

  private boolean isOpen(int variable) {
    return propagator.value(variable) == 0;
  }

  /** The literals fixed by choice, in the order of choosing. */
  public int[] chosen() {
    return picks.stream().mapToInt(Pick::literal).toArray();
  }

  /** The same with their reasons. */
  public List<Pick> picks() {
    return List.copyOf(picks);
  }

  /** A unit clause for each true literal, chosen or implied, in the order of the variables. */
  public Cnf units() {
    Cnf.Builder units = new Cnf.Builder();
    for (int variable = 1; variable <= cnf.variables(); variable++) {
      if (!isOpen(variable)) {
        units.clause(variable * propagator.value(variable));
      }
    }
    return units.build(cnf.variables());
  }

  /** Whether the formula has turned out to be unsatisfiable. */
  public boolean refuted() {
    return refuted;
  }
}
