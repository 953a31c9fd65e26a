package org.isocube.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.run.Checkpointing;
import org.isocube.run.Delivery;
import org.isocube.run.Outcome.Status;
import org.isocube.run.RunOptions;
import org.isocube.run.ThreadRunner;
import org.isocube.solve.SolveNode.Answer;
import org.isocube.solve.SolveNode.Batch;
import org.isocube.solve.SolveNode.Stage;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Response;
import org.isocube.solve.backend.Sat4jBackend;
import org.isocube.solve.reduce.FormulaGroup;
import org.isocube.structure.Hints;
import org.isocube.tree.Expander;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets a solver when. The time-outs stand for "never": these fail by not ending. */
@Timeout(120)
class SplittingTest {
  private final List<Query> queries = new CopyOnWriteArrayList<>();
  private final List<SolveNode> results = new ArrayList<>();

  /** Sat4j, but that no budget is enough for the hard cubes, and no time. */
  private Backend stuckOn(Predicate<int[]> hard) {
    return new Backend() {
      @Override
      public String name() {
        return "one that some cubes are too hard for";
      }

      @Override
      public boolean countsConflicts(Cancellation cancellation) {
        return true;
      }

      @Override
      public Response solve(Query query, Cancellation cancellation) {
        queries.add(query);
        List<int[]> easy = query.cubes().stream().filter(hard.negate()).toList();
        while (easy.size() < query.cubes().size() && query.conflicts() == Query.UNLIMITED) {
          cancellation.check();
          LockSupport.parkNanos(1_000_000);
        }
        Response response =
            new Sat4jBackend().solve(new Query(query.parts(), easy, Query.UNLIMITED), cancellation);
        IntStream all = IntStream.range(0, query.cubes().size());
        return response.model() != null
            ? response
            : new Response(null, all.filter(i -> hard.test(query.cubes().get(i))).boxed().toList());
      }
    };
  }

