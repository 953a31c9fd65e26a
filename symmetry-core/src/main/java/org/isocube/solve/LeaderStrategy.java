package org.isocube.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isocube.classify.FirstLeader;
import org.isocube.classify.Item;
import org.isocube.solve.CubeGround.Kind;
import org.isocube.solve.SolveNode.Batch;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;

/** The search of {@code classify} as a way to decide a formula, for one thread. */
final class LeaderStrategy {
  /** The steps of the trial, for each of {@link Effort#conflicts}. */
  private static final long TRIAL_STEPS = 24_000;

  /** The rest is short if it looks no longer than so many trials. */
  private static final double SHORT = 5;

  /** The least share of conflicts that shows a need for learned symmetry clauses. */
  private static final double LEARNS = 0.001;

  private static final String METHOD = "with learned symmetry clauses";

  private final Context context;
  private final Cancellation cancellation;
  private @Nullable Expander<Item> solver;

  LeaderStrategy(Context context, Cancellation cancellation) {
    this.context = context;
    this.cancellation = cancellation;
  }

  /** What the trial says. */
  enum Verdict {
    /** The search looks short, or has ended. */
    SHORT,
    /** It looks long, and its symmetry clauses are needed. */
    LEARNS,
    /** It learns none: the static clauses break all there is. */
    NEEDLESS,
    /** The group is too large for it, or too slow to search. */
    UNFIT
  }

  /** A verdict, and the nodes with which the search would go on. */
  record Trial(Verdict verdict, List<SolveNode> nodes) {}

  /** Counts steps only, so that every shard comes to the same. */
  Trial begin() {
    FirstLeader search = context.preparation().leaders.get(cancellation).orElse(null);
    if (search == null) {
      return new Trial(Verdict.UNFIT, List.of());
    }
    long steps = TRIAL_STEPS * context.effort().conflicts();
    FirstLeader.Trial trial = search.begin(steps, cancellation::requested);
    List<SolveNode> nodes = nodes(trial.rest());
    if (nodes.isEmpty() || trial.rest().model() != null) {
      return new Trial(
          Verdict.SHORT, nodes.isEmpty() ? List.of(context.answer(null, METHOD)) : nodes);
    }
    String line =
        String.format(
            Locale.ROOT,
            "trial of learning: about %.1e steps, and %.2f%% of conflicts are symmetry clauses",
            trial.steps(),
            100 * trial.symmetryShare());
    context.preparation().notes().add(line);
    if (trial.steps() <= SHORT * (double) steps) {
      return new Trial(Verdict.SHORT, nodes);
    } else if (Double.isInfinite(trial.steps())) {
      return new Trial(Verdict.UNFIT, nodes);
    }
    return new Trial(trial.symmetryShare() >= LEARNS ? Verdict.LEARNS : Verdict.NEEDLESS, nodes);
  }

  /** Appends a model or the cubes that are left, and returns how many were refuted. */
  long solve(Batch batch, CubeGround ground, List<SolveNode> children) {
    FirstLeader search = context.preparation().leaders.get(cancellation).orElseThrow();
    solver = solver == null ? search.newSolver(cancellation::requested) : solver;
    long start = System.nanoTime();
    long refuted = 0;
    for (int[] cube : ground.cubes(batch)) {
      List<SolveNode> rest = nodes(search.advance(solver, cube, cancellation::requested));
      refuted += rest.isEmpty() ? 1 : 0;
      children.addAll(rest);
    }
    context.standing().count(0, 0, 0, System.nanoTime() - start);
    return refuted;
  }

  /** All stay in round 0, and so are taken depth first: neighbours have most use for a lemma. */
  private List<SolveNode> nodes(FirstLeader.Rest rest) {
    CubeGround ground = context.preparation().ground(Kind.LEADERS, cancellation);
    if (rest.model() != null) {
      return List.of(context.answer(ground.restore(new Model(rest.model())), METHOD));
    }
    List<SolveNode> nodes = new ArrayList<>();
    rest.cubes().forEach(cube -> nodes.add(ground.batch(List.of(cube), 0)));
    return nodes;
  }
}
