package org.isocube.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isocube.search.Node;
import org.isocube.solve.CubeGround.Kind;
import org.isocube.solve.SolveNode.Batch;
import org.isocube.solve.SolveNode.Pending;
import org.isocube.solve.SolveNode.Stage;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.reduce.Analysis;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;

/**
 * The strategy of a {@link SolveTree}: cheap things first, and in turn with and without symmetry,
 * since breaking it can make a model harder to find. Budgets are in units of {@link
 * Effort#conflicts}.
 */
final class SolveExpander implements Expander<SolveNode> {
  private static final int QUICK_ATTEMPT = 30;
  private static final int UNFIXED_ATTEMPT = 100;
  private static final int FIXED_ATTEMPT = 200;
  private static final int LONG_ATTEMPT = 3_000;

  private final Context context;
  private final Request request;
  private final Preparation preparation;
  private volatile boolean cancelled;
  private final Cancellation cancellation = () -> cancelled;
  private final Attempts attempts;
  private final Conquest conquest;
  private final LeaderStrategy leaders;
  private volatile @Nullable Expander<Node> search;

  SolveExpander(Context context) {
    this.context = context;
    request = context.request();
    preparation = context.preparation();
    attempts = new Attempts(context, cancellation);
    conquest = new Conquest(context, cancellation);
    leaders = new LeaderStrategy(context, cancellation);
  }

  @Override
  public long expand(SolveNode node, List<SolveNode> children) {
    if (node instanceof Batch batch) {
      return solve(batch, children);
    } else if (node instanceof Pending pending) {
      CubePlan plan = preparation.plan.get(cancellation).orElseThrow();
      Expander<Node> expander = search == null ? plan.classes().newExpander() : search;
      search = expander;
      CubeGround ground = preparation.ground(Kind.CLASSES, cancellation);
      plan.advance(pending.nodes(), expander, ground, children);
    } else {
      children.addAll(next((Stage) node));
    }
    return 0;
  }

  private long solve(Batch batch, List<SolveNode> children) {
    CubeGround ground = preparation.ground(batch.ground(), cancellation);
    if (!ground.hasMade(batch)) {
      // Another release analysed the formula in another way. Its cubes still hold for the input.
      return conquest.solve(batch, preparation.ground(Kind.INPUT, cancellation), children);
    }
    // A user who gives a prefix has chosen cubes. Our own choice of a strategy may be wrong.
    boolean chosen =
        batch.ground() == Kind.LEADERS || (batch.ground() == Kind.CLASSES && !request.hasPrefix());
    if (chosen && request.shards() == 1 && context.standing().claimAttempt()) {
      children.add(Stage.TRY_AGAIN);
    }
    return batch.ground() == Kind.LEADERS
        ? leaders.solve(batch, ground, children)
        : conquest.solve(batch, ground, children);
  }

  private List<SolveNode> next(Stage stage) {
    return switch (stage) {
      case START -> start();
      case QUICK_ANALYSIS -> afterQuick(preparation.quick.get(cancellation));
      case TRY_QUICK -> {
        Analysis analysis = preparation.quick.get(cancellation);
        yield attempts.brief(analysis, analysis.fixed(), QUICK_ATTEMPT);
      }
      case TRY_PLAIN -> attempts.plain();
      case FULL_ANALYSIS -> afterFull(full());
      case TRY_UNFIXED -> attempts.brief(full(), full().unfixed(), UNFIXED_ATTEMPT);
      case TRY_FIXED ->
          attempts.brief(
              full(), full().fixed(), request.hasPrefix() ? UNFIXED_ATTEMPT : FIXED_ATTEMPT);
      case TRY_WHOLE -> attempts.besideCubes(full());
      case TRY_AGAIN -> attempts.again(full());
      case CHOOSE -> afterTrial(leaders.begin());
      case TRY_LONG -> attempts.brief(full(), full().fixed(), LONG_ATTEMPT);
      case WHOLE -> whole();
      case DIVIDE -> conquest.divide();
      case SPLIT -> {
        Optional<CubePlan> plan = preparation.plan.get(cancellation);
        yield plan.isEmpty()
            ? List.of(Stage.WHOLE)
            : plan.get().begin(preparation.ground(Kind.CLASSES, cancellation));
      }
    };
  }

  private Analysis full() {
    return preparation.full.get(cancellation);
  }

  private List<SolveNode> start() {
    if (request.known() != null) {
      return List.of(context.answer(request.known(), "in checking the graph"));
    } else if (request.isLarge()) {
      return List.of(Stage.TRY_PLAIN, Stage.FULL_ANALYSIS);
    }
    List<SolveNode> answer = attempts.firstLook();
    return answer.isEmpty() ? List.of(Stage.QUICK_ANALYSIS) : answer;
  }

  private static List<SolveNode> afterQuick(Analysis analysis) {
    if (analysis.refuted()) {
      return List.of(Stage.FULL_ANALYSIS);
    }
    return analysis.matters()
        ? List.of(Stage.TRY_QUICK, Stage.TRY_PLAIN, Stage.FULL_ANALYSIS)
        : List.of(Stage.TRY_PLAIN, Stage.FULL_ANALYSIS);
  }

  private List<SolveNode> afterFull(Analysis analysis) {
    if (analysis.refuted()) {
      return List.of(context.answer(null, "by symmetry and propagation"));
    }
    boolean promising = CubePlan.isPromising(analysis.fixed());
    Stage last = promising && !request.hasPrefix() ? Stage.CHOOSE : Stage.SPLIT;
    if (request.shards() > 1) {
      return List.of(last);
    }
    List<SolveNode> stages = new ArrayList<>();
    boolean fixes = analysis.matters() && analysis.fixesLiterals();
    // The search for a leader has no use of fixed literals, so those get their chance first.
    if (promising && (fixes || request.hasPrefix())) {
      stages.add(Stage.TRY_FIXED);
    }
    if (fixes) {
      stages.add(Stage.TRY_UNFIXED);
    }
    stages.add(promising || request.hasPrefix() ? last : Stage.WHOLE);
    return stages;
  }

  private List<SolveNode> afterTrial(LeaderStrategy.Trial trial) {
    List<SolveNode> nodes =
        switch (trial.verdict()) {
          case SHORT -> trial.nodes();
          case LEARNS ->
              full().fixesLiterals()
                  ? trial.nodes()
                  : Stream.concat(Stream.of(Stage.TRY_FIXED), trial.nodes().stream()).toList();
          // A solver that is made for speed does better with the static clauses than ours.
          case NEEDLESS -> List.of(request.shards() > 1 ? Stage.SPLIT : Stage.WHOLE);
          case UNFIT -> List.of(Stage.TRY_LONG, Stage.SPLIT);
        };
    return nodes.stream().filter(node -> request.shards() == 1 || !node.isAttempt()).toList();
  }

  private List<SolveNode> whole() {
    if (!context.crew().needsCubes()) {
      return attempts.whole(full());
    }
    // Without symmetry the plain attempt is still at work.
    return full().matters() ? List.of(Stage.TRY_WHOLE, Stage.DIVIDE) : List.of(Stage.DIVIDE);
  }

  @Override
  public void cancel() {
    cancelled = true;
    Expander<Node> running = search;
    if (running != null) {
      running.cancel();
    }
  }

  @Override
  public void close() {
    Expander<Node> used = search;
    if (used != null) {
      used.close();
    }
  }
}
