package org.isocube.classify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.isocube.canon.group.Budget;
import org.isocube.cdcl.LearningSolver;
import org.isocube.cdcl.Theory;
import org.isocube.cdcl.Trail;
import org.isocube.clause.Literals;
import org.isocube.leader.LeaderSearch;
import org.isocube.leader.OrderedGroup;
import org.isocube.leader.StaticClauses;
import org.jspecify.annotations.Nullable;

/**
 * Finds the completions of one seed that are leaders under its stabiliser and meet the conditions,
 * cube by cube, for one thread.
 *
 * <p>Every lemma holds for all such leaders but those that are remembered here. So the leaders in a
 * cube that the solver has exhausted are the remembered ones, whatever it was asked before.
 */
final class Enumeration implements Theory {
  /** A look for a larger image of a partial assignment is cut off after so many steps. */
  private static final int LOOK_STEPS = 20_000;

  /** After a look in vain, the solver does this many times its steps before the next. */
  private static final int REST = 2;

  /** In quarters of a question's steps. */
  private static final int LONGEST_JUDGE_REST = 64;

  private final int[] order;
  private final OrderedGroup group;
  private final Budget budget;
  private final LeaderSearch search;
  private final LearningSolver solver;
  private final Trail trail;
  private final @Nullable Judge judge;

  /** The leaders found so far, each with the length of its orbit under the seed's stabiliser. */
  private final TreeMap<Word, BigInteger> leaders = new TreeMap<>();

  private BooleanSupplier stop = () -> false;
  private long lookAt;
  private long judgeAt;
  private int judgeRest = 1;
  private long symmetryClauses;

  /**
   * Starts on a seed.
   *
   * @param order a literal of each shown variable outside the seed
   * @param group the seed's stabiliser, for that order
   */
  Enumeration(
      SolverInput input,
      int[] seed,
      int[] order,
      OrderedGroup group,
      Budget budget,
      @Nullable Judge judge) {
    this.judge = judge;
    this.order = order;
    this.group = group;
    this.budget = budget;
    search = new LeaderSearch(group, budget);
    solver = input.solver(seed, StaticClauses.of(group, input.variables()), order);
    trail = solver.trail();
  }

  /** The solver's work so far. That on the group goes to the budget. */
  long steps() {
    return trail.steps();
  }

  long conflicts() {
    return trail.conflicts();
  }

  /** The conflicts that were larger images, which the static clauses had let pass. */
  long symmetryClauses() {
    return symmetryClauses;
  }

  int size() {
    return leaders.size();
  }

  /** Searches a cube until that is enough, and returns whether it has no further leader. */
  boolean exhaust(Word cube, BooleanSupplier cancelled, BooleanSupplier enough) {
    stop = cancelled;
    return solver.search(cube.literals(order), this, enough) == LearningSolver.Result.EXHAUSTED;
  }

  /** The leaders found so far in a cube, in order, with the lengths of their orbits. */
  SortedMap<Word, BigInteger> leaders(Word cube) {
    SortedMap<Word, BigInteger> within = new TreeMap<>();
    for (Map.Entry<Word, BigInteger> entry : leaders.tailMap(cube).entrySet()) {
      if (!entry.getKey().startsWith(cube)) {
        break;
      }
      within.put(entry.getKey(), entry.getValue());
    }
    return within;
  }

  /**
   * Up to about so many longer cubes, in order, that hold all further leaders of one. Before the
   * first search they depend on the seed and the cube alone.
   */
  List<Word> split(Word cube, int parts) {
    PriorityQueue<Word> open =
        new PriorityQueue<>(Comparator.comparingInt(Word::length).thenComparing(word -> word));
    open.add(cube);
    for (int tries = 4 * parts; tries > 0 && !open.isEmpty() && open.size() < parts; tries--) {
      if (open.element().length() == order.length) {
        break;
      }
      branch(open.remove(), open);
    }
    List<Word> cubes = new ArrayList<>(open);
    Collections.sort(cubes);
    return cubes;
  }

  private void branch(Word cube, PriorityQueue<Word> open) {
    if (!solver.assume(cube.literals(order))) {
      return;
    }
    int position = implied(cube.length());
    if (position == order.length) {
      open.add(Word.of(order, position, trail.values()));
      return;
    }
    for (int flip = 0; flip < 2; flip++) {
      if (solver.probe(order[position] ^ flip) && look() == null) {
        open.add(Word.of(order, implied(position), trail.values()));
      }
      solver.retract();
    }
  }

  /** The first open position from one on. */
  private int implied(int from) {
    int position = from;
    while (position < order.length && trail.values()[order[position]] != 0) {
      position++;
    }
    return position;
  }

  private int @Nullable [] look() {
    return search.look(trail.values(), LOOK_STEPS);
  }

  @Override
  public int @Nullable [] partial(Trail unused) {
    int[] clause = lookIfDue();
    return clause != null || judge == null || trail.steps() < judgeAt ? clause : ask(judge);
  }

  /** Many conditions say little of partial objects, so each question in vain doubles the rest. */
  private int @Nullable [] ask(Judge asked) {
    long before = asked.steps();
    int[] clause = asked.exclude(trail.values(), false, stop);
    judgeRest = clause != null ? 1 : Math.min(2 * judgeRest, LONGEST_JUDGE_REST);
    judgeAt = clause != null ? 0 : trail.steps() + judgeRest * (asked.steps() - before) / 4;
    return clause;
  }

  private int @Nullable [] lookIfDue() {
    if (trail.steps() < lookAt) {
      return null;
    }
    long before = budget.spent();
    int[] clause = look();
    symmetryClauses += clause == null ? 0 : 1;
    lookAt = clause != null ? 0 : trail.steps() + REST * (budget.spent() - before);
    return clause;
  }

  @Override
  public int @Nullable [] total(Trail unused) {
    Word word = Word.of(order, order.length, trail.values());
    if (!leaders.containsKey(word)) {
      int[] clause = search.decide(trail.values());
      clause = clause != null || judge == null ? clause : judge.exclude(trail.values(), true, stop);
      if (clause != null) {
        return clause;
      }
      leaders.put(word, group.order().divide(search.stabiliserOrder()));
    }
    return Literals.negations(word.literals(order));
  }
}
