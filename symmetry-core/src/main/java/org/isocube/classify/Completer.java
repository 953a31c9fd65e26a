package org.isocube.classify;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.isocube.canon.group.Budget;
import org.isocube.classify.Item.Completions;
import org.isocube.classify.Item.Leader;
import org.isocube.classify.Item.Part;
import org.isocube.leader.OrderedGroup;
import org.isocube.leader.Points;
import org.isocube.model.ProblemException;
import org.isocube.search.Node;
import org.isocube.symmetry.PairLabeler;
import org.jspecify.annotations.Nullable;

/** The last step of a search, for one thread at a time: from parts to results and smaller parts. */
final class Completer {
  /** A solver is dropped once it remembers this many leaders, which bounds the memory. */
  private static final int MOST_REMEMBERED = 200_000;

  private final SolutionTree tree;
  private final Points points;
  private final PairLabeler labeler;
  private final int[] positions;

  /** The method's order, without the seeds' variables. */
  private final int[] order;

  private final Budget budget = new Budget(0);
  private final @Nullable Representatives representatives;
  private final @Nullable Judge judge;
  private BooleanSupplier stop = () -> false;
  private int[] seed = {};
  private @Nullable Enumeration searching;

  /** This one never searches, so its splits depend on nothing learned. */
  private @Nullable Enumeration cutting;

  private long earlierSteps;

  Completer(SolutionTree tree) {
    this.tree = tree;
    Method method = tree.method;
    points = tree.shown.requirePoints();
    labeler = new PairLabeler(points.graph());
    positions = method.classes() == null ? new int[0] : tree.shown.positions(method.extension());
    int[] seedVariables = Arrays.copyOf(positions, method.seedLevel());
    Arrays.sort(seedVariables);
    order =
        Arrays.stream(method.order())
            .filter(literal -> Arrays.binarySearch(seedVariables, literal >> 1) < 0)
            .toArray();
    representatives =
        method.classes() == null ? null : new Representatives(tree.shown, labeler, seedVariables);
    judge = tree.shown.conditions().isEmpty() ? null : new Judge(tree.shown);
    budget.enforce(Long.MAX_VALUE, () -> stop.getAsBoolean());
  }

  /**
   * Appends a part's results if they are found at this pace, and else the pieces that are left with
   * the results between them. Returns the number of conflicts.
   */
  long expand(Part part, Pace pace, BooleanSupplier stopping, List<Item> children) {
    stop = stopping;
    turnTo(part.seed());
    if (part.pieces() > 0) {
      cutting = cutting == null ? start() : cutting;
      for (Word word : cutting.split(part.word(), part.pieces())) {
        children.add(new Part(part.seed(), word, 0));
      }
      return 0;
    }
    searching = searching == null ? start() : searching;
    Enumeration solver = searching;
    long conflicts = solver.conflicts();
    long steps = steps();
    // A whole assignment cannot be split. What is left to find there is its other variables.
    boolean splits = part.word().length() < order.length;
    boolean exhausted =
        solver.exhaust(
            part.word(),
            stopping,
            () ->
                stopping.getAsBoolean()
                    || (tree.shown.wantsOne() && solver.size() > 0)
                    || (splits
                        && (solver.conflicts() - conflicts >= pace.conflicts()
                            || steps() - steps >= pace.steps())));
    if (tree.shown.wantsOne() && solver.size() > 0) {
      Word any = solver.leaders(Word.EMPTY).firstKey();
      children.add(new Leader(Word.ofValues(seed, any.literals(order)), BigInteger.ONE));
      return solver.conflicts() - conflicts;
    } else if (!exhausted && stopping.getAsBoolean()) {
      throw new CancellationException();
    }
    List<Word> pieces = exhausted ? List.of() : solver.split(part.word(), pace.pieces());
    merge(part, solver.leaders(part.word()), new ArrayDeque<>(pieces), children);
    return solver.conflicts() - conflicts;
  }

  private void turnTo(@Nullable Node node) {
    int[] literals = node == null ? seed : ExtensionFilter.literals(node, positions);
    if (!Arrays.equals(literals, seed)
        || (searching != null && searching.size() > MOST_REMEMBERED)) {
      earlierSteps += solverSteps();
      searching = null;
      cutting = null;
      seed = literals;
    }
  }

  private Enumeration start() {
    for (int literal : seed) {
      labeler.markPair(literal);
    }
    OrderedGroup group = subgroup(points, labeler.findAutomorphisms(), order);
    earlierSteps += 20L * order.length;
    return new Enumeration(tree.shown.input(), seed, order, group, budget, judge);
  }

  static OrderedGroup subgroup(Points points, PairLabeler labeler, int[] literals) {
    OrderedGroup group = OrderedGroup.of(points, labeler, literals);
    if (group == null) {
      throw new ProblemException("the stabiliser of a seed is too large for a stabiliser chain");
    }
    return group;
  }

  /** A leader inside a piece is left to that piece. */
  private void merge(Part part, Map<Word, BigInteger> leaders, Deque<Word> pieces, List<Item> out) {
    BigInteger seedOrder = part.seed() == null ? tree.shown.order() : part.seed().order();
    BigInteger completions = BigInteger.ZERO;
    for (Map.Entry<Word, BigInteger> entry : leaders.entrySet()) {
      Word leader = entry.getKey();
      while (!pieces.isEmpty()
          && pieces.element().compareTo(leader) < 0
          && !leader.startsWith(pieces.element())) {
        out.add(new Part(part.seed(), pieces.remove(), 0));
      }
      if (pieces.isEmpty() || !leader.startsWith(pieces.element())) {
        completions = completions.add(entry.getValue());
        Word values = Word.ofValues(seed, leader.literals(order));
        BigInteger stabiliser =
            representatives == null
                ? seedOrder.divide(entry.getValue())
                : representatives.orderIfKept(values);
        if (stabiliser != null) {
          out.add(new Leader(values, stabiliser));
        }
      }
    }
    pieces.forEach(word -> out.add(new Part(part.seed(), word, 0)));
    if (tree.countsTwice() && completions.signum() > 0) {
      BigInteger copies = tree.method.extension().orbitSize(Objects.requireNonNull(part.seed()));
      out.add(new Completions(copies.multiply(completions)));
    }
  }

  private long solverSteps() {
    return (searching == null ? 0 : searching.steps()) + (cutting == null ? 0 : cutting.steps());
  }

  long steps() {
    return earlierSteps
        + (judge == null ? 0 : judge.steps())
        + solverSteps()
        + budget.spent()
        + labeler.steps() / 2;
  }

  /** The steps that went into looking for larger images. */
  long groupSteps() {
    return budget.spent();
  }

  /** The symmetry clauses that the present solver has learned. */
  long symmetryClauses() {
    return searching == null ? 0 : searching.symmetryClauses();
  }

  /** The leaders that the present solver has found. */
  int leaders() {
    return searching == null ? 0 : searching.size();
  }
}
