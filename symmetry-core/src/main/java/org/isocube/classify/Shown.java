package org.isocube.classify;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.clause.AtMost;
import org.isocube.clause.Cnf;
import org.isocube.leader.Points;
import org.isocube.model.Problem;
import org.isocube.plan.Plan;
import org.isocube.search.ClassTree;
import org.isocube.search.PrefixAction;
import org.isocube.search.SearchOptions;
import org.isocube.structure.Cardinalities;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.PairLabeler;
import org.isocube.symmetry.SmallGraph;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * The open shown variables, their group and their constraints: what all methods share. They are
 * numbered from 0. Each part is made when first needed. Safe from many threads.
 */
public final class Shown {
  /** A graph of up to this size for each variable is labeled as it is, with no smaller sought. */
  private static final long MODEST_GRAPH = 48;

  /**
   * A longer cardinality constraint with a bound of some size stays encoded. Lemmas can then speak
   * of its partial sums, which is worth more than counting natively.
   */
  private static final int LONGEST_COUNTER = 40;

  private final Symmetry symmetry;
  private final Problem problem;
  private final Conditions conditions;
  private final Aim aim;
  private final Settled settled;
  private final SearchOptions options;

  /** With levels, release 0.1.0 extended under all symmetries, also those that move the prefix. */
  private final boolean usesWholeGroup;

  private final PairGraph graph;
  private @Nullable PrefixAction action;
  private @Nullable SolverInput input;
  private @Nullable BigInteger order;
  private @Nullable Points points;
  private boolean pointsSought;

  /** What is wanted of a search. */
  public enum Aim {
    /** Every class. */
    ALL,
    /** Every class, and a second count. */
    CHECKED,
    /** Any solution, as soon as one is known. Results may repeat, and have no orders. */
    ONE
  }

  /**
   * Takes the setwise stabiliser of some variables of a problem with a formula.
   *
   * @param firstRules whether to search as release 0.1.0 did
   */
  public Shown(
      Symmetry symmetry,
      int[] prefix,
      Conditions conditions,
      Aim aim,
      boolean levels,
      boolean firstRules) {
    this(symmetry, symmetry.problem(), prefix, conditions, aim, levels, firstRules);
  }

  private Shown(
      Symmetry symmetry,
      Problem problem,
      int[] prefix,
      Conditions conditions,
      Aim aim,
      boolean levels,
      boolean firstRules) {
    this.problem = problem;
    boolean settles = !levels && !firstRules && conditions.isEmpty() && aim != Aim.ONE;
    settled =
        new Settled(symmetry, prefix, settles && !(problem.userGraph() && cnf().clauses() == 0));
    usesWholeGroup = levels && firstRules;
    this.conditions = conditions;
    this.aim = aim;
    this.symmetry = symmetry;
    options = new SearchOptions(levels, 0, true, true, aim == Aim.CHECKED);
    graph = symmetry.graph().stabilising(prefix).on(settled.open);
    order = prefix.length == symmetry.graph().variables() ? symmetry.order() : null;
  }

  /** All assignments of a prefix with two values, whatever formula the problem has. */
  static Shown unconstrained(Symmetry symmetry, int[] prefix) {
    Problem given = symmetry.problem();
    int variables = given.graph().variables();
    Problem free =
        new Problem(
            given.graph(),
            given.variableNames(),
            given.valueNames(),
            Cnf.of(variables),
            Dense.range(1, variables + 1),
            1,
            true);
    return new Shown(symmetry, free, prefix, Conditions.NONE, Aim.ALL, false, false);
  }

  Problem problem() {
    return problem;
  }

  Cnf cnf() {
    return Objects.requireNonNull(problem().cnf());
  }

  Conditions conditions() {
    return conditions;
  }

  boolean wantsOne() {
    return aim == Aim.ONE;
  }

  int dimacs(int literal) {
    return problem().literal(open()[literal >> 1], literal & 1);
  }

  /** Generators of the group on the literals. */
  List<SparsePermutation> generators() {
    return new PairLabeler(graph).findAutomorphisms().generators();
  }

  public Settled settled() {
    return settled;
  }

  SearchOptions options() {
    return options;
  }

  /** The problem's number of each open variable. */
  int[] open() {
    return settled.open;
  }

  int size() {
    return settled.open.length;
  }

  String name(int literal) {
    boolean positive = (literal & 1) == problem().trueValue();
    return (positive ? "" : "-") + problem().variableNames().get(open()[literal >> 1]);
  }

  /** For each variable of a tree's planned order, its number among the open ones. */
  int[] positions(ClassTree classes) {
    return Dense.apply(
        classes.plannedOrder(), Dense.positions(open(), symmetry.graph().variables()));
  }

  /** The order of the group, in the problem's graph. */
  synchronized BigInteger order() {
    if (order == null) {
      boolean known = action != null && !usesWholeGroup;
      order = known ? action().small().order() : new PairLabeler(graph).findAutomorphisms().order();
    }
    return order;
  }

  synchronized PrefixAction action() {
    if (action == null) {
      action =
          usesWholeGroup
              ? PrefixAction.of(symmetry, open(), true)
              : new PrefixAction(problem(), open(), open(), SmallGraph.of(graph, true));
    }
    return action;
  }

  /** Canonical extension along a plan, or for null along the planner's. */
  ClassTree classes(@Nullable Plan plan) {
    return ClassTree.of(action(), options, plan);
  }

  /** The group on as few points as can be found; null if it is too large for a leader search. */
  synchronized @Nullable Points points() {
    if (!pointsSought) {
      pointsSought = true;
      boolean modest = graph.size() <= MODEST_GRAPH * size() || usesWholeGroup;
      points = modest ? Points.of(graph) : null;
      if (!usesWholeGroup && (points == null || points.isCoarse())) {
        Points fewer = Points.of(action().small().graph());
        points = points == null || (fewer != null && fewer.size() < points.size()) ? fewer : points;
      }
    }
    return points;
  }

  Points requirePoints() {
    return Objects.requireNonNull(points());
  }

  synchronized SolverInput input() {
    if (input == null) {
      Cardinalities recovered =
          Cardinalities.of(cnf(), Dense.apply(open(), problem().cnfVariables()));
      input =
          recovered.constraints().stream().allMatch(Shown::isShort)
              ? new SolverInput(problem(), open(), recovered.clauses(), recovered.constraints())
              : new SolverInput(problem(), open(), cnf(), List.of());
    }
    return input;
  }

  private static boolean isShort(AtMost constraint) {
    int length = constraint.literals().length;
    return length <= LONGEST_COUNTER
        || Math.min(constraint.bound(), length - constraint.bound()) <= 3;
  }
}
