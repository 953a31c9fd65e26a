package org.isocube.proof;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.UnionFind;
import org.isocube.clause.AtMost;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.propagate.Propagator;
import org.isocube.structure.Constraints;

/**
 * Replaces encodings by the constraints that were recovered from them, so that their hidden
 * symmetries map clauses to clauses. Each constraint is spelled out directly, and each of its
 * clauses must be RUP. Then the clauses of the dropped variables are deleted.
 *
 * <p>A <i>part</i> is a set of dropped variables that hang together by clauses. Where a constraint
 * is too large or not RUP, the parts that it may have come from stay as they are.
 */
final class DirectEncoding {
  /** The most literals of a direct encoding, for each of its variables: an XOR of 10. */
  private static final int GROWTH = 512;

  /** The literals of all new clauses together, which a checker goes through at each step. */
  private static final int LITERALS = 4_000_000;

  private final Cnf formula;
  private final ClauseSet known;
  private final Propagator propagator;
  private final Budget budget = new Budget(LITERALS);
  private final Cnf.Builder added = new Cnf.Builder();
  private final BitSet dropped;
  private final UnionFind parts;

  /** For each remaining variable, the parts that it shares a clause with. */
  private final Int2ObjectMap<IntSet> touched = new Int2ObjectOpenHashMap<>();

  private final IntSet staying = new IntOpenHashSet();
  private int leftOut;

  /** The constraints are those of the formula, which has no units. */
  DirectEncoding(Cnf formula, Constraints constraints) {
    this.formula = formula;
    known = ClauseSet.of(formula);
    propagator = new Propagator(formula);
    dropped = (BitSet) constraints.dropped().clone();
    parts = new UnionFind(formula.variables() + 1);
    findParts();
    Cnf clauses = constraints.clauses();
    for (int clause = 0; clause < clauses.clauses(); clause++) {
      int[] literals = clauses.clause(clause);
      if (!isKnown(literals)) {
        prove(literals, 1, to -> to.clause(literals));
      }
    }
    for (AtMost constraint : constraints.atMosts()) {
      int[] scope =
          IntStream.concat(IntStream.of(constraint.literals()), IntStream.of(constraint.unless()))
              .toArray();
      int width = constraint.bound() + 1;
      double size = binomial(constraint.literals().length, width);
      prove(scope, size * (width + constraint.unless().length), constraint::addClauses);
    }
    for (int[] xor : constraints.xors()) {
      prove(xor, Math.scalb((double) xor.length, xor.length - 1), to -> spellOut(xor, to));
    }
    constraints.dropped().stream()
        .filter(v -> staying.contains(parts.find(v)))
        .forEach(dropped::clear);
  }

  private void findParts() {
    int[] member = new int[formula.clauses()];
    for (int clause = 0; clause < member.length; clause++) {
      for (int variable : variables(formula.clause(clause))) {
        if (dropped.get(variable)) {
          parts.union(variable, member[clause] == 0 ? variable : member[clause]);
          member[clause] = variable;
        }
      }
    }
    for (int clause = 0; clause < member.length; clause++) {
      for (int variable : member[clause] == 0 ? new int[0] : variables(formula.clause(clause))) {
        touched
            .computeIfAbsent(variable, v -> new IntOpenHashSet())
            .add(parts.find(member[clause]));
      }
    }
  }

  private static int[] variables(int[] literals) {
    return Arrays.stream(literals).map(Math::abs).toArray();
  }

  private static double binomial(int n, int k) {
    double product = 1;
    for (int i = 0; i < k; i++) {
      product = product * (n - i) / (i + 1);
    }
    return product;
  }

  /** One clause against each assignment with an even number of true literals. */
  private static void spellOut(int[] xor, Cnf.Builder clauses) {
    for (int truths = 0; truths < 1 << xor.length; truths++) {
      if (Integer.bitCount(truths) % 2 == 0) {
        for (int i = 0; i < xor.length; i++) {
          clauses.literal((truths >> i & 1) == 0 ? xor[i] : -xor[i]);
        }
        clauses.endClause();
      }
    }
  }

