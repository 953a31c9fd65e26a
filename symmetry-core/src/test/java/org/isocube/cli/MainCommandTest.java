package org.isocube.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isocube.cli.common.Streams;
import org.isocube.generate.Families;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainCommandTest {
  private static final Path DATA = Outside.root().resolve("testdata");

  @TempDir Path folder;

  private static Run run(String instance, String args) {
    return Run.withInput(Families.text(instance), (Object[]) args.split(" "));
  }

  static Stream<String> expected() throws IOException {
    return Files.readAllLines(DATA.resolve("expected.tsv")).stream()
        .filter(row -> !row.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("expected")
  void testdataHasItsCounts(String row) {
    String[] cells = row.split("\t");
    List<Object> args = new ArrayList<>(List.of("--count", "--check"));
    args.addAll(List.of(cells[1].split(" ")));
    args.add(DATA.resolve(cells[0]));
    Run run = Run.of(args.toArray());
    assertEquals(cells[2] + "\n", run.out(), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "graphs 5  | -ng                        | 34",
        "graphs 5  | -ngp 1 2 3 4               |  5",
        "graphs 5  | -gn --prefix 1,2 3-4 -f -  |  5",
        "graphs 5  | --no-cnf --graph -p1-4     |  5",
        "graphs 5  | -ng -p 1 -l 10             | 34",
        "graphs 5  | -ng --length=0             |  1",
        "graphs 5  | -ng -t 120                 |  2",
        "php 3 2 1 | -p all                     | 13",
        "php 3 2 1 | -l 6 --levels              | 13",
        "php 3 2 1 | -p all --prune             |  0"
      })
  void spellingsOfThePrefix(String instance, String args, int classes) {
    Run run = run(instance, args + " --count --quiet");
    assertEquals(classes + "\n", run.out(), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--cuont            | 2 | did you mean --count?",
        "-ng --thread 2     | 2 | did you mean --threads?",
        "genrate            | 2 | did you mean generate?",
        "-n                 | 2 | -n needs -g",
        "-ngi               | 2 | needs a CNF",
        "-ng --prune        | 2 | needs a CNF",
        "-ng --format xml   | 2 | --format",
        "-ng -p             | 2 | --prefix",
        "-ng -p 3-1         | 2 | ranges go up",
        "-ng --threads 0    | 2 | --threads",
        "-ng --shard 2/2    | 2 | --shard",
        "a -f b             | 2 | one input",
        "a --stats a        | 2 | a file of its own",
        "-ng -p 1-999999999 | 1 | 7, which is no variable vertex",
        "-ng -p 1 2 1       | 1 | 1 twice",
        "-ng -l 7           | 1 | 7",
        "-ng missing.cnf    | 1 | missing.cnf: no such file",
        "-ng -o no/such/out | 1 | folder does not exist",
        "--count            | 1 | <stdin>:1: this is a graph"
      })
  void mistakesGetOneLine(String args, int status, String part) {
    Run run = run("graphs 4", args);
    assertEquals(status, run.status(), run.err());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(part), run.err());
  }

  @Test
  void problemsFoundAfterReadingAreLocatedToo() throws IOException {
    String text = Files.readString(DATA.resolve("two-clauses.txt"));
    assertTrue(Run.withInput(text.replace("f 2", "f 5"), "-g").err().startsWith("<stdin>:28: "));
    String lessOne = text.replace("variable 4", "variable 3").replace("v 4 4\n", "");
    assertTrue(Run.withInput(lessOne, "-g").err().matches("<stdin>:5: .*union of orbits.*\\R"));
  }

  @Test
  void levelsGoToStandardError() {
    Run run = run("graphs 3", "-ng --levels --count --quiet");
    assertEquals("4\n", run.out());
    List<String> rows = run.err().lines().skip(1).map(row -> row.replaceAll(" +", " ")).toList();
    assertEquals(3, rows.size());
    assertTrue(String.join(";", rows).matches("c 1 \\d+ 2 0;c 2 \\d+ 3 0;c 3 \\d+ 4 4"), run.err());
  }

  @Test
  void symmetryReport() {
    assertEquals(
        """
        order 8
        level 0: order 8, orbits {1 2 3 4}
        level 1 (1): order 2, orbits {1} {2} {3 4}
        level 2 (2): order 4, orbits {1 2} {3 4}
        """,
        Run.of("-sg", DATA.resolve("two-clauses.txt")).out());
  }

  @Test
  void recoveryIsReported() {
    String report = run("tensor 2 3 3 1", "-s --recover").out();
    assertTrue(report.contains("before recovery"), report);
    assertEquals(0, Long.parseLong(report.lines().findFirst().orElseThrow().substring(6)) % 6);
  }

  @Test
  void bytesDoNotDependOnThreads() {
    for (String format : List.of("listing", "cnf", "icnf", "cubes", "jsonl")) {
      String args = "-q -p all --format " + format + " --threads ";
      assertEquals(run("php 4 4 1", args + 1), run("php 4 4 1", args + 5));
    }
  }

  @Test
  void shardSaysThatItIsAPart() {
    assertTrue(run("php 4 3 6", "--shard 1/3").out().startsWith("c shard 1/3: "));
    assertTrue(run("php 4 3 6", "--shard 1/3 -i").out().startsWith("c shard 1/3: "));
  }

  @Test
  void failedRunLeavesItsFilesAlone() throws IOException {
    Path out = Files.writeString(folder.resolve("out"), "old");
    Path stats = folder.resolve("stats");
    assertEquals(1, Run.withInput("p cnf 2 2\n1 0\n", "-o", out, "--stats", stats).status());
    assertEquals("old", Files.readString(out));
    assertEquals(List.of("out"), List.of(folder.toFile().list()));
    Run.withInput(Families.text("graphs 4"), "-ng", "--count", "-o", out, "--stats", stats);
    assertEquals("11\n", Files.readString(out));
    assertTrue(
        Files.readString(stats)
            .matches("\\{\"version\":1,.*\"classes\":11,.*\"group_order\":24,.*}\n"));
  }

  @Test
  void closedPipeEndsAnAstronomicalRun() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    byte[] input = Families.text("graphs 13").getBytes(UTF_8);
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input), closed, new PrintStream(err, true, UTF_8), false);
    assertEquals(1, Main.run(new String[] {"-ng"}, streams));
    assertTrue(
        err.toString(UTF_8).matches("isocube: warning: .* 4.8e13 classes.*\\R"),
        err.toString(UTF_8));
  }

  static Stream<String> commands() {
    return Stream.concat(Stream.of(""), Commands.names().stream());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpFitsAScreenAndEndsInExamples(String command) {
    Run help = command.isEmpty() ? Run.of("-u") : Run.of(command, "--help");
    List<String> lines = help.out().lines().toList();
    assertEquals(0, help.status());
    assertTrue(lines.size() <= 24, help.out());
    assertFalse(lines.stream().anyMatch(line -> line.length() > 80), help.out());
    assertTrue(help.out().matches("(?s).*\\RExamples?:\\R(  [^\n]*\\R)+"), help.out());
    assertTrue(Run.of("--help").out().contains(command));
    assertTrue(Run.of("completion").out().contains(command));
  }
}
