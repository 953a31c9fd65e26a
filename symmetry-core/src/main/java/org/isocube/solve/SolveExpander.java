package org.isocube.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.isocube.search.Node;
import org.isocube.solve.SolveNode.Answer;
import org.isocube.solve.SolveNode.Batch;
import org.isocube.solve.SolveNode.Pending;
import org.isocube.solve.SolveNode.Stage;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Response;
import org.isocube.solve.breaking.CubeBreaking;
import org.isocube.solve.reduce.Analysis;
import org.isocube.solve.reduce.Preprocessed;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;

/**
 * The strategy of a {@link SolveTree}: cheap things first, and in turn with and without symmetry,
 * since breaking it can make a model harder to find. Budgets are in units of {@link
 * Effort#conflicts}.
 */
final class SolveExpander implements Expander<SolveNode> {
  private static final int FIRST_LOOK = 12;
  private static final int QUICK_ATTEMPT = 30;
  private static final int PLAIN_ATTEMPT = 260;
  private static final int UNFIXED_ATTEMPT = 100;
  private static final int FIXED_ATTEMPT = 3_000;
  private static final int CUBE_ATTEMPT = 40;

  /** Short attempts shrink with the formula beyond this size, as conflicts get slower. */
  private static final int SMALL_FORMULA = 10_000;

  /** There the plain attempt gets this long instead, and more for reading. */
  private static final long PLAIN_MILLIS = 1_500;

  private static final long LITERALS_A_MILLISECOND = 2_000;

  private final Request request;
  private final Backend backend;
  private final Effort effort;
  private final Preparation preparation;
  private volatile boolean cancelled;
  private final Cancellation cancellation = () -> cancelled;
  private volatile @Nullable Expander<Node> search;

  SolveExpander(Request request, Backend backend, Effort effort, Preparation preparation) {
    this.request = request;
    this.backend = backend;
    this.effort = effort;
    this.preparation = preparation;
  }

  @Override
  public long expand(SolveNode node, List<SolveNode> children) {
    int before = children.size();
    long refuted = 0;
    if (node instanceof Batch batch) {
      refuted = solve(batch.cubes(), children);
    } else if (node instanceof Pending pending) {
      CubePlan plan = preparation.plan.get(cancellation).orElseThrow();
      Expander<Node> expander = search == null ? plan.classes().newExpander() : search;
      search = expander;
      plan.advance(pending.nodes(), expander, children);
    } else if (node != Stage.SPLIT) {
      children.addAll(next((Stage) node));
      return 0;
    } else {
      children.addAll(next(Stage.SPLIT));
    }
    preparation.countCubeNode(children.size() - before);
    return refuted;
  }

  private List<SolveNode> next(Stage stage) {
    return switch (stage) {
      case START -> {
        if (request.known() != null) {
          yield List.of(checked(request.known(), "in checking the graph"));
        }
        boolean large = request.isLarge();
        List<SolveNode> answer =
            large ? plainAttempt() : plain(FIRST_LOOK * effort.conflicts(), Cancellation.NEVER);
        yield answer.isEmpty()
            ? List.of(large ? Stage.FULL_ANALYSIS : Stage.QUICK_ANALYSIS)
            : answer;
      }
      case QUICK_ANALYSIS -> afterQuick(preparation.quick.get(cancellation));
      case TRY_QUICK -> {
        Analysis analysis = preparation.quick.get(cancellation);
        yield reduced(analysis, analysis.fixed(), shortBudget(QUICK_ATTEMPT));
      }
      case TRY_PLAIN -> plainAttempt();
      case FULL_ANALYSIS -> afterFull(full());
      case TRY_UNFIXED -> reduced(full(), full().unfixed(), shortBudget(UNFIXED_ATTEMPT));
      case TRY_FIXED -> {
        int units = request.hasPrefix() ? UNFIXED_ATTEMPT : FIXED_ATTEMPT;
        yield reduced(full(), full().fixed(), units * effort.conflicts());
      }
      case WHOLE -> reduced(full(), full().fixed(), Query.UNLIMITED);
      case SPLIT -> {
        Optional<CubePlan> plan = preparation.plan.get(cancellation);
        yield List.of(
            plan.isEmpty() ? Stage.WHOLE : new Pending(List.of(plan.get().classes().root())));
      }
    };
  }

  private Analysis full() {
    return preparation.full.get(cancellation);
  }

