package org.isocube.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isocube.clause.AtMost;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.clause.Occurrences;
import org.isocube.propagate.PartialAssignment;
import org.isocube.structure.counter.Counter;
import org.isocube.structure.counter.CounterSearch;

/**
 * A formula with its counters replaced by the cardinality constraints that they encode. Its
 * solutions are exactly the original's, projected on the variables that are not dropped. Variables
 * keep their numbers. Immutable.
 */
public final class Cardinalities {
  /** Writing constraints out may add this many clauses, beyond doubling them. */
  private static final int MAX_WRITTEN = 1_000_000;

  private final Cnf clauses;
  private final List<AtMost> constraints;
  private final BitSet inner;

  /** Constants, and variables whose clauses those make true. */
  private final BitSet vanished;

  private final int counters;

  private Cardinalities(
      Cnf clauses, List<AtMost> constraints, BitSet inner, BitSet vanished, int counters) {
    this.clauses = clauses;
    this.constraints = constraints;
    this.inner = inner;
    this.vanished = vanished;
    this.counters = counters;
  }

  /** The formula as it is. */
  static Cardinalities none(Cnf cnf) {
    return new Cardinalities(cnf, List.of(), new BitSet(), new BitSet(), 0);
  }

  /**
   * Recovers what it can, within a number of steps.
   *
   * @param shown the problem's own variables, counted from 1, which stay; none if that is not known
   */
  public static Cardinalities of(Cnf cnf, int[] shown) {
    return of(cnf, Hints.of(shown));
  }

  static Cardinalities of(Cnf cnf, Hints hints, int... keep) {
    BitSet kept = hints.shown();
    for (int variable : keep) {
      if (variable < 1 || variable > cnf.variables()) {
        throw new IllegalArgumentException("the formula has no variable " + variable);
      }
      kept.set(variable);
    }
    if (!hints.counters() || kept.nextClearBit(1) > cnf.variables()) {
      return none(cnf);
    }
    kept.or(CounterSearch.excluded(cnf));
    Cnf others = cnf.within(kept, true);
    if (others.clauses() == cnf.clauses()) {
      return none(cnf);
    }
    // Constants, such as a network's padding, may be shared, and would tie counters together.
    Cnf touched = ClauseSet.normalise(cnf.within(kept, false));
    PartialAssignment constants = new PartialAssignment(touched, kept);
    if (!constants.propagateUnits()) {
      return none(cnf);
    }
    Cnf linked = constants.rest();
    List<Counter> found =
        CounterSearch.run(linked, others, kept, hints.areKnown(), hints.likely(cnf));
    if (found.isEmpty()) {
      return none(cnf);
    }
    BitSet vanished = touched.used();
    vanished.andNot(linked.used());
    vanished.andNot(kept);
    return assemble(found, vanished, linked, others);
  }

  private static Cardinalities assemble(
      List<Counter> found, BitSet vanished, Cnf linked, Cnf others) {
    BitSet inner = new BitSet();
    Cnf.Builder clauses = new Cnf.Builder();
    List<AtMost> constraints = new ArrayList<>();
    int counters = 0;
    for (Counter counter : found) {
      counters += counter.constraints().isEmpty() ? 0 : 1;
      for (int variable : counter.inner()) {
        inner.set(variable);
      }
      for (AtMost constraint : counter.constraints()) {
        if (constraint.isClausal()) {
          constraint.addClauses(clauses);
        } else {
          constraints.add(constraint);
        }
      }
    }
    BitSet outer = (BitSet) inner.clone();
    outer.flip(1, linked.variables() + 1);
    constraints = strongest(constraints);
    Subsumption subsumption = new Subsumption(constraints, linked.variables());
    subsumption.addUnsaid(others, clauses);
    subsumption.addUnsaid(linked.within(outer, true), clauses);
    return new Cardinalities(
        clauses.build(linked.variables()), constraints, inner, vanished, counters);
  }

  /**
   * The constraints with sorted literals, and of those that differ in the bound alone, the least.
   */
  private static List<AtMost> strongest(List<AtMost> constraints) {
    List<AtMost> strongest = new ArrayList<>();
    Map<List<IntArrayList>, Integer> places = new HashMap<>();
    for (AtMost constraint : constraints) {
      int[] literals = constraint.literals().clone();
      int[] unless = constraint.unless().clone();
      Arrays.sort(literals);
      Arrays.sort(unless);
      AtMost sorted = new AtMost(literals, constraint.bound(), unless);
      List<IntArrayList> key = List.of(IntArrayList.wrap(literals), IntArrayList.wrap(unless));
      Integer place = places.putIfAbsent(key, strongest.size());
      if (place == null) {
        strongest.add(sorted);
      } else if (sorted.bound() < strongest.get(place).bound()) {
        strongest.set(place, sorted);
      }
    }
    return strongest;
  }

