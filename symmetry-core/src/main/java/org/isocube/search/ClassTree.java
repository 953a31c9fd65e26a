package org.isocube.search;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.group.Dense;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.plan.Plan;
import org.isocube.plan.Planner;
import org.isocube.propagate.Propagator;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.PairLabeler;
import org.isocube.symmetry.SmallGraph;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Expander;
import org.isocube.tree.Identities;
import org.isocube.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The tree whose results are one assignment of a prefix from each isomorphism class: McKay's
 * canonical extension along a {@link Plan}. The argument is in docs/method.md.
 *
 * <p>A planned search uses the prefix's setwise stabiliser throughout. With {@code levels} it uses
 * the whole group, as Junttila et al. do, and so has their node counts.
 */
public final class ClassTree implements Tree<Node> {
  /**
   * The version of the canonical rule. Stored nodes mean nothing under another, so whatever changes
   * a plan, a small graph or a key changes this too, and must keep the old rule for old states.
   */
  public static final int RULE_VERSION = 1;

  private static final int MAX_DESCRIBED_STEPS = 64;

  private final PrefixAction action;
  private final Problem problem;
  private final SearchOptions options;
  private final Shortcuts shortcuts;
  private final Plan plan;
  private final int[] planIndex;
  private final int[] stepOfLevel;
  private final PairGraph base;
  private final int[] baseVariables;
  private final BigInteger baseKernel;
  private final BigInteger rootOrder;
  private final BigInteger prefixOrder;
  private final BigInteger prefixActionOrder;
  private final BigInteger assignments;
  private final BigInteger threshold;
  private final @Nullable Level[] levels;

  ClassTree(
      Symmetry symmetry,
      int[] prefix,
      SearchOptions options,
      Shortcuts shortcuts,
      @Nullable Plan givenPlan) {
    this(
        PrefixAction.of(symmetry, prefix, options.levels(), shortcuts),
        options,
        shortcuts,
        givenPlan);
  }

  private ClassTree(
      PrefixAction action, SearchOptions options, Shortcuts shortcuts, @Nullable Plan givenPlan) {
    this.action = action;
    this.options = options;
    this.shortcuts = shortcuts;
    problem = action.problem();
    threshold = BigInteger.valueOf(options.threshold());
    int[] prefix = action.prefix();
    int[] domain = action.domain();
    SmallGraph small = action.small();
    rootOrder = small.order();
    baseKernel = rootOrder.divide(small.actionOrder());
    if (givenPlan != null) {
      plan = givenPlan;
    } else {
      plan = options.levels() ? Plan.oneByOne(prefix.length) : Planner.plan(small, prunes());
    }
    int[] order = Dense.identity(domain.length);
    System.arraycopy(plan.order(), 0, order, 0, prefix.length);
    base = small.graph().on(order);
    baseVariables = Dense.apply(order, domain);
    planIndex = Dense.inverse(plan.order());
    stepOfLevel = Dense.positions(plan.ends(), prefix.length + 1);
    levels = new Level[plan.steps() + 1];

    PairLabeler labeler = new PairLabeler(base);
    int[] all = Dense.identity(prefix.length);
    BigInteger ofPrefix = labeler.markVariables(all).findAutomorphisms().order();
    prefixOrder = ofPrefix.divide(labeler.kernelOrder()).multiply(baseKernel);
    prefixActionOrder = ofPrefix.divide(labeler.fixVariables(all).findAutomorphisms().order());
    assignments = BigInteger.valueOf(base.values()).pow(prefix.length);
  }

  /** Plans the search for a prefix of distinct variables. */
  public static ClassTree of(Symmetry symmetry, int[] prefix, SearchOptions options) {
    return new ClassTree(symmetry, prefix, options, Shortcuts.ALL, null);
  }

  /** The search along a plan, or for null along that of the {@link Planner}. */
  public static ClassTree of(PrefixAction action, SearchOptions options, @Nullable Plan plan) {
    return new ClassTree(action, options, Shortcuts.ALL, plan);
  }

  /** The plan that an {@link #identity} names; null if it is not one for this prefix. */
  public static @Nullable Plan planOf(String identity, int[] prefix) {
    int[] variables = Identities.numbers(identity, "order");
    int[] ends = Identities.numbers(identity, "ends");
    int[] positions = Dense.positions(prefix, Arrays.stream(prefix).max().orElse(0) + 1);
    int[] order =
        Arrays.stream(variables).map(v -> v < positions.length ? positions[v] : -1).toArray();
    Plan plan = new Plan(order, ends);
    return plan.fits(prefix.length) ? plan : null;
  }

  /** The same search along another plan. */
  public ClassTree along(Plan other) {
    return new ClassTree(action, options, shortcuts, other);
  }

  @Override
  public Node root() {
    Cnf cnf = problem.cnf();
    boolean result = depth() == 0 && (cnf == null || !prunes() || !new Propagator(cnf).refuted());
    return node(new char[0], result, rootOrder);
  }

  @Override
  public boolean isResult(Node node) {
    return node.result;
  }

  @Override
  public int level(Node node) {
    return node.level();
  }

