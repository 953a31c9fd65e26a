package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;
import org.isocube.clause.Cnf;
import org.isocube.generate.Families;
import org.isocube.solve.reduce.Analysis;
import org.isocube.solve.reduce.Detection;
import org.isocube.structure.Hints;
import org.isocube.testing.Hadamard;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs that release 0.1.0 left half done must finish in every later one. Never write these files
 * again: a change to the plan, the keys or the labeler's generators that fails here needs a new
 * rule version, with the old rule kept for old states.
 */
class ReleasedCheckpointsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "planned, graphs 9, -ng --count --check, 274668",
    "levels, graphs 8, -ng --count --levels, 12346",
    "swap, graphs 9 swap, -ng --count, 137352",
    "recover, tensor 3 5 9 1 --bare, --recover -l 22 --prune --count, 1560",
    "graph, ccp 9 4 3 graph, -g -p 1-24 --count, 8586",
    "values, php 7 6 1 --bare, --value-symmetry -p 1-30 --count, 28576",
    "threshold, graphs 8, -ng -t 2 --count, 7023",
    "classify, ramsey 3 5 13 1 --bare, classify --count, 1",
    "classify-recover, tensor 2 4 3 1 --bare, classify --recover --count, 1411",
    "classify-graph, tensor 2 4 3 1 graph, classify -g --count, 1411",
    "classify-show, ramsey 3 5 12 1 --bare, classify --show 1-38 --count, 249"
  })
  void aCountGoesOn(String name, String family, String flags, String count) throws IOException {
    assertEquals(count + "\n", resume(name, family, flags));
  }

  @Test
  void aLocaleWithOtherDigitsChangesNothing() throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertEquals("274668\n", resume("planned", "graphs 9", "-ng --count --check"));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "listing, ramsey 4 4 18 33, --levels --format cubes,"
        + " df2f9597348f3ba472d645e5d0ddcc34b1f8b3cf1f0358312ce4beee8240e40e",
    "classify-list, ramsey 3 5 11 1 --bare, classify --format cubes,"
        + " f336454c74edc578b39face222669fc5e71dcffcbf81dbbea600164675578671"
  })
  void aListingEndsWithTheBytesOfAnUnbrokenRun(
      String name, String family, String flags, String sha256)
      throws IOException, NoSuchAlgorithmException {
    byte[] cubes = resume(name, family, flags).getBytes(StandardCharsets.UTF_8);
    assertEquals(
        sha256, HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(cubes)));
  }

  @ParameterizedTest
  @CsvSource({
    "solve, tensor 4 6 20 1 --bare, solve --shard, 0/2",
    "solve-recover, tensor 4 5 20 1 --bare, solve --shard, 0/2",
    "solve-graph, tensor 4 6 20 1 graph, solve -g --shard, 1/8",
    "solve-prefix, ramsey 3 4 9 1 --bare, solve -l 21 --shard, 0/2"
  })
  void aShardRefutesItsRemainingCubes(String name, String family, String flags, String shard)
      throws IOException {
    String out = resume(name, family, flags + " " + shard);
    assertEquals("c shard " + shard + " is refuted", out.substring(0, out.indexOf(';')));
  }

  @Test
  void aRunGoesOnBetweenItsAttempts() throws IOException {
    assertEquals("s UNSATISFIABLE\n", resume("solve-stages", "ramsey 3 5 14 1 --bare", "solve"));
  }

  /** A new run finds other generators for this formula, by other target cells. */
  @Test
  void theLabelerDoesNotRaceForAnOldRun() throws IOException {
    assertEquals("2\n", resumeOn("race", Hadamard.dimacs(6), "--value-symmetry -p 1-8 --count"));
  }

  /** The cubes rest on this analysis. The figures are those of release 0.1.0. */
  @Test
  void norForAnOldAnalysis() {
    Cnf cnf = Cnf.of(Hadamard.variables(6), Hadamard.clauses(6).toArray(int[][]::new));
    long steps = 60_000_000;
    assertEquals(
        "symmetry: group order 1061683200, 0 literals fixed, 3571 lex-leader clauses, 20577173 steps",
        new Analysis(Detection.of(cnf, Hints.NO_COUNTERS, steps), steps).summary());
  }

  private String resume(String name, String family, String flags) throws IOException {
    return resumeOn(name, Families.text(family), flags);
  }

  private String resumeOn(String name, String input, String flags) throws IOException {
    Path stored = Outside.root().resolve("testdata/checkpoints/" + name + ".state");
    Path state = Files.copy(stored, folder.resolve("state"));
    Object[] args =
        Stream.concat(Stream.of(flags.split(" ", -1)), Stream.of("--checkpoint", state)).toArray();
    Run run = Run.withInput(input, args);
    assertEquals(run.out().startsWith("s UNSAT") ? 20 : 0, run.status(), run.err());
    return run.out();
  }
}
