package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isocube.Answer;
import org.isocube.Input;
import org.isocube.Solver;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands solve and classify, and the library's solver, as a user meets them. */
class SolveCommandTest {
  /** A graph that says that variables 1 and 2 may be exchanged. */
  private static final String EXCHANGE =
      """
      p edge 4 0
      c 1 0
      c 2 0
      c 3 1
      c 4 2
      p variable 2
      v 1 1
      v 2 2
      p value 2
      r 3 false
      r 4 true
      """;

  @TempDir Path folder;

  private static String generated(String words) {
    return Run.of((Object[]) ("generate " + words).split(" ", -1)).out();
  }

  /** A random formula near the threshold, far too large for any solver. */
  private static String hopeless() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("p cnf 900 4100\n");
    for (int i = 1; i <= 3 * 4100; i++) {
      text.append((1 + random.nextInt(900)) * (random.nextBoolean() ? 1 : -1));
      text.append(i % 3 == 0 ? " 0\n" : " ");
    }
    return text.toString();
  }

  @Test
  void printsAsASolverDoes() {
    Run sat = Run.withInput("p cnf 3 2\n1 0\n-1 -2 0\n", "solve", "-q");
    assertEquals(new Run(10, "s SATISFIABLE\nv 1 -2 -3 0\n", ""), sat);
    assertEquals(
        new Run(10, "s SATISFIABLE\nv 0\n", ""), Run.withInput("p cnf 0 0\n", "solve", "-q"));
    Run unsat = Run.withInput(generated("php 13 12 1 --bare"), "solve");
    assertEquals(20, unsat.status());
    assertEquals("s UNSATISFIABLE\n", unsat.out());
    assertTrue(unsat.err().contains(" steps"), unsat.err());
  }

  /** Each holds a pigeonhole formula that no solver refutes, and need not. */
  @ParameterizedTest
  @CsvSource({"guarded-php, solve", "hard-first-cube, solve -p 1"})
  void noEasyFormulaHangs(String name, String words) throws IOException {
    String formula = Files.readString(Outside.root().resolve("testdata/faults/" + name + ".cnf"));
    Object[] args = (words + " --threads 1 --timeout 120").split(" ", -1);
    assertEquals(10, Run.withInput(formula, args).status());
  }

  /** These half-done runs pin the stored cubes, and must never be written again. */
  @Test
  void storedCubesGoOn() throws IOException {
    Run shard = resume("leaders", generated("tensor 4 6 20 1 --bare"), "0/4");
    assertTrue(shard.out().startsWith("c shard 0/4 is refuted"), shard.err());
    String random = Files.readString(Outside.root().resolve("testdata/faults/r3sat200.cnf"));
    Run whole = resume("look-ahead", random, "0/1");
    assertTrue(whole.err().matches("(?s).*refuted in \\d+ cubes.*"), whole.err());
  }

  private Run resume(String name, String formula, String shard) throws IOException {
    Path stored = Outside.root().resolve("testdata/checkpoints/solve-" + name + ".state");
    Path state = Files.copy(stored, folder.resolve(name));
    return Run.withInput(formula, "solve", "--shard", shard, "--checkpoint", state);
  }

  @Test
  void solversFilesFollowTmpdir() throws IOException, InterruptedException {
    Sandbox sandbox = new Sandbox(folder);
    Files.writeString(folder.resolve("tell.sh"), "echo \"$1\" > file; exit 3");
    sandbox.shell(
        "mkdir chosen; TMPDIR=$PWD/chosen isocube solve --solver 'sh tell.sh' testdata/php-6-5.cnf");
    assertTrue(Files.readString(folder.resolve("file")).contains("/chosen/"));
    assertEquals(0, folder.resolve("chosen").toFile().list().length);
  }

  @Test
  void aTimeoutGivesUnknown() throws IOException {
    Run run = Run.withInput(hopeless(), "solve", "--timeout", 0.3);
    assertEquals(0, run.status());
    assertEquals("c out of time\ns UNKNOWN\n", run.out());
    Answer answer = Solver.of(Input.ofText(hopeless())).timeout(Duration.ofMillis(1)).solve();
    assertEquals(Answer.Status.UNKNOWN, answer.status());
    assertThrows(IllegalStateException.class, answer::model);
  }

  @Test
  void theLibraryGivesAModel() throws IOException {
    Input input = Input.ofClauses(2, new int[] {-1}, new int[] {1, 2});
    assertArrayEquals(new int[] {-1, 2}, Solver.of(input).threads(2).solve().model());
  }

  @Test
  void aMissingSolverIsAnErrorEvenWhereNoneIsNeeded() {
    Run run = Run.withInput("p cnf 0 1\n0\n", "solve", "--solver", folder.resolve("absent"));
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count());
  }

  @ParameterizedTest
  @CsvSource({
    "solve --timeout 0",
    "solve --timeout NaN",
    "solve -ng",
    "classify -ng",
    "classify -p 1"
  })
  void badUsageIsRefused(String words) {
    assertEquals(2, Run.withInput("p cnf 1 0\n", (Object[]) words.split(" ", -1)).status());
  }

  @ParameterizedTest
  @CsvSource({"ramsey 3 4 8 1, true", "ramsey 3 4 9 1, false", "php 6 5 1, false"})
  void noShardClaimsUnsatisfiable(String words, boolean satisfiable) {
    String formula = generated(words + " --bare");
    int models = 0;
    for (int shard = 0; shard < 3; shard++) {
      Run run = Run.withInput(formula, "solve", "--shard", shard + "/3");
      if (run.status() == 10) {
        models++;
      } else {
        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().matches("c shard ./3 is refuted.*\ns UNKNOWN\n"), run.out());
      }
    }
    assertEquals(satisfiable, models > 0);
  }

  @Test
  void aGraphThatKeepsTheClausesNeedsNoWarning() {
    Run run = Run.withInput("p cnf 2 1\n1 2 0\n" + EXCHANGE, "solve", "-gq");
    assertEquals(10, run.status());
    assertEquals("", run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "solve, p cnf 2 2|1 0|-2 0|",
    "classify, p cnf 2 2|1 0|-2 0|",
    "solve, p cnf 3 2|1 3 0|-3 -2 0|"
  })
  void aGraphThatIsShownWrongIsRefused(String command, String formula) {
    Run run = Run.withInput(formula.replace('|', '\n') + EXCHANGE, command, "-g");
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("overstates"), run.err());
  }

  /** Three of twelve variables may not all be true, and the graph exchanges them all. */
  @Test
  void aGraphIsShownWrongFarFromTheFirstSolution() {
    for (int first = 1; first <= 10; first++) {
      StringBuilder input = new StringBuilder("p cnf 13 2\n");
      input.append("%d %d 13 0\n-13 %d 0\np edge 14 0\n".formatted(-first, -first - 1, -first - 2));
      StringBuilder variables = new StringBuilder("c 13 1\nc 14 2\np variable 12\n");
      for (int v = 1; v <= 12; v++) {
        input.append("c " + v + " 0\n");
        variables.append("v " + v + " " + v + "\n");
      }
      input.append(variables).append("p value 2\nr 13 false\nr 14 true\n");
      Run run = Run.withInput(input.toString(), "classify", "-g", "--count");
      assertTrue(run.err().contains("overstates"), first + ": " + run.err());
    }
  }

  @Test
  void aGraphThatIsRightOnlyOnSolutionsIsProvedOrTakenOnTrust() {
    // Variable 3 splits the clause (1 or 2), so no map of the clauses exchanges them.
    Run split = Run.withInput("p cnf 3 2\n1 3 0\n-3 2 0\n" + EXCHANGE, "solve", "-gq");
    assertEquals(List.of(10, ""), List.of(split.status(), split.err()));
    Run tensor = Run.withInput(generated("tensor 3 2 9 1 graph"), "solve", "-gq");
    assertEquals(List.of(20, ""), List.of(tensor.status(), tensor.err()));
    // Both are true, but only one unit clause says so.
    Run run = Run.withInput("p cnf 2 2\n1 0\n-1 2 0\n" + EXCHANGE, "solve", "-gq");
    assertEquals(10, run.status());
    assertTrue(run.err().contains("on trust"), run.err());
  }

  @Test
  void classifiesProjections() {
    String formula = "c p show 1 2 2 0\np cnf 4 2\n1 2 0\n3 4 0\n";
    Run shown = Run.withInput(formula, "classify", "--count");
    assertEquals("2\n", shown.out());
    assertTrue(shown.err().contains("\nc classes: 2, projected solutions: 3,"), shown.err());
    Run all = Run.withInput(formula, "classify", "--show", "all", "--format", "cubes");
    assertEquals(3, all.out().lines().count());
    assertTrue(all.err().contains("\nc classes: 3, solutions: 9,"), all.err());
    assertEquals(1, Run.withInput(formula, "classify", "--show", 5).status());
  }

  @Test
  void classifiesAlikeOnThreadsAndShardsAndAfterACheckpoint() {
    String formula = generated("ramsey 3 5 9 1 --bare");
    String whole = Run.withInput(formula, "classify", "--threads", 1).out();
    assertEquals(290, whole.lines().count());
    Path state = folder.resolve("state");
    assertEquals(
        whole, Run.withInput(formula, "classify", "--threads", 3, "--checkpoint", state).out());
    int sum = 0;
    for (int shard = 0; shard < 3; shard++) {
      Run part = Run.withInput(formula, "classify", "--count", "--shard", shard + "/3");
      sum += Integer.parseInt(part.out().strip());
    }
    assertEquals(290, sum);
  }

  @Test
  void theEndOfTheProcessEndsItsSolver() throws IOException, InterruptedException {
    Sandbox sandbox = new Sandbox(folder);
    Files.writeString(
        folder.resolve("slow.sh"), "echo $$ > pid; echo \"$1\" > new; mv new file; exec sleep 600");
    Files.writeString(folder.resolve("in.cnf"), "p cnf 1 0\n");
    Run run =
        sandbox.shell(
            "bin/isocube solve --solver 'sh slow.sh' in.cnf & until [ -f file ]; do sleep 0.05;"
                + " done; kill $!; wait; kill -0 $(cat pid)");
    assertEquals(1, run.status(), run.err());
    assertFalse(
        Files.exists(Path.of(Files.readString(folder.resolve("file")).strip()).getParent()));
  }

  @Test
  @Tag("slow")
  void publicFormulasGetTheirKnownAnswers() throws IOException {
    List<String> open = new ArrayList<>();
    for (String row : Files.readAllLines(Outside.shared("data/cnf.tsv"))) {
      String[] cells = row.split("\t", -1);
      if (cells[1].endsWith("SAT")) {
        Answer.Status status =
            Solver.of(Input.of(Outside.shared("data/cnf/" + cells[0])))
                .command(Outside.tool("cadical"))
                .timeout(Duration.ofSeconds(120))
                .solve()
                .status();
        if (!status.name().equals(cells[1] + "ISFIABLE")) {
          open.add(cells[0] + " " + status);
        }
      }
    }
    assertEquals(List.of(), open);
  }
}