  private static Cnf random(int variables, double ratio) {
    Random random = new Random(variables);
    Cnf.Builder cnf = new Cnf.Builder();
    for (int i = 0; i < ratio * variables; i++) {
      IntStream chosen = random.ints(1, variables + 1).distinct().limit(3);
      cnf.clause(chosen.map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    return cnf.build(variables);
  }

  private Status run(SolveTree tree, RunOptions options) throws IOException {
    return new ThreadRunner().run(tree, results::add, options).status();
  }

  /** The easy cube needs a second round itself, so it waits among the hard one's pieces. */
  @ParameterizedTest
  @CsvSource({"1, false", "-1, false", "1, true", "-1, true"})
  void aHardCubeStarvesNoEasyOne(int hard, boolean resumed, @TempDir Path folder)
      throws IOException {
    Cnf cnf = random(200, 2);
    Request request =
        new Request(cnf, Hints.of(), null, null, new int[] {1}, 0, false, 0, 1, false);
    Backend backend = stuckOn(cube -> cube.length <= 1 || cube[0] == hard);
    SolveTree tree = new SolveTree(request, backend, Effort.of(cnf), Crew.ALONE);
    RunOptions options =
        RunOptions.of(1, Delivery.FIRST)
            .withCheckpoint(new Checkpointing(folder.resolve("state"), Duration.ofHours(1), ""));
    if (resumed) {
      // This solver holds the run in the second round until it is saved.
      Backend slow = stuckOn(cube -> true);
      Effort large = new Effort(1L << 40, 1L << 40, Integer.MAX_VALUE / 100, 64);
      SolveTree first = new SolveTree(request, slow, large, Crew.ALONE);
      Predicate<Query> late = query -> query.cubes().get(0).length > 1;
      assertEquals(
          Status.CANCELLED, run(first, options.withCancel(() -> queries.stream().anyMatch(late))));
    }
    assertEquals(Status.STOPPED, run(tree, options));
    assertTrue(((Answer) results.get(0)).model().holds(-hard));
  }

  @Test
  void budgetsGrowFromRoundToRound() {
    Cnf cnf = random(200, 2);
    Context context =
        new Context(Request.of(cnf), stuckOn(cube -> true), Effort.of(cnf), Crew.ALONE);
    try (Expander<SolveNode> expander = new SolveExpander(context)) {
      SolveNode node = Stage.DIVIDE;
      for (int depth = 0; depth < 5; depth++) {
        List<SolveNode> children = new ArrayList<>();
        expander.expand(node, children);
        assertTrue(children.size() >= 2);
        node = children.get(0);
      }
    }
    assertEquals(
        List.of(20_000, 80_000, 320_000, 1_280_000),
        queries.stream().map(Query::conflicts).toList());
  }

  /** The solver alone never ends, so its attempt must go when the cubes are done. */
  @ParameterizedTest
  @CsvSource({"2, 1, 0", "4, 1, 0", "1, 2, 0", "1, 1, 50"})
  void aFormulaWithoutSymmetryIsSplitForWhoeverNeedsCubes(int threads, int processes, int millis)
      throws IOException {
    Cnf cnf = random(110, 5);
    Crew crew = new Crew(threads, processes, millis == 0 ? null : Duration.ofMillis(millis));
    SolveTree tree =
        new SolveTree(Request.of(cnf), stuckOn(cube -> cube.length == 0), Effort.of(cnf), crew);
    assertEquals(Status.COMPLETE, run(tree, RunOptions.of(threads, Delivery.FIRST)));
    assertEquals(List.of(), results);
  }

  /** It is stopped well after the analysis has found nothing. */
  @Test
  void oneThreadNeverStartsALargeFormulaWithoutSymmetryAgain() throws IOException {
    Cnf cnf = random(4_000, 6);
    SolveTree tree =
        new SolveTree(Request.of(cnf), stuckOn(cube -> true), Effort.of(cnf), Crew.ALONE);
    Cancellation late = Cancellation.after(Duration.ofSeconds(2));
    RunOptions options =
        RunOptions.of(1, Delivery.FIRST)
            .withCancel(() -> late.requested() && tree.notes().size() >= 2);
    assertEquals(Status.CANCELLED, run(tree, options));
    assertEquals(1, queries.size());
  }

  /** A symmetry of a tensor's factors changes its partial sums, which the graph does not have. */
  @Test
  void aCubeOnARecoveredVariableGetsNoSymmetryClauses() throws IOException {
    Cnf cnf = SolveTreeTest.generated("tensor 3 4 9 1 --bare");
    Preparation preparation = new Preparation(Request.of(cnf), Effort.of(cnf));
    FormulaGroup group = preparation.full.get(Cancellation.NEVER).fixed().group();
    int sum = IntStream.iterate(1, v -> v + 1).filter(v -> !group.has(v)).findFirst().orElseThrow();
    CubeGround ground = preparation.ground(CubeGround.Kind.CLASSES, Cancellation.NEVER);
    assertTrue(ground.query(List.of(new int[0]), 1).parts().get(2).clauses() > 0);
    assertEquals(0, ground.query(List.of(new int[] {sum}), 1).parts().get(2).clauses());
  }

  /** As after a release whose analysis numbers, fixes or orders in another way. */
  @ParameterizedTest
  @ValueSource(strings = {"DIVIDE", "SPLIT"})
  void cubesOfAnotherAnalysisAreSolvedOnTheInput(Stage stage) throws IOException {
    Cnf ramsey = SolveTreeTest.generated("ramsey 3 4 8 1");
    // Units in front make simplification renumber all the other variables.
    Cnf.Builder builder = new Cnf.Builder();
    builder.clause(1);
    builder.clause(-2);
    for (int[] clause : Planted.clauses(ramsey)) {
      builder.clause(IntStream.of(clause).map(l -> l + 2 * Integer.signum(l)).toArray());
    }
    Cnf cnf = builder.build(0);
    SolveTree tree =
        new SolveTree(Request.of(cnf), stuckOn(cube -> false), Effort.of(cnf), Crew.ALONE);
    List<SolveNode> open = new ArrayList<>(List.of(stage));
    try (Expander<SolveNode> expander = tree.newExpander()) {
      while (!(open.get(0) instanceof Answer)) {
        SolveNode node = open.remove(0);
        expander.expand(
            node instanceof Batch b
                ? new Batch(b.ground(), b.fingerprint() + 1, b.round(), b.cubes())
                : node,
            open);
      }
    }
    assertNotNull(((Answer) open.get(0)).model());
    assertTrue(queries.stream().allMatch(query -> query.parts().equals(List.of(cnf))));
  }
}
