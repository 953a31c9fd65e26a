package org.isocube.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.isocube.clause.Cnf;
import org.isocube.generate.Families;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.isocube.solve.SolveNode.Answer;
import org.isocube.solve.SolveNode.Stage;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.ExternalSolver;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Sat4jBackend;
import org.isocube.structure.Hints;
import org.isocube.testing.Outside;
import org.isocube.tree.Expander;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A small formula falls to the solver's first look, so these tests enter the tree at each later
 * stage, and hold every one of them to the right answer.
 */
class SolveTreeTest {
  private static final List<Stage> ENTRIES =
      List.of(Stage.QUICK_ANALYSIS, Stage.TRY_UNFIXED, Stage.CHOOSE, Stage.WHOLE, Stage.SPLIT);

  private final Map<String, Integer> methods = new TreeMap<>();

  @Test
  void everyStageAgreesWithBruteForce() throws IOException {
    agree(0, 150, new Sat4jBackend());
    assertEquals(
        List.of(
            "after simplification",
            "by symmetry and propagation",
            "by the solver alone",
            "in a cube",
            "with learned symmetry clauses",
            "with symmetry-breaking clauses"),
        methods.keySet().stream().filter(method -> methods.get(method) > 10).toList());
  }

  @Test
  @Tag("slow")
  void everyStageAgreesWithBruteForceAtLength() throws IOException {
    agree(1_000, 1_000 + Integer.getInteger("isocube.seeds", 500), new Sat4jBackend());
  }

  @Test
  void cadicalAgreesWithBruteForce() throws IOException {
    try (Backend cadical = new ExternalSolver(Outside.tool("cadical"))) {
      agree(500, 508, cadical);
    }
  }

  private void agree(int from, int to, Backend backend) throws IOException {
    for (int seed = from; seed < to; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      for (Cnf cnf : new Planted(random, 12).critical()) {
        // Budgets that run out at any point must not change an answer.
        long steps = random.nextInt(3) == 0 ? 1L << random.nextInt(16) : Long.MAX_VALUE;
        Effort effort = new Effort(steps / 4, steps, random.nextInt(2), 1 << random.nextInt(10));
        Crew crew = new Crew(1, 1 + random.nextInt(2), null);
        SolveTree tree = new SolveTree(request(cnf, random), backend, effort, crew);
        boolean satisfiable = !Planted.solutions(cnf).isEmpty();
        for (Stage entry : ENTRIES) {
          String where = seed + " " + entry + " " + Arrays.deepToString(Planted.clauses(cnf));
          List<Answer> answers = walk(tree, entry);
          for (Answer answer : answers) {
            assertEquals(satisfiable, answer.model() != null, where);
            methods.merge(answer.method(), 1, Integer::sum);
          }
          assertTrue(!satisfiable || !answers.isEmpty() || entry == Stage.TRY_UNFIXED, where);
        }
      }
    }
  }

  private static Request request(Cnf cnf, Random random) {
    int kind = random.nextInt(6);
    int[] prefix = random.ints(5, 1, cnf.variables() + 1).distinct().toArray();
    return new Request(
        cnf,
        Hints.of(),
        null,
        null,
        kind < 2 ? prefix : null,
        kind == 1 || kind == 2 ? 1 + random.nextInt(9) : 0,
        random.nextInt(4) == 0,
        random.nextInt(4) == 0 ? 2 : 0,
        random.nextInt(5) == 0 ? 3 : 1,
        random.nextInt(4) == 0);
  }

  /** All results below a node. Each node goes through its bytes. */
  private static List<Answer> walk(SolveTree tree, SolveNode start) throws IOException {
    List<Answer> answers = new ArrayList<>();
    Deque<SolveNode> open = new ArrayDeque<>(List.of(start));
    try (Expander<SolveNode> expander = tree.newExpander()) {
      while (!open.isEmpty()) {
        SolveNode node = read(tree, bytes(tree, open.pop()));
        if (node instanceof Answer answer) {
          answers.add(answer);
        } else {
          open.addAll(children(expander, node));
        }
      }
    }
    return answers;
  }

  private static List<SolveNode> children(Expander<SolveNode> expander, SolveNode node) {
    List<SolveNode> children = new ArrayList<>();
    expander.expand(node, children);
    return children;
  }

