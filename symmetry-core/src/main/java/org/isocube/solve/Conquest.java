package org.isocube.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isocube.solve.CubeGround.Kind;
import org.isocube.solve.SolveNode.Batch;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Response;
import org.isocube.solve.split.Splitter;

/**
 * Cube and conquer, for one thread: gives cubes to the solver with a budget, and splits those that
 * outlast it. The pieces come in a later round, with more.
 */
final class Conquest {
  /** The budget of round 0, in units of {@link Effort#conflicts}. */
  private static final int FIRST_BUDGET = 40;

  /**
   * The budget's growth in each round. It must outpace the number of open cubes, or a formula that
   * no split makes easier would cost a high power of its time.
   */
  private static final int GROWTH = 4;

  /** So a cube gets many pieces only while at most this share of its round stays open. */
  private static final double FEW_OPEN = 0.25;

  private static final int MANY_PIECES = 8;

  /** The pieces of a whole formula: this many, or so many for each worker. */
  private static final int FIRST_PIECES = 256;

  private static final int PIECES_A_WORKER = 8;

  /** Cubes that share a call share its start and its lemmas. */
  private static final int BATCH = 8;

  private final Context context;
  private final Cancellation cancellation;
  private final Map<CubeGround, Splitter> splitters = new HashMap<>();

  Conquest(Context context, Cancellation cancellation) {
    this.context = context;
    this.cancellation = cancellation;
  }

  /** The first cubes of the formula with its lex-leader clauses. */
  List<SolveNode> divide() {
    CubeGround ground = context.preparation().ground(Kind.SORTED, cancellation);
    int pieces = Math.max(FIRST_PIECES, PIECES_A_WORKER * context.crew().workers());
    List<int[]> cubes = split(ground, new int[0], pieces);
    context.preparation().notes().add("look-ahead: " + cubes.size() + " cubes");
    int share = cubes.size() / PIECES_A_WORKER / context.crew().workers();
    return ground.batches(cubes, 0, Math.max(1, Math.min(BATCH, share)));
  }

  /** Appends a model or the cubes that are left, and returns how many were refuted. */
  long solve(Batch batch, CubeGround ground, List<SolveNode> children) {
    List<int[]> cubes = ground.cubes(batch);
    int round = batch.round();
    long start = System.nanoTime();
    Response response = context.backend().solve(ground.query(cubes, budget(round)), cancellation);
    Model model = response.model();
    if (model != null) {
      children.add(context.answer(ground.restore(model), "in a cube"));
      return 0;
    }
    List<int[]> open = response.open().stream().map(cubes::get).toList();
    if (open.size() > 1 && !context.backend().countsConflicts(cancellation)) {
      // Such a solver does not say which of the cubes were hard.
      children.addAll(ground.batches(open, round, (open.size() + BATCH - 1) / BATCH));
      return 0;
    }
    Standing standing = context.standing();
    standing.count(round, cubes.size(), open.size(), System.nanoTime() - start);
    int idle = standing.idle(context.crew().threads());
    int pieces = Math.max(standing.openShare(round) <= FEW_OPEN ? MANY_PIECES : 2, 1 + idle);
    for (int[] cube : open) {
      // In later rounds a call's start counts for little, and a lone cube can be preprocessed.
      children.addAll(ground.batches(split(ground, cube, pieces), round + 1, 1));
    }
    return (long) cubes.size() - open.size();
  }

  private int budget(int round) {
    double first = Math.max(1, FIRST_BUDGET * context.effort().conflicts());
    double conflicts = first * Math.pow(GROWTH, round);
    return conflicts < Integer.MAX_VALUE ? (int) conflicts : Query.UNLIMITED;
  }

  private List<int[]> split(CubeGround ground, int[] cube, int pieces) {
    return splitters
        .computeIfAbsent(ground, unused -> ground.newSplitter(context.effort().fullSteps()))
        .split(cube, pieces, cancellation);
  }
}