  private List<SolveNode> afterQuick(Analysis analysis) {
    if (analysis.refuted() || (analysis.complete() && !analysis.breaksSymmetry())) {
      return List.of(Stage.FULL_ANALYSIS);
    }
    List<SolveNode> stages = new ArrayList<>();
    if (analysis.breaksSymmetry()) {
      stages.add(Stage.TRY_QUICK);
    }
    stages.addAll(List.of(Stage.TRY_PLAIN, Stage.FULL_ANALYSIS));
    return stages;
  }

  private List<SolveNode> afterFull(Analysis analysis) {
    if (analysis.refuted()) {
      return List.of(new Answer(null, "by symmetry and propagation"));
    }
    if (request.shards() > 1) {
      return List.of(Stage.SPLIT);
    }
    List<SolveNode> stages = new ArrayList<>();
    if (analysis.fixesLiterals()) {
      stages.add(Stage.TRY_UNFIXED);
    }
    if (CubePlan.isPromising(analysis.fixed())) {
      stages.addAll(List.of(Stage.TRY_FIXED, Stage.SPLIT));
    } else {
      stages.add(request.hasPrefix() ? Stage.SPLIT : Stage.WHOLE);
    }
    return stages;
  }

  private int shortBudget(int units) {
    double slowdown = Math.sqrt(Math.max(1, (double) request.size() / SMALL_FORMULA));
    return (int) (units * effort.conflicts() / slowdown);
  }

  /**
   * Outlasts what a native solver does in a second. The pace of conflicts in a formula that is not
   * small cannot be foreseen, so there the clock ends it too: no later node depends on an attempt.
   */
  private List<SolveNode> plainAttempt() {
    Duration time = Duration.ofMillis(PLAIN_MILLIS + request.size() / LITERALS_A_MILLISECOND);
    Cancellation late = Cancellation.after(request.size() > SMALL_FORMULA ? time : null);
    return plain(PLAIN_ATTEMPT * effort.conflicts(), late);
  }

  private List<SolveNode> plain(int conflicts, Cancellation late) {
    Response response = whole(Query.whole(conflicts, request.cnf()), late);
    return response == null ? List.of() : List.of(checked(response.model(), "by the solver alone"));
  }

  private List<SolveNode> reduced(Analysis analysis, Preprocessed preprocessed, int conflicts) {
    if (!analysis.breaksSymmetry()
        && analysis.detection().base().assigned() == 0
        && preprocessed.formula().clauses() <= request.cnf().clauses()) {
      return plain(conflicts, Cancellation.NEVER);
    }
    Response response =
        whole(
            Query.whole(
                conflicts, preprocessed.formula(), preprocessed.units(), preprocessed.lex()),
            Cancellation.NEVER);
    String method =
        analysis.breaksSymmetry() ? "with symmetry-breaking clauses" : "after simplification";
    return response == null
        ? List.of()
        : List.of(checked(restore(analysis, response.model()), method));
  }

  /** Null if the budget runs out. An attempt also ends once other threads have done every cube. */
  private @Nullable Response whole(Query query, Cancellation late) {
    boolean attempt = query.conflicts() != Query.UNLIMITED;
    Cancellation over = () -> attempt && (late.requested() || preparation.cubesAreDone());
    try {
      Response response = backend.solve(query, () -> cancelled || over.requested());
      return response.open().isEmpty() ? response : null;
    } catch (CancellationException e) {
      cancellation.check();
      if (over.requested()) {
        return null;
      }
      throw e;
    }
  }

  /** Solves a batch. A cube that outlasts its budget becomes a node of its own, with no limit. */
  private long solve(List<int[]> cubes, List<SolveNode> children) {
    CubePlan plan = preparation.plan.get(cancellation).orElseThrow();
    CubeBreaking.Guarded guarded = plan.breaking().guard(cubes);
    boolean limited = cubes.size() > 1 && backend.countsConflicts(cancellation);
    Query query =
        new Query(
            List.of(plan.preprocessed().formula(), plan.preprocessed().units(), guarded.clauses()),
            guarded.cubes(),
            limited ? CUBE_ATTEMPT * effort.conflicts() : Query.UNLIMITED);
    Response response = backend.solve(query, cancellation);
    if (response.model() != null) {
      children.add(checked(restore(full(), response.model()), "in a cube"));
      return 0;
    }
    response.open().forEach(index -> children.add(new Batch(List.of(cubes.get(index)))));
    return (long) cubes.size() - response.open().size();
  }

  private static @Nullable Model restore(Analysis analysis, @Nullable Model model) {
    return model == null ? null : analysis.detection().base().restore(model);
  }

  private Answer checked(@Nullable Model model, String method) {
    if (model != null && !model.satisfies(request.cnf())) {
      throw new IllegalStateException("a model fails the original clauses");
    }
    return new Answer(model, method);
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
