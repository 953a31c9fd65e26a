package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isocube.generate.Families;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which group and which variables a command takes, and what it says about them. */
class WhichGroupTest {
  private static final String TRIANGLE =
      "c p name 1 e{v0,v1}\nc p name 2 e{v0,v2}\nc p name 3 e{v1,v2}\n";

  @TempDir Path folder;

  private static String fault(String name) throws IOException {
    return Files.readString(Outside.root().resolve("testdata/faults/" + name));
  }

  private static Run run(String input, String flags, Object... more) {
    return Run.withInput(
        input, Stream.concat(Stream.of(flags.split(" ", -1)), Stream.of(more)).toArray());
  }

  private static void assertSays(Run run, int status, String words) {
    assertTrue(run.status() == status && run.err().contains(words), run.toString());
  }

  @Test
  void aDualityShowsInTheSummaryAndNamesLeaveItOut() throws IOException {
    Run plain = run(fault("posets-3.cnf"), "classify --count");
    assertEquals("4\n", plain.out());
    assertSays(plain, 0, "c group: order 12 (S3 x 2) from the clauses\n");
    Run named = run(fault("posets-3.cnf"), "classify --count --object digraph:3");
    assertEquals("5\n", named.out());
    assertSays(named, 0, "c group: order 6 (S3) from the names, proved against the clauses\n");
    assertFalse((plain.err() + named.err()).contains("warning"));
  }

  @ParameterizedTest
  @CsvSource({
    "php 5 4 1, '', 2880 (S5 x S4)",
    "php 5 4 1, --show 1-4, 24 (S4)",
    "ramsey 3 4 7 1, '', 5040 (S7)",
    "ramsey 3 3 5 1, --value-symmetry, 240 (S5 x 2)",
    "ramsey 3 4 7 1, --show 1, 1 from",
    "ramsey 3 4 7 1, --show 1-2 --object graph:7, 2 from"
  })
  void theOrderIsThatOnTheShownVariables(String family, String flags, String group) {
    Run run = run(Families.text(family), ("classify -s " + flags).strip());
    assertSays(run, 0, "c group: order " + group);
    assertTrue(run.out().startsWith("order " + group.split(" ", -1)[0] + "\norbits {"), run.out());
  }

  @Test
  void aShapeIsGivenOnlyWhereItIsRight() {
    assertSays(run("p cnf 6 2\n1 2 3 0\n4 5 6 0\n", "classify -s"), 0, "order 72 (S3 wr 2) ");
    // The rotations of a square have as many elements as 2 x 2.
    StringBuilder cycle = new StringBuilder("p cnf 4 0\n");
    for (int i = 0; i < 4; i++) {
      cycle.append("c p name " + (i + 1) + " next(v" + i + ",v" + (i + 1) % 4 + ")\n");
    }
    Run run = run(cycle.toString(), "classify -s");
    assertSays(run, 0, "order 4 from the names");
    assertTrue(run.out().matches("(?s).*generator \\((next\\(v.,v.\\) ?){4}\\).*"), run.out());
  }

  @ParameterizedTest
  @CsvSource({"4, 48", "7, 10080", "10, 7257600"})
  void theDualityOfOrdersIsAFactor(int n, int order) {
    IntBinaryOperator below = (a, b) -> 1 + a * (n - 1) + (b > a ? b - 1 : b);
    StringBuilder text = new StringBuilder("p cnf " + n * (n - 1) + " " + n * (n - 1) * (n - 2));
    for (int code = 0; code < n * n * n; code++) {
      int a = code % n;
      int b = code / n % n;
      int c = code / n / n;
      if (a != b && b != c && c != a) {
        text.append("\n-" + below.applyAsInt(a, b) + " -" + below.applyAsInt(b, c));
        text.append(" " + below.applyAsInt(a, c) + " 0");
      }
    }
    assertSays(run(text.toString(), "classify -s"), 0, order + " (S" + n + " x 2)");
  }

  @Test
  void aHiddenGroupIsWarnedOf() {
    // At most one of four, by a ladder.
    String ladder =
        "p cnf 7 8\n-1 5 0\n-2 6 0\n-5 6 0\n-2 -5 0\n-3 7 0\n-6 7 0\n-3 -6 0\n-4 -7 0\n";
    assertSays(
        run(ladder, "classify --count --show 1-4"), 0, "--recover finds a group of order 24");
    assertSays(run(ladder, "classify --count"), 0, "--recover finds a group of order 24");
    Run recovered = run(ladder, "classify --count --show 1-4 --recover");
    assertEquals("2\n", recovered.out());
    assertFalse(recovered.err().contains("warning"), recovered.err());
  }

  @Test
  void aCounterHidesTheGroupOfMatchings() throws IOException {
    String formula = fault("degree-counter-4.cnf");
    Run plain = run(formula, "classify --count");
    assertEquals("3\n", plain.out());
    assertSays(plain, 0, "--recover finds a group of order ");
    for (String flag : List.of("--recover", "--object graph:4")) {
      Run run = run(formula, "classify --count " + flag);
      assertEquals("1\n", run.out());
      assertFalse(run.err().contains("warning"), run.err());
    }
  }

