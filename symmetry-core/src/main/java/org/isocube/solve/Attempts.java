package org.isocube.solve;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.propagate.PartialAssignment;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Response;
import org.isocube.solve.reduce.Analysis;
import org.isocube.solve.reduce.Preprocessed;
import org.jspecify.annotations.Nullable;

/**
 * Solver calls on the whole formula, for one thread. Each returns an answer or nothing. No later
 * node depends on an attempt, so the clock may end it. Budgets are in units of {@link
 * Effort#conflicts}.
 */
final class Attempts {
  private static final int FIRST_LOOK = 12;
  private static final int PLAIN_ATTEMPT = 260;

  /** Short attempts shrink with the formula beyond this size, as conflicts get slower. */
  private static final int SMALL_FORMULA = 10_000;

  /** There the plain attempt gets this long instead, and more for reading. */
  private static final long PLAIN_MILLIS = 1_500;

  private static final long LITERALS_A_MILLISECOND = 2_000;

  /** With so many threads one can be spared for the solver alone, however well the cubes do. */
  private static final int MANY_THREADS = 4;

  private final Context context;
  private final Request request;
  private final Cancellation cancellation;

  Attempts(Context context, Cancellation cancellation) {
    this.context = context;
    this.cancellation = cancellation;
    request = context.request();
  }

  List<SolveNode> firstLook() {
    Query query = Query.whole(FIRST_LOOK * context.effort().conflicts(), request.cnf());
    return answer(solve(query, Cancellation.NEVER), "by the solver alone");
  }

  /**
   * The solver alone, for longer than a native one needs for an easy formula. Where no symmetry is
   * known yet, the analysis runs beside it, and only a group that matters ends its work.
   */
  List<SolveNode> plain() {
    Preparation preparation = context.preparation();
    if (!request.isLarge() && preparation.quick.get(cancellation).matters()) {
      Cancellation late = Cancellation.after(request.size() > SMALL_FORMULA ? plainTime() : null);
      return plain(PLAIN_ATTEMPT * context.effort().conflicts(), late);
    }
    Cancellation halfway = Cancellation.after(plainTime().dividedBy(2));
    Cancellation late = Cancellation.after(plainTime());
    Cancellation overtaken = overtaken();
    return plain(
        Query.UNLIMITED,
        () -> {
          Analysis analysis = halfway.requested() ? preparation.full.poll() : null;
          boolean replaced = request.hasPrefix() || (analysis != null && analysis.matters());
          return (replaced && late.requested()) || overtaken.requested();
        });
  }

  private Duration plainTime() {
    return Duration.ofMillis(PLAIN_MILLIS + request.size() / LITERALS_A_MILLISECOND);
  }

  /** The formula keeps its numbers, so that a solver takes the way that it would take alone. */
  private List<SolveNode> plain(int conflicts, Cancellation late) {
    PartialAssignment values = new PartialAssignment(request.cnf(), new BitSet());
    int[] pure = values.propagateUnits() ? values.assignPureLiterals() : new int[0];
    Cnf.Builder units = new Cnf.Builder();
    IntStream.of(pure).forEach(units::clause);
    Response response = solve(Query.whole(conflicts, units.build(0), request.cnf()), late);
    return answer(response, pure.length > 0 ? "after simplification" : "by the solver alone");
  }

  /** When a call without a budget should leave the formula to its cubes. */
  private Cancellation overtaken() {
    Crew crew = context.crew();
    if (crew.processes() > 1) {
      // No rank could tell it that the cubes are done.
      return Cancellation.after(plainTime());
    } else if (crew.threads() == 1) {
      return Cancellation.after(crew.savesEvery());
    }
    long start = System.nanoTime();
    return () ->
        crew.threads() < MANY_THREADS
            && context.standing().promisedNanos() > (double) (System.nanoTime() - start);
  }

  /** An attempt of so many units on what an analysis has made of the formula. */
  List<SolveNode> brief(Analysis analysis, Preprocessed preprocessed, int units) {
    double slowdown = Math.sqrt(Math.max(1, (double) request.size() / SMALL_FORMULA));
    int conflicts = (int) (units * context.effort().conflicts() / slowdown);
    return reduced(analysis, preprocessed, conflicts, Cancellation.NEVER);
  }

  /** The same until cubes do better. */
  List<SolveNode> besideCubes(Analysis analysis) {
    return reduced(analysis, analysis.fixed(), Query.UNLIMITED, overtaken());
  }

  /** With and without symmetry in turn, since cubes may suit the formula less than either. */
  List<SolveNode> again(Analysis analysis) {
    Cancellation late = Cancellation.after(Duration.ofNanos(context.standing().attemptNanos()));
    return context.standing().attemptsAgain() % 2 == 0
        ? plain(Query.UNLIMITED, late)
        : reduced(analysis, analysis.fixed(), Query.UNLIMITED, late);
  }

  /** No attempt: this always gives an answer. */
  List<SolveNode> whole(Analysis analysis) {
    Query query = query(analysis.fixed(), Query.UNLIMITED);
    return answer(analysis, context.backend().solve(query, cancellation));
  }

  private List<SolveNode> reduced(
      Analysis analysis, Preprocessed preprocessed, int conflicts, Cancellation late) {
    Response response = solve(query(preprocessed, conflicts), late);
    return response == null ? List.of() : answer(analysis, response);
  }

  private static Query query(Preprocessed preprocessed, int conflicts) {
    return Query.whole(conflicts, preprocessed.formula(), preprocessed.units(), preprocessed.lex());
  }

  /** Null if the budget runs out. An attempt also ends once other threads have done every cube. */
  private @Nullable Response solve(Query query, Cancellation late) {
    boolean[] over = {false};
    try {
      Response response =
          context
              .backend()
              .solve(
                  query,
                  () -> {
                    over[0] = over[0] || late.requested() || context.standing().cubesAreDone();
                    return over[0] || cancellation.requested();
                  });
      return response.open().isEmpty() ? response : null;
    } catch (CancellationException e) {
      cancellation.check();
      if (over[0]) {
        return null;
      }
      throw e;
    }
  }

  private List<SolveNode> answer(@Nullable Response response, String method) {
    return response == null ? List.of() : List.of(context.answer(response.model(), method));
  }

  private List<SolveNode> answer(Analysis analysis, Response response) {
    assert response.open().isEmpty();
    Model model = response.model();
    return List.of(
        context.answer(
            model == null ? null : analysis.detection().base().restore(model),
            analysis.breaksSymmetry() ? "with symmetry-breaking clauses" : "after simplification"));
  }
}