  private void prove(int[] scope, double literals, Consumer<Cnf.Builder> encoding) {
    if (literals <= Math.max(1, (double) GROWTH * scope.length) && !budget.exhausted()) {
      Cnf.Builder builder = new Cnf.Builder();
      encoding.accept(builder);
      Cnf direct = builder.build(0);
      budget.spend(direct.size());
      if (IntStream.range(0, direct.clauses()).mapToObj(direct::clause).allMatch(this::isRup)) {
        IntStream.range(0, direct.clauses())
            .mapToObj(direct::clause)
            .filter(clause -> !isKnown(clause))
            .forEach(added::clause);
        return;
      }
    }
    IntSet sources = sources(scope);
    staying.addAll(sources);
    leftOut += sources.isEmpty() ? 0 : 1;
  }

  /** The parts that a constraint may have come from: those that touch all of its variables. */
  private IntSet sources(int[] scope) {
    if (scope.length == 0) {
      return IntOpenHashSet.toSet(dropped.stream().map(parts::find));
    }
    IntSet sources = new IntOpenHashSet(touching(scope[0]));
    Arrays.stream(scope).forEach(literal -> sources.retainAll(touching(literal)));
    return sources;
  }

  private IntSet touching(int literal) {
    return touched.getOrDefault(Math.abs(literal), IntSets.emptySet());
  }

  private boolean isKnown(int[] clause) {
    int[] pairs = Arrays.stream(clause).map(Literals::pairOf).sorted().toArray();
    return known.indexOf(pairs, pairs.length) >= 0;
  }

  private boolean isRup(int[] clause) {
    int mark = propagator.mark();
    boolean consistent = Arrays.stream(clause).allMatch(literal -> propagator.assume(-literal));
    propagator.backtrack(mark);
    return !consistent;
  }

  /** The variables that go. Shared: do not change it. */
  BitSet dropped() {
    return dropped;
  }

  /** How many constraints keep their encodings. */
  int leftOut() {
    return leftOut;
  }

  /**
   * Goes on from a derivation that has only added pure literals.
   *
   * @param input with its repeated clauses, each of which the checker has
   */
  Derivation after(Derivation before, Cnf input) {
    Cnf lemmas = withUnits(ClauseSet.normalise(added.build(0)));
    Cnf first = before.live().get(0);
    Cnf.Builder kept = new Cnf.Builder();
    for (int clause = 0; clause < first.clauses(); clause++) {
      if (!goes(first.clause(clause))) {
        kept.copy(first, clause);
      }
    }
    return before.replacingInput(
        out -> {
          out.addAll(lemmas);
          deleteEncodings(input, out);
        },
        kept.addAll(lemmas).build(first.variables()));
  }

  /**
   * Adds what the old and new clauses imply together. A checker keeps the reasons of those
   * literals, so they must be known as units, which no witness moves.
   */
  private Cnf withUnits(Cnf lemmas) {
    Cnf.Builder all = new Cnf.Builder().addAll(lemmas);
    Propagator both =
        new Propagator(new Cnf.Builder().addAll(formula).addAll(lemmas).build(formula.variables()));
    if (both.refuted()) {
      all.endClause();
    }
    for (int i = 0; i < both.mark() && !both.refuted(); i++) {
      if (!dropped.get(Math.abs(both.trail(i)))) {
        all.clause(both.trail(i));
      }
    }
    return ClauseSet.normalise(all.build(0));
  }

  private boolean goes(int[] clause) {
    return Arrays.stream(clause).anyMatch(literal -> dropped.get(Math.abs(literal)));
  }

  private void deleteEncodings(Cnf input, DsrWriter out) throws IOException {
    for (int clause = 0; clause < input.clauses(); clause++) {
      if (goes(input.clause(clause))) {
        // This leaves out repeated literals, and tautologies, which do no harm.
        out.deleteAll(ClauseSet.normalise(Cnf.of(0, input.clause(clause))));
      }
    }
  }
}
