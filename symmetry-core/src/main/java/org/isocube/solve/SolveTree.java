package org.isocube.solve;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.isocube.run.CostlyTree;
import org.isocube.run.WatchingTree;
import org.isocube.solve.SolveNode.Stage;
import org.isocube.solve.backend.Backend;
import org.isocube.tree.Expander;

/**
 * The decision of a formula, as a tree for a first-result run. A result settles the whole formula,
 * either way; a tree that ends without one has refuted every cube, and so the formula.
 *
 * <p>Beside the nodes that this rests on there are attempts: solver calls within a budget, which
 * give a result or nothing. {@link SolveExpander} has their order.
 */
public final class SolveTree implements CostlyTree<SolveNode>, WatchingTree<SolveNode> {
  /** Raised when a stored node changes its meaning in a way that a fingerprint would not show. */
  private static final int VERSION = 1;

  private static final int PENDING_LEVEL = 1;
  private static final int BATCH_LEVEL = 2;
  private static final int ANSWER_LEVEL = 3;

  /** Those that every shard goes through, and that ask no solver but our own. */
  private static final Set<Stage> SHARED_STAGES =
      Set.of(Stage.FULL_ANALYSIS, Stage.CHOOSE, Stage.SPLIT);

  private final Context context;
  private final SolveCodec codec;

  public SolveTree(Request request, Backend backend, Effort effort, Crew crew) {
    context = new Context(request, backend, effort, crew);
    codec = new SolveCodec(request.cnf(), context.preparation());
  }

  @Override
  public SolveNode root() {
    // Every shard would repeat an attempt, or else all but one would go on without it.
    return context.request().shards() > 1 ? Stage.FULL_ANALYSIS : Stage.START;
  }

  @Override
  public boolean isResult(SolveNode node) {
    return node instanceof SolveNode.Answer;
  }

  @Override
  public boolean isCostly(SolveNode node) {
    return node instanceof SolveNode.Batch
        || (node instanceof Stage stage && !SHARED_STAGES.contains(stage));
  }

  @Override
  public boolean canWait(SolveNode node) {
    return node instanceof SolveNode.Batch batch && batch.round() > 0;
  }

  @Override
  public void see(Supplier<List<SolveNode>> left) {
    context.standing().see(left);
  }

  @Override
  public int level(SolveNode node) {
    if (node instanceof Stage) {
      return 0;
    }
    return node instanceof SolveNode.Pending
        ? PENDING_LEVEL
        : isResult(node) ? ANSWER_LEVEL : BATCH_LEVEL;
  }

  @Override
  public int depth() {
    return ANSWER_LEVEL;
  }

  /** Expansions count the cubes that they refute as generated. */
  @Override
  public Expander<SolveNode> newExpander() {
    return new SolveExpander(context);
  }

  @Override
  public void write(SolveNode node, DataOutput out) throws IOException {
    codec.write(node, out);
  }

  @Override
  public SolveNode read(DataInput in) throws IOException {
    return codec.read(in);
  }

  /** The plan is not here, as it may never be needed: the nodes that rest on it carry its hash. */
  @Override
  public String identity() {
    return "solve " + VERSION;
  }

  /** Lines on what was found so far, for the reader to remove. */
  public Queue<String> notes() {
    return context.preparation().notes();
  }
}
