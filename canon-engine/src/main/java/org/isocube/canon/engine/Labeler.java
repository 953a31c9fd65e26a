package org.isocube.canon.engine;

import java.math.BigInteger;
import java.util.function.BooleanSupplier;
import org.isocube.canon.engine.reduce.LabelerOptions;
import org.isocube.canon.engine.reduce.Portfolio;
import org.isocube.canon.engine.reduce.Reducer;
import org.isocube.canon.engine.search.TargetRule;
import org.isocube.canon.engine.word.WordSearch;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Factors;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.Scratch;
import org.isocube.canon.group.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * Canonical labelings and automorphism groups of vertex-coloured graphs, by individualisation and
 * refinement. The page {@code docs/labeler.md} gives the method and defines the form.
 *
 * <p>A labeler is a workspace for one thread: bind a graph, then call it with any number of
 * colourings. Results hold until the next call, and depend on nothing but the graph, the order of
 * the colours and the {@link Strategy}; that goes for the choice of generators and for {@link
 * #steps} too. After an exception there are no results, but the labeler can be used again.
 */
public final class Labeler {
  /** The version of the canonical form's definition. */
  public static final int FORM_VERSION = 1;

  /** How far a call goes. Each includes the one before. */
  private enum Goal {
    CELLS,
    GROUP,
    LABELS
  }

  private final Budget budget = new Budget(0);
  private final Encoding encoding = new Encoding();
  private final PermutationList generators = new PermutationList();
  private final Factors order = new Factors();
  private final UnionFind orbits = new UnionFind(0);
  private final WordSearch words = new WordSearch(budget, order);
  private final LabelerOptions options;

  /** Made on first use, so that 64 vertices do not pay for loading its classes. */
  private @Nullable Reducer reducer;

  private @Nullable Portfolio portfolio;
  private Strategy strategy;
  private TargetRule winner;

  private long stepLimit = Long.MAX_VALUE;
  private @Nullable BooleanSupplier cancelled;
  private int[] labelOf = Scratch.NO_INTS;
  private int[] vertexAt = Scratch.NO_INTS;
  private int[] cellOf = Scratch.NO_INTS;
  private boolean orbitsKnown;
  private boolean cellsKnown;

  public Labeler() {
    this(LabelerOptions.ALL);
  }

  Labeler(LabelerOptions options) {
    this.options = options;
    strategy = new Strategy(options.rule(), true);
    winner = options.rule();
  }

  public void setGraph(Adjacency graph) {
    encoding.set(graph);
  }

  /**
   * Binds an undirected graph of at most 64 vertices, in which bit w of row v and bit v of row w
   * join v and w. The rows are copied. The form is the one that {@link #setGraph} gives.
   */
  public void setRows(int n, long[] rows) {
    if (n < 0 || n > Long.SIZE) {
      throw new IllegalArgumentException("rows cannot hold " + n + " vertices");
    }
    encoding.set(n, rows);
  }

  /**
   * Finds the canonical labeling and the group.
   *
   * @param colours a non-negative colour for each vertex; smaller colours get smaller labels
   */
  public void canonicalise(int[] colours) {
    run(colours, Goal.LABELS);
  }

  /** Finds the group only, which can be much cheaper. */
  public void findAutomorphisms(int[] colours) {
    run(colours, Goal.GROUP);
  }

  /** Finds only the equitable partition that the other calls start from: see {@link #cellOf}. */
  public void refine(int[] colours) {
    run(colours, Goal.CELLS);
  }

  /**
   * In one piece on purpose: HotSpot inlines no method of over 325 bytes. Otherwise it compiles the
   * whole labeler into each hot caller, which takes seconds.
   */
  private void run(int[] colours, Goal goal) {
    budget.enforce(stepLimit, cancelled);
    generators.clear();
    order.clear();
    orbitsKnown = false;
    winner = strategy.lead;
    cellsKnown = !encoding.fitsWords() || goal == Goal.CELLS;
    int[] encoded = encoding.colours(colours);
    int n = encoding.given;
    if (labelOf.length < n && goal == Goal.LABELS) {
      labelOf = new int[n];
      vertexAt = new int[n];
    }
    cellOf = Scratch.ints(cellOf, encoding.vertices);
    if (encoding.fitsWords()) {
      words.refine(encoding.vertices, encoding.rows, encoded);
      if (goal == Goal.CELLS) {
        words.writeCells(cellOf);
      } else {
        words.search(goal == Goal.LABELS, generators);
      }
      for (int label = 0; goal == Goal.LABELS && label < n; label++) {
        vertexAt[label] = words.vertexAt(label);
      }
    } else {
      reducer().refine(encoding.graph, encoded, cellOf);
      if (goal == Goal.GROUP && strategy.races) {
        winner = portfolio().findGroup(reducer(), strategy.lead, encoding.graph, encoded);
      } else if (goal != Goal.CELLS) {
        reducer().search(goal == Goal.LABELS);
      }
      if (goal == Goal.LABELS) {
        reducer().writeLabels(n, cellOf, vertexAt);
      }
    }
    if (encoding.vertices > n) {
      generators.restrict(n);
    }
    for (int label = 0; goal == Goal.LABELS && label < n; label++) {
      labelOf[vertexAt[label]] = label;
    }
  }

  private Reducer reducer() {
    if (reducer == null) {
      reducer = new Reducer(budget, words, generators, order, options);
    }
    return reducer;
  }

  private Portfolio portfolio() {
    if (portfolio == null) {
      portfolio = new Portfolio(budget, generators, order, options);
    }
    return portfolio;
  }

  public void setStrategy(Strategy strategy) {
    this.strategy = strategy;
  }

  /** The strategy led by the rule that found the latest group, for the graph's subgroups. */
  public Strategy winningStrategy() {
    return new Strategy(winner, strategy.races);
  }

  /**
   * The first label of the vertex's cell in the equitable partition. Cells are unions of orbits,
   * and the canonical labeling gives each a range of labels: a vertex of an earlier cell gets a
   * smaller label.
   */
  public int cellOf(int vertex) {
    if (!cellsKnown) {
      words.writeCells(cellOf);
      cellsKnown = true;
    }
    return cellOf[vertex];
  }

  /** The label that {@link #canonicalise} gave a vertex. */
  public int labelOf(int vertex) {
    return labelOf[vertex];
  }

  /** The vertex that {@link #canonicalise} gave a label. */
  public int vertexAt(int label) {
    return vertexAt[label];
  }

  /** The least vertex of the orbit. */
  public int orbitOf(int vertex) {
    if (generators.count() == 0) {
      return vertex;
    }
    if (!orbitsKnown) {
      orbits.reset(encoding.given);
      orbits.join(generators, 0, generators.count());
      orbitsKnown = true;
    }
    return orbits.find(vertex);
  }

  /** The number of generators, none of which is the identity. */
  public int generatorCount() {
    return generators.count();
  }

  /** The number of vertices that a generator moves. */
  public int supportSize(int generator) {
    return generators.start(generator + 1) - generators.start(generator);
  }

  /** A vertex that a generator moves. They come in no particular order. */
  public int movedPoint(int generator, int index) {
    return generators.point(generators.start(generator) + index);
  }

  /** The image of {@link #movedPoint}. */
  public int movedImage(int generator, int index) {
    return generators.image(generators.start(generator) + index);
  }

  /** The exact order of the group, multiplied out in each call. */
  public BigInteger order() {
    return order.product();
  }

  /** Numbers of at least 2 whose product is the order, for callers that need no digits. */
  public int[] orderFactors() {
    return order.toArray();
  }

  /** Makes each later call that needs more steps throw a {@link StepLimitException}. */
  public void setStepLimit(long steps) {
    stepLimit = steps;
  }

  /** The work of the latest call, about one step for each edge visited. */
  public long steps() {
    return budget.spent();
  }

  /** Makes later calls poll a flag, and throw a {@code CancellationException} once it is set. */
  public void setCancelled(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }
}