  @Test
  void theMainJobNeedsNoSat4jForAStatedGroup() throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.contains("sat4j"))
            .collect(Collectors.joining(File.pathSeparator));
    Path input = Files.writeString(folder.resolve("in"), TRIANGLE + "p cnf 3 1\n1 2 0\n");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", classPath, Main.class.getName(), "--count", "-p", "all")
            .redirectInput(input.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), said);
    assertTrue(said.contains("taken on trust") && said.contains("c classes: 4,"), said);
  }

  @Test
  void unusedVariablesAreWarnedOfUnlessTheyAreAskedFor() {
    Run run = run("p cnf 5 1\n1 2 0\n", "classify --count");
    assertEquals("8\n", run.out());
    assertSays(run, 0, "3 of the 5 variables are in no clause, which multiplies the classes by 4");
    assertFalse(run("p cnf 5 1\n1 2 0\n", "classify --show 1-4").err().contains("warning"));
  }

  @Test
  void aStatedGroupThatIsTooLargeIsRefusedByEveryJob() throws IOException {
    Run solve = run(fault("overstated-graph.txt"), "solve -g");
    assertSays(solve, 1, "the graph overstates");
    assertEquals(solve, run(fault("overstated-graph.txt"), "-g -p all"));
    assertEquals(0, run(fault("overstated-graph.txt"), "-g -s").status());
    for (String command : List.of("solve", "classify", "-p all")) {
      Run run = run(TRIANGLE + "p cnf 3 2\n1 0\n-2 0\n", command);
      assertSays(run, 1, "the group of the names overstates");
      assertEquals("", run.out());
    }
  }

  @Test
  void namesDecideWhatIsShown() {
    String formula = TRIANGLE + "p cnf 4 1\n1 2 3 4 0\n";
    assertSays(run(formula, "classify"), 0, "classes: 4, projected solutions: 8");
    assertEquals("3\n", run(formula, "classify --count --show 1 2").out());
    assertEquals("2\n", run(formula, "--count -p 3").out());
    assertSays(run(formula, "classify --show 3-4"), 1, "names 4, which is no named variable");
    assertSays(run(formula + "c p show 4 0\n", "classify"), 1, "<stdin>:6: 'c p show' names 4");
    assertSays(run(formula, "-p 4"), 1, "no named variable");
    assertSays(run(formula, "classify --value-symmetry"), 1, "does not go with names");
    assertSays(run(formula, "classify --object graph:3"), 1, "<stdin>:1: the file has names");
    assertSays(run("p cnf 5 0\n", "classify --object graph:4"), 1, "graph:4 has 6 variables");
    assertSays(run("", "classify --object graph"), 2, "expected graph:N");
    assertEquals("6\n", run("p cnf 3 0\nc p keep v0\n", "classify --count --object graph:3").out());
    assertSays(run("p cnf 1 1\n1 0\nc p keep v0\n", "classify"), 0, ":3: warning: 'c p keep'");
  }

  @Test
  void aGraphOverridesNames() throws IOException {
    String graph = Files.readString(Outside.root().resolve("testdata/two-clauses.txt"));
    assertEquals(
        run(graph, "classify -gq").out(),
        run("c p name 1 not a name\n" + graph, "classify -gq").out());
  }

  @Test
  void untidyFilesAreRead() throws IOException {
    assertEquals("2\n", run(fault("c-ind.cnf"), "classify --count").out());
    assertEquals("2\n", run(fault("projected-header.cnf"), "classify --count").out());
    assertEquals("3\n", run("c ind is no list\np cnf 3 1\n1 2 3 0\n", "classify --count").out());
    assertSays(run(fault("no-header.cnf"), "solve --lenient"), 10, ":1: warning: the header");
    assertSays(run(fault("no-header.cnf"), "solve"), 1, "--lenient");
    assertSays(run("1 2 0\n-3", "solve --lenient"), 1, "lacks its 0");
    String twoWords = fault("two-word-name.txt");
    assertSays(run(twoWords, "-ng"), 0, ":8: warning: a name is one word, so this one is 'light'");
    assertFalse(run(twoWords.replace("cyan", "c yan"), "-ng").err().contains("warning"));
  }

  @Test
  void controlCharactersInNamesAreEscaped() throws IOException {
    String input = fault("two-word-name.txt").replace("wall", "w\u001b[2J\u009b");
    for (String flags : List.of("-ngv -p all", "-ngs -p all", "-ng -p all --format jsonl")) {
      Run run = run(input, flags);
      assertTrue(run.out().contains("w\\u001b[2J\\u009b"), run.out());
      assertFalse(run.err().contains("\u001b"), run.err());
    }
  }

  /** Release 0.1.0 wrote these while it took such lines for comments. */
  @Test
  void anOldCheckpointKeepsItsMeaningAndSaysSo() throws IOException {
    assertResumes(TRIANGLE + "p cnf 3 0\n", "comment-names.state", "4\n");
    assertResumes(fault("c-ind.cnf"), "comment-ind.state", "3\n");
  }

  private void assertResumes(String input, String name, String count) throws IOException {
    Path state =
        Files.copy(Outside.root().resolve("testdata/checkpoints/" + name), folder.resolve(name));
    Run run = run(input, "classify --count --checkpoint", state);
    assertEquals(count, run.out());
    assertSays(run, 0, "lines for comments");
  }

  @Test
  void aCheckpointKnowsItsObject() {
    Path state = folder.resolve("state");
    String flags = "classify --count --checkpoint";
    assertEquals("13\n", run("p cnf 6 0\n", flags, state, "--object", "matrix:2x3").out());
    assertSays(run("p cnf 6 0\n", flags, state, "--object", "matrix:3x2"), 1, "another");
  }
}
