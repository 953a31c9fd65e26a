package org.isocube.classify;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.isocube.cdcl.LearningSolver;
import org.isocube.cdcl.Theory;
import org.isocube.classify.Item.Completions;
import org.isocube.classify.Item.Extension;
import org.isocube.classify.Item.Leader;
import org.isocube.classify.Item.Part;
import org.isocube.clause.Literals;
import org.isocube.model.ProblemException;
import org.isocube.output.Assignment;
import org.isocube.run.CostlyTree;
import org.isocube.search.Node;
import org.isocube.search.NodeAssignment;
import org.isocube.search.PlanTrial;
import org.isocube.tree.Expander;
import org.isocube.tree.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * The tree whose results are one solution from each class, by one {@link Method}. How a costly part
 * is split depends on what its solver has learned before. The results and their order do not.
 */
public final class SolutionTree implements CostlyTree<Item> {
  /** Parts for each shard. Most are soon done, so it takes many to even out the others. */
  private static final int PIECES_A_SHARD = 256;

  private static final int MOST_PIECES = 1 << 18;

  final Shown shown;
  final Method method;

  /** Into how many parts the whole search is cut before any solver looks at it; 0 for no cut. */
  private final int pieces;

  /** About how many seeds there are, where shards need to know. */
  private final int seeds;

  final int seedLevel;
  private final Item root;
  private final boolean refutedRoot;
  private final AtomicReference<@Nullable Completer> warm = new AtomicReference<>();
  private @Nullable List<Item> begun;

  SolutionTree(Shown shown, Method method, int shards) {
    this.shown = shown;
    this.method = method;
    pieces = shards == 1 ? 0 : (int) Math.min(MOST_PIECES, (long) PIECES_A_SHARD * shards);
    seedLevel = method.seedLevel();
    root =
        method.classes() == null
            ? new Part(null, Word.EMPTY, Math.max(1, pieces))
            : new Extension(method.extension().root());
    seeds = pieces > 0 && method.completes() && seedLevel > 0 ? countSeeds() : 1;
    refutedRoot =
        !method.completes()
            && depth() == 0
            && !new ExtensionFilter(this, () -> false).extendsToSolution(method.extension().root());
  }

  /** The nodes of the first level that has enough of them, or else the seeds. */
  private int countSeeds() {
    List<Node> level = List.of(method.extension().root());
    try (Expander<Node> expander = method.extension().newExpander()) {
      for (int step = 0; step < method.seedSteps() && level.size() < pieces; step++) {
        List<Node> next = new ArrayList<>();
        for (int i = 0; i < level.size() && next.size() < pieces; i++) {
          expander.expand(level.get(i), next);
        }
        level = next;
      }
    }
    return Math.max(1, level.size());
  }

  /** Before the walk: takes what a trial has left of the root, and the trial's solver. */
  void begin(List<Item> frontier, Completer completer) {
    long parts = frontier.stream().filter(this::isCostly).count();
    begun = frontier.stream().map(item -> item instanceof Part p ? cut(p, parts) : item).toList();
    warm.set(completer);
  }

  /** The item's children, if it is the root and a trial has found them. */
  @Nullable List<Item> begun(Item item) {
    return item == root ? begun : null;
  }

  @Nullable Completer takeWarmCompleter() {
    return warm.getAndSet(null);
  }

  /** A part, marked to be cut if shards need more than so many like it. */
  private Part cut(Part part, long among) {
    return new Part(part.seed(), part.word(), pieces < 2 * among ? 0 : (int) (pieces / among));
  }

  /** A node of canonical extension as an item. */
  Item item(Node node) {
    return method.completes() && node.level() == seedLevel
        ? cut(new Part(node, Word.EMPTY, 0), seeds)
        : new Extension(node);
  }

  @Override
  public Item root() {
    return root;
  }

  @Override
  public boolean isResult(Item item) {
    return item instanceof Extension extension
        ? method.extension().isResult(extension.node()) && !refutedRoot
        : !(item instanceof Part);
  }

  @Override
  public boolean isCostly(Item item) {
    return item instanceof Part part && part.pieces() == 0;
  }

  /** Classes, and no other results, are on the last level, unless that is the only one. */
  @Override
  public int level(Item item) {
    if (item instanceof Extension extension) {
      return extension.node().level();
    } else if (item instanceof Part part) {
      return (part.seed() == null ? 0 : part.seed().level()) + part.word().length();
    }
    return item instanceof Completions ? 0 : depth();
  }

  @Override
  public int depth() {
    return shown.size();
  }

  @Override
  public Expander<Item> newExpander() {
    return new ItemExpander(this, Pace.RUN, () -> false);
  }

  public Sampler<Item> sampler() {
    long stepsAWidth =
        method.completes() ? Pace.STEPS_A_WIDTH : PlanTrial.stepsAWidth(method.extension());
    return new Sampler<>(
        this, stop -> new ItemExpander(this, Pace.SAMPLE, stop), stepsAWidth, shown.cnf().size());
  }

  @Override
  public void write(Item item, DataOutput out) throws IOException {
    ItemCodec.write(method, item, out);
  }

  @Override
  public Item read(DataInput in) throws IOException {
    return ItemCodec.read(method, depth(), in);
  }

  @Override
  public String identity() {
    return method.identity(shown);
  }

  /** Whether there are {@link Completions} among the results. */
  public boolean countsTwice() {
    return shown.options().check() && method.firstRules() == null && seedLevel > 0;
  }

  /** The class that a result stands for, on the open variables; null for {@link Completions}. */
  public @Nullable Assignment assignment(Item result) {
    if (result instanceof Leader leader) {
      return new LeaderAssignment(leader, shown);
    }
    return result instanceof Extension extension
        ? new NodeAssignment(method.extension(), extension.node())
        : null;
  }

  /**
   * A model of the formula, as DIMACS literals, with a result's values. No shown variable may be
   * settled.
   */
  public int[] model(Item result, BooleanSupplier stop) {
    Assignment values = Objects.requireNonNull(assignment(result));
    int[] cube = new int[depth()];
    Arrays.setAll(cube, variable -> shown.dimacs(2 * variable + values.value(variable)));
    int[] all = IntStream.range(0, shown.cnf().variables()).map(variable -> 2 * variable).toArray();
    LearningSolver solver = new LearningSolver(new int[0], List.of(shown.cnf()), List.of(), all);
    return switch (solver.search(Literals.pairsOf(cube), Theory.NONE, stop)) {
      case MODEL ->
          Arrays.stream(all)
              .map(pair -> Literals.literalOf(solver.trail().values()[pair] > 0 ? pair : pair + 1))
              .toArray();
      case STOPPED -> throw new CancellationException();
      case EXHAUSTED ->
          throw new ProblemException("the group maps a solution to an assignment that is none");
    };
  }

  public String methodName() {
    return method.name();
  }

  /** The method in words, line by line. */
  public List<String> describe() {
    return method.describe(shown);
  }

  private record LeaderAssignment(Leader leader, Shown shown) implements Assignment {
    @Override
    public int size() {
      return leader.values().length();
    }

    @Override
    public int value(int position) {
      return leader.values().bit(position);
    }

    @Override
    public BigInteger order() {
      return leader.order();
    }

    @Override
    public BigInteger orbitSize() {
      return shown.order().divide(leader.order());
    }
  }
}