  /**
   * The same with each constraint written out as clauses if the formula may have one like it in the
   * direct encoding, so that a graph shows them alike.
   */
  Cardinalities canonical() {
    Map<List<Integer>, List<AtMost>> byShape = new LinkedHashMap<>();
    for (AtMost constraint : constraints) {
      List<Integer> shape =
          List.of(constraint.literals().length, constraint.bound(), constraint.unless().length);
      byShape.putIfAbsent(shape, new ArrayList<>());
      byShape.getOrDefault(shape, List.of()).add(constraint);
    }
    Cnf.Builder written = new Cnf.Builder();
    List<AtMost> left = new ArrayList<>();
    for (List<AtMost> alike : byShape.values()) {
      AtMost first = alike.get(0);
      boolean pairwise =
          first.bound() == 1
              && first.unless().length == 0
              && first.literals().length <= Counting.MAX_PAIRWISE;
      if (pairwise || mayHaveDirectTwin(first, alike.size())) {
        alike.forEach(constraint -> constraint.addClauses(written));
      } else {
        left.addAll(alike);
      }
    }
    if (written.clauses() == 0) {
      return this;
    }
    Cnf all = written.addAll(clauses).build(clauses.variables());
    return new Cardinalities(all, left, inner, vanished, counters);
  }

  /** Whether enough literals are in enough clauses of the right length, and the twins would fit. */
  private boolean mayHaveDirectTwin(AtMost constraint, int twins) {
    int n = constraint.literals().length;
    int k = constraint.bound();
    long each = 1; // The clauses of one literal: n - 1 choose k.
    for (int i = 1; i <= Math.min(k, n - 1 - k) && each <= clauses.clauses(); i++) {
      each = each * (n - i) / i;
    }
    long all = each * n / (k + 1);
    if (all > clauses.clauses() || all * twins > MAX_WRITTEN + clauses.clauses()) {
      return false;
    }
    int[] uses = new int[2 * clauses.variables()];
    int enough = 0;
    for (int clause = 0; clause < clauses.clauses(); clause++) {
      int length = clauses.length(clause);
      for (int i = 0; i < length && length == k + 1 + constraint.unless().length; i++) {
        enough += ++uses[Literals.pairOf(clauses.literal(clause, i))] == each ? 1 : 0;
      }
    }
    return enough >= n;
  }

  /** The clauses that remain, gates' definitions among them; the formula itself if all do. */
  public Cnf clauses() {
    return clauses;
  }

  /** Each has a bound of at least 1 and at most its length minus 2; any other is in the clauses. */
  public List<AtMost> constraints() {
    return constraints;
  }

  /** The variables that are in no clause or constraint any more, ascending. */
  public int[] dropped() {
    BitSet dropped = inner();
    dropped.or(vanished);
    return dropped.stream().toArray();
  }

  /** The counters' own variables, in a new set. */
  BitSet inner() {
    return (BitSet) inner.clone();
  }

  /** How many encodings were replaced. */
  int counters() {
    return counters;
  }

  /** Finds clauses that only repeat a piece of a constraint, and would hide its symmetry. */
  private static final class Subsumption {
    private final List<AtMost> constraints;
    private final Occurrences occurrences;

    /** The constraints' literals and guards are sorted. */
    Subsumption(List<AtMost> constraints, int variables) {
      this.constraints = constraints;
      Cnf.Builder spans = new Cnf.Builder();
      for (AtMost constraint : constraints) {
        for (int literal : constraint.literals()) {
          spans.literal(-literal);
        }
        spans.clause(constraint.unless());
      }
      occurrences = Occurrences.of(spans.build(variables));
    }

    void addUnsaid(Cnf cnf, Cnf.Builder to) {
      for (int clause = 0; clause < cnf.clauses(); clause++) {
        if (cnf.length(clause) == 0 || !isSaid(cnf, clause)) {
          to.copy(cnf, clause);
        }
      }
    }

    private boolean isSaid(Cnf cnf, int clause) {
      int pair = Literals.pairOf(cnf.literal(clause, 0));
      for (int i = 1; i < cnf.length(clause); i++) {
        int other = Literals.pairOf(cnf.literal(clause, i));
        pair = occurrences.count(other) < occurrences.count(pair) ? other : pair;
      }
      for (int at = 0; at < occurrences.count(pair); at++) {
        if (says(constraints.get(occurrences.clause(pair, at)), cnf, clause)) {
          return true;
        }
      }
      return false;
    }

    private static boolean says(AtMost constraint, Cnf cnf, int clause) {
      if (cnf.length(clause) <= constraint.bound() + constraint.unless().length) {
        return false;
      }
      for (int i = 0; i < cnf.length(clause); i++) {
        int literal = cnf.literal(clause, i);
        if (!Literals.contains(constraint.literals(), -literal)
            && !Literals.contains(constraint.unless(), literal)) {
          return false;
        }
      }
      // The clause may repeat literals.
      int[] literals = cnf.clause(clause);
      Arrays.sort(literals);
      int counted = 0;
      for (int literal : constraint.literals()) {
        counted += Literals.contains(literals, -literal) ? 1 : 0;
      }
      for (int literal : constraint.unless()) {
        counted = Literals.contains(literals, literal) ? counted : -1;
      }
      return counted > constraint.bound();
    }
  }
}