  private static byte[] bytes(SolveTree tree, SolveNode node) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    tree.write(node, new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  private static SolveNode read(SolveTree tree, byte[] bytes) throws IOException {
    return tree.read(new DataInputStream(new ByteArrayInputStream(bytes)));
  }

  static Cnf generated(String words) throws IOException {
    Source source = Source.of(words, Families.text(words));
    return Objects.requireNonNull(
        ProblemReader.read(source, ProblemReader.Layout.ANY, false, warning -> {}).cnf());
  }

  private static SolveTree tree(Cnf cnf) {
    return new SolveTree(Request.of(cnf), new Sat4jBackend(), Effort.of(cnf), Crew.ALONE);
  }

  /** These have few classes of solutions, or none, and more variables than brute force can take. */
  @ParameterizedTest
  @CsvSource({
    "ramsey 3 4 8 1, true",
    "ramsey 3 4 9 1, false",
    "ramsey 3 5 13 1, true",
    "php 7 7 1, true",
    "php 9 8 1, false",
    "ccp 7 4 4, true",
    "ccp 8 4 3, false"
  })
  void knownAnswersSurviveScrambling(String words, boolean satisfiable) throws IOException {
    SolveTree tree = tree(Planted.scrambled(generated(words), new Random(1)));
    for (Stage entry : List.of(Stage.CHOOSE, Stage.WHOLE, Stage.SPLIT)) {
      assertEquals(satisfiable, walk(tree, entry).stream().anyMatch(a -> a.model() != null));
    }
  }

  /** An inconsistent order, or generators that move much, need far more conflicts than this. */
  @ParameterizedTest
  @CsvSource({"ramsey 3 5 14 1", "php 16 15 1", "ccp 14 6 5"})
  void hardFormulasFallToTheBriefAttempt(String words) throws IOException {
    for (int seed = 0; seed < 2; seed++) {
      SolveTree tree = tree(Planted.scrambled(generated(words), new Random(seed)));
      try (Expander<SolveNode> expander = tree.newExpander()) {
        SolveNode first = children(expander, Stage.QUICK_ANALYSIS).get(0);
        assertTrue(children(expander, first).get(0) instanceof Answer);
      }
    }
  }

  /** One pure literal satisfies every clause of a pigeonhole formula that no solver refutes. */
  @Test
  void theSolverGetsWhatSimplificationLeaves() throws IOException {
    Source source = Source.of(Outside.root().resolve("testdata/faults/guarded-php.cnf"));
    Cnf cnf = ProblemReader.read(source, ProblemReader.Layout.ANY, false, warning -> {}).cnf();
    assertEquals("after simplification", walk(tree(cnf), Stage.WHOLE).get(0).method());
  }

  /** Each cube takes a few conflicts, and all together far more than one cube's budget. */
  @Test
  void aCubeIsNotCutShortByAnEarlierOnesLimit() {
    Cnf.Builder cnf = new Cnf.Builder();
    List<int[]> cubes = new ArrayList<>();
    for (int guard = 1; guard < 800; guard += 4) {
      for (int signs = 0; signs < 8; signs++) {
        cnf.literal(-guard);
        for (int i = 0; i < 3; i++) {
          cnf.literal((signs >> i & 1) == 0 ? guard + i + 1 : -guard - i - 1);
        }
        cnf.endClause();
      }
      cubes.add(new int[] {guard});
    }
    Query query = new Query(List.of(cnf.build(0)), cubes, 150);
    assertEquals(List.of(), new Sat4jBackend().solve(query, Cancellation.NEVER).open());
  }

  @Test
  void nodesOfAnotherPlanAreRefused() throws IOException {
    byte[] nodes = bytes(tree(generated("ramsey 3 4 9 1")), new SolveNode.Pending(List.of()));
    assertThrows(IOException.class, () -> read(tree(generated("ramsey 3 4 8 1")), nodes));
  }

  @Test
  void storedNodesKeepTheirBytes() throws IOException {
    SolveTree tree = tree(Cnf.of(2, new int[] {1}, new int[] {-2}));
    assertEquals("solve 1", tree.identity());
    HexFormat hex = HexFormat.of();
    assertEquals("00000444454550", hex.formatHex(bytes(tree, Stage.FULL_ANALYSIS)));
    assertEquals("04000178", hex.formatHex(bytes(tree, new Answer(null, "x"))));
    assertEquals(
        "0300017800000001fffffffe00000000",
        hex.formatHex(bytes(tree, new Answer(new Model(1), "x"))));
    assertEquals(
        "05"
            + "0007434c4153534553"
            + "0000000000000007"
            + "00000003"
            + "00000001"
            + "fffffffe00000000",
        hex.formatHex(
            bytes(
                tree,
                new SolveNode.Batch(CubeGround.Kind.CLASSES, 7, 3, List.of(new int[] {-2})))));
    byte[] wrongModel = bytes(tree, new Answer(new Model(2), "x"));
    assertThrows(IOException.class, () -> read(tree, wrongModel));
  }
}