  @Override
  public int depth() {
    return planIndex.length;
  }

  @Override
  public Expander<Node> newExpander() {
    return newExpander(() -> false);
  }

  /** One that is also cancelled once {@code stop} says so. */
  public Expander<Node> newExpander(BooleanSupplier stop) {
    return new Extender(this, stop);
  }

  @Override
  public void write(Node node, DataOutput out) throws IOException {
    NodeCodec.write(node, base.values(), out);
  }

  @Override
  public Node read(DataInput in) throws IOException {
    Node node = NodeCodec.read(base.values(), planIndex, in);
    if (stepOfLevel[node.level()] < 0) {
      throw new IOException("a node lies on no level of the plan");
    }
    return node;
  }

  @Override
  public String identity() {
    return identity(steps());
  }

  /** That of the tree's first steps. */
  public String identity(int firstSteps) {
    // Small graphs and keys rest on heuristics, so a version alone would not vouch for them.
    long digest = 0;
    for (int index = 0; index <= firstSteps; index++) {
      digest = 1_000_003 * digest + levelAt(index).digest();
    }
    return "rule %s, form %s, keys %016x, order %s, ends %s"
        .formatted(
            RULE_VERSION,
            Labeler.FORM_VERSION,
            digest,
            Arrays.toString(plannedOrder()),
            Arrays.toString(plan.ends()));
  }

  /** The variables of the prefix, in the order in which they are assigned. */
  public int[] plannedOrder() {
    return Arrays.copyOf(baseVariables, depth());
  }

  /** A node's values as DIMACS literals, in that order. */
  public int[] cube(Node node) {
    int[] cube = new int[node.level()];
    Arrays.setAll(cube, i -> problem.literal(baseVariables[i], node.plannedValue(i)));
    return cube;
  }

  /** How many variables are assigned after each step. */
  public int[] boundaries() {
    return Arrays.copyOfRange(plan.ends(), 1, plan.ends().length);
  }

  /** A lower bound on the classes of the whole prefix, and close where most are asymmetric. */
  public BigInteger estimatedClasses() {
    return assignments.subtract(BigInteger.ONE).divide(prefixActionOrder).add(BigInteger.ONE);
  }

  /** How many assignments of the prefix lie in the class of a result that assigns all of it. */
  public BigInteger orbitSize(Node result) {
    return (result.level() == depth() ? prefixOrder : levelAt(stepFrom(result)).order)
        .divide(result.order());
  }

  /** The share of all assignments that a result stands for; rough for a partial one. */
  public double share(Node result) {
    BigInteger all =
        result.level() == depth()
            ? assignments
            : BigInteger.valueOf(base.values()).pow(result.level());
    if (all.bitLength() < Double.MAX_EXPONENT) {
      return orbitSize(result).doubleValue() / all.doubleValue();
    }
    return new BigDecimal(orbitSize(result))
        .divide(new BigDecimal(all), MathContext.DECIMAL64)
        .doubleValue();
  }

  /** The plan's first steps in words, a line for each. */
  public List<String> describePlan(int steps) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "plan: %s variables in %s steps, under a group of order %s on them"
            .formatted(plan.ends()[steps], steps, prefixActionOrder));
    for (int step = 0; step < Math.min(steps, MAX_DESCRIBED_STEPS); step++) {
      Level to = levelAt(step + 1);
      String block =
          Arrays.stream(baseVariables, plan.ends()[step], to.assigned)
              .mapToObj(problem.variableNames()::get)
              .collect(Collectors.joining(" "));
      lines.add(
          "step %s: %s (images %s, copies %s, group by %s)"
              .formatted(
                  step + 1, block, levelAt(step).images.size(), to.copies.size(), to.method()));
    }
    if (steps > MAX_DESCRIBED_STEPS) {
      lines.add("and " + (steps - MAX_DESCRIBED_STEPS) + " more steps");
    }
    return lines;
  }

  synchronized Level levelAt(int index) {
    Level level = levels[index];
    if (level == null) {
      level = new Level(base, baseKernel, baseVariables, plan, index, shortcuts);
      levels[index] = level;
    }
    return level;
  }

  Node node(char[] values, boolean result, @Nullable BigInteger order) {
    return new Node(values, result, order, planIndex);
  }

  int stepFrom(Node node) {
    return stepOfLevel[node.level()];
  }

  /** The order of the stabiliser of the variables that the first steps assign. */
  public BigInteger groupOrder(int firstSteps) {
    return levelAt(firstSteps).order;
  }

  public Plan plan() {
    return plan;
  }

  /** The number of steps of the plan. */
  public int steps() {
    return plan.steps();
  }

  boolean reachesThreshold(BigInteger order) {
    return options.threshold() > 0 && order.compareTo(threshold) <= 0;
  }

  boolean prunes() {
    return options.prune() && problem.cnf() != null;
  }

  BigInteger assignments() {
    return assignments;
  }

  SmallGraph small() {
    return action.small();
  }

  Problem problem() {
    return problem;
  }

  SearchOptions options() {
    return options;
  }

  Shortcuts shortcuts() {
    return shortcuts;
  }
}
