package org.isocube.canon.engine.reduce;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isocube.canon.engine.refine.SimpleGraph;
import org.isocube.canon.engine.search.TargetRule;
import org.isocube.canon.engine.word.WordSearch;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Factors;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.Scratch;
import org.isocube.canon.group.StepLimitException;
import org.jspecify.annotations.Nullable;

/**
 * Finds a group alone, for which any {@link TargetRule} will do. Each rule has graphs on which its
 * tree is exponentially larger than another's.
 *
 * <p>The search by the leading rule is never started again, and on most graphs it ends within its
 * head start. After that it pauses at growing intervals, and each other rule gets a fresh try in a
 * second workspace. All trees have the same group acting freely on their leaves, so one with fewer
 * leaves has fewer to tell apart, and gets more steps. The first search to end gives the result.
 */
public final class Portfolio {
  /** The head start, about 10 ms: below that nothing is to be gained. */
  private static final long HEAD_START = 1_000_000;

  /** More for each vertex and arc. The graphs of most formulas take 10 to 50. */
  private static final long HEAD_START_PER_SIZE = 100;

  /** Each pause comes after this many times the steps of the one before. */
  private static final int GROWTH = 4;

  /** The share of the head start for estimating one tree. It doubles while that is too little. */
  private static final double ESTIMATE_SHARE = 1.0 / 4;

  /**
   * The share of the leader's steps for a rule with as many leaves or more. Graphs that are hard
   * for all rules pay this.
   */
  private static final double LEAST_SHARE = 1.0 / 64;

  /** With fewer leaves it grows as the birthday bound falls, by the square root, up to this. */
  private static final double MOST_SHARE = 4;

  private static final List<TargetRule> RULES = List.of(TargetRule.values());

  /** Unwinds the paused search. */
  private static final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1;

    Overtaken() {
      super(null, null, false, false);
    }
  }

  private final Budget budget;
  private final PermutationList generators;
  private final Factors order;
  private final LabelerOptions options;
  private final Runnable pause = this::pause;
  private TargetRule lead = TargetRule.NESTED;
  private SimpleGraph graph = new SimpleGraph();
  private int[] colours = Scratch.NO_INTS;

  /** By rule: the binary logarithm of its estimated leaves, once that is known. */
  private final Map<TargetRule, Double> bits = new EnumMap<>(TargetRule.class);

  // The second workspace.
  private final Budget tryBudget = new Budget(0);
  private final PermutationList tryGenerators = new PermutationList();
  private final Factors tryOrder = new Factors();
  private @Nullable Reducer tryReducer;
  private int[] tryCells = Scratch.NO_INTS;

  /** Charged at the end, since the paused search steers by its own steps. */
  private long triedSteps;

  private double estimateSteps;

  /** Takes what the leader's {@link Reducer} counts in and writes to. */
  public Portfolio(
      Budget budget, PermutationList generators, Factors order, LabelerOptions options) {
    this.budget = budget;
    this.generators = generators;
    this.order = order;
    this.options = options;
  }

  /** Goes on from {@link Reducer#refine} of this graph, and returns the rule that won. */
  public TargetRule findGroup(
      Reducer reducer, TargetRule first, SimpleGraph refined, int[] itsColours) {
    lead = first;
    graph = refined;
    colours = itsColours;
    triedSteps = 0;
    bits.clear();
    long headStart = HEAD_START + HEAD_START_PER_SIZE * ((long) graph.vertices + graph.arcs());
    estimateSteps = ESTIMATE_SHARE * headStart;
    budget.setAlarm(options.headStart() ? headStart : 0, pause);
    try {
      reducer.search(false, lead, false);
    } catch (Overtaken e) {
      generators.clear();
      for (int g = 0; g < tryGenerators.count(); g++) {
        generators.addCopy(tryGenerators, g);
      }
      order.clear();
      Arrays.stream(tryOrder.toArray()).forEach(order::multiply);
    }
    budget.setAlarm(Long.MAX_VALUE, pause);
    budget.spend(triedSteps);
    return lead;
  }

  private void pause() {
    long steps = Math.max(HEAD_START, budget.spent());
    budget.setAlarm(GROWTH * budget.spent(), pause);
    for (TargetRule rule : RULES) {
      if (!bits.containsKey(rule) && attempt(rule, true, estimateSteps)) {
        bits.put(rule, tryOrder.log2());
      }
    }
    estimateSteps *= 2;
    double toBeat = bits(lead);
    double most = MOST_SHARE;
    for (TargetRule rule : RULES.stream().sorted(Comparator.comparingDouble(this::bits)).toList()) {
      if (rule != lead && bits.containsKey(rule)) {
        double share = LEAST_SHARE * StrictMath.pow(2, Math.max(0, toBeat - bits(rule)) / 2);
        if (attempt(rule, false, steps * Math.min(most, share))) {
          lead = rule;
          throw new Overtaken();
        }
        most /= GROWTH;
      }
    }
  }

  private double bits(TargetRule rule) {
    return bits.getOrDefault(rule, Double.POSITIVE_INFINITY);
  }

  /** Whether a search or an estimate ends within so many steps. */
  private boolean attempt(TargetRule rule, boolean estimateOnly, double steps) {
    if (tryReducer == null) {
      WordSearch words = new WordSearch(tryBudget, tryOrder);
      tryReducer = new Reducer(tryBudget, words, tryGenerators, tryOrder, options);
    }
    tryGenerators.clear();
    tryOrder.clear();
    tryCells = Scratch.ints(tryCells, graph.vertices);
    long left = Math.max(0, budget.left() - triedSteps);
    tryBudget.enforce(Math.min((long) steps, left), budget.cancelled());
    try {
      tryReducer.refine(graph, colours, tryCells);
      tryReducer.search(false, rule, estimateOnly);
      return true;
    } catch (StepLimitException e) {
      return false;
    } finally {
      triedSteps += tryBudget.spent();
    }
  }
}
