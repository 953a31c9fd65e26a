package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isocube.generate.Families;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts of Ramsey graphs are published ones. */
class ClassifyCommandTest {
  /** With 2,576 classes, and long enough to outlast the trial and be split. */
  private static final String HARD = "ramsey 3 6 16 1 --bare";

  @TempDir Path folder;

  private static Run classify(String family, String flags, Object... more) {
    List<Object> args = new ArrayList<>(List.of(("classify " + flags).split(" ", -1)));
    args.addAll(List.of(more));
    return Run.withInput(Families.text(family), args.toArray());
  }

  @Test
  void threadsAndShardsGiveTheSameClasses() {
    String one = classify(HARD, "--format cubes --threads 1").out();
    assertEquals(2_576, one.lines().count());
    assertEquals(one, classify(HARD, "--format cubes --threads 3").out());
    List<String> parts = new ArrayList<>();
    for (int shard = 0; shard < 2; shard++) {
      List<String> part =
          classify(HARD, "--format cubes --shard", shard + "/2").out().lines().toList();
      assertFalse(part.isEmpty());
      parts.addAll(part);
    }
    assertEquals(one.lines().sorted().toList(), parts.stream().sorted().toList());
  }

  /** These half-done runs pin the stored items, and must never be written again. */
  @ParameterizedTest
  @CsvSource({
    "completion, ramsey 3 6 16 1 --bare, --count, 2576",
    "seeds, ramsey 3 6 17 1 --bare, --count --check, 7",
    "extension, ramsey 3 9 10 1 --bare, --count --check, 12162"
  })
  void aStoredRunGoesOn(String name, String family, String flags, String count) throws IOException {
    Path stored = Outside.root().resolve("testdata/checkpoints/classify-" + name + ".state");
    Run run =
        classify(family, flags + " --checkpoint", Files.copy(stored, folder.resolve("state")));
    assertEquals(count + "\n", run.out(), run.err());
    assertEquals(flags.contains("check"), run.err().contains("check passed"), run.err());
  }

  @Test
  void shardsReportBothSumsAndTheirTotalsAgree() {
    Pattern sums = Pattern.compile("counts (\\d+) solutions by the classes' sizes, (\\d+) by");
    BigInteger byClasses = BigInteger.ZERO;
    BigInteger bySeeds = BigInteger.ZERO;
    for (int shard = 0; shard < 3; shard++) {
      Run run = classify("ramsey 3 5 11 1 --bare", "--count --check --shard", shard + "/3");
      Matcher found = sums.matcher(run.err());
      assertTrue(found.find(), run.err());
      byClasses = byClasses.add(new BigInteger(found.group(1)));
      bySeeds = bySeeds.add(new BigInteger(found.group(2)));
    }
    assertEquals(BigInteger.valueOf(2_475_824_400L), byClasses);
    assertEquals(byClasses, bySeeds);
  }

  @Test
  void aCheckThatSaysNothingSaysSo() {
    String rigid = "p cnf 3 2\n1 2 0\n1 -2 3 0\n";
    assertTrue(Run.withInput(rigid, "classify", "--check").err().contains("says nothing of"));
    assertTrue(classify("ramsey 3 3 6 1 --bare", "--count --check").err().contains("not checked"));
    assertTrue(
        Run.withInput("p cnf 1 1\n1 0\n", "classify", "--check").err().contains("not checked"));
  }

  @Test
  void aTimeoutFailsAndLeavesTheOutputAlone() throws IOException {
    Path out = Files.writeString(folder.resolve("out"), "earlier");
    Run run = classify("ramsey 5 5 20 1 --bare", "--timeout 0.5 -o", out);
    assertEquals(1, run.status());
    assertTrue(run.err().contains("the list is incomplete"), run.err());
    assertEquals("earlier", Files.readString(out));
    assertEquals(2, classify(HARD, "--timeout 0").status());
  }

  @Test
  void anEstimateIsExactForASmallSearchAndNearForALargeOne() {
    String small = classify("ramsey 3 5 10 1 --bare", "--estimate").out();
    assertTrue(small.startsWith("classes: 313\nseconds: about "), small);
    // All of the 20,797,002 triangle-free graphs on 13 vertices but the empty one.
    String large = classify("ramsey 3 13 13 1 --bare", "--estimate").out();
    double classes = Double.parseDouble(large.lines().findFirst().orElseThrow().split(" ", -1)[2]);
    assertTrue(classes > 20_797_002 / 3.0 && classes < 20_797_002 * 3.0, large);
  }

  @ParameterizedTest
  @CsvSource({
    "sudoku4dec, --count, 762",
    "units1000, --count, 1",
    "unused1000, --count, 1998",
    "unused1000, --count --value-symmetry, 2",
    "r3sat200, --count, 0"
  })
  void forcedAndUnusedVariablesAndTrivialGroupsAreNoObstacle(
      String name, String flags, String count) {
    List<Object> args = new ArrayList<>(List.of(("classify " + flags).split(" ", -1)));
    args.add(Outside.root().resolve("testdata/faults/" + name + ".cnf"));
    assertEquals(count + "\n", Run.of(args.toArray()).out());
  }

  /** By Burnside's lemma: multisets of columns, and those that the exchange of the rows keeps. */
  @Test
  void aThinMatrixHasTheClassesOfExtension() {
    int n = 33;
    int kept = IntStream.rangeClosed(0, n / 2).map(pairs -> n - 2 * pairs + 1).sum();
    String matrices = Families.text("matrices 2 " + n + " 2");
    Run thin = Run.withInput(matrices, "-ng", "-v", "--checkpoint", folder.resolve("state"));
    assertTrue(thin.err().contains("method: completion"), thin.err());
    assertEquals(((n + 1) * (n + 2) * (n + 3) / 6 + kept) / 2, thin.out().lines().count());
    assertEquals(
        invariants(Run.withInput(matrices, "-ng", "--check").out()), invariants(thin.out()));
    assertEquals(
        thin.out(), Run.withInput(matrices, "-ng", "--checkpoint", folder.resolve("state")).out());
  }

  /** A stabiliser's order, the sums of the two rows and their overlap, which decide the class. */
  private static List<String> invariants(String listing) {
    List<String> all = new ArrayList<>();
    for (String line : listing.lines().toList()) {
      long[] rows = new long[2];
      for (Matcher one = Pattern.compile("x(\\d)_(\\d+) -> (1|true)").matcher(line); one.find(); ) {
        rows[Integer.parseInt(one.group(1)) - 1] |= 1L << Integer.parseInt(one.group(2));
      }
      all.add(
          "%s %s %s %s"
              .formatted(
                  line.split(" ", -1)[1],
                  Math.min(Long.bitCount(rows[0]), Long.bitCount(rows[1])),
                  Long.bitCount(rows[0] | rows[1]),
                  Long.bitCount(rows[0] & rows[1])));
    }
    assertEquals(all.size(), all.stream().distinct().count());
    return all.stream().sorted().toList();
  }

  @Test
  void manyTwinsOrManyOrbitsAreNoObstacle() {
    String all = IntStream.rangeClosed(1, 800).mapToObj(v -> v + " ").collect(Collectors.joining());
    assertEquals(
        "800\n", Run.withInput("p cnf 800 1\n" + all + "0\n", "classify", "--count").out());
    // Two exchangeable chains of equivalences, each with one mark.
    int n = 4_000;
    StringBuilder chains = new StringBuilder("p cnf " + 2 * n + " " + (4 * n - 2) + "\n");
    for (int v = 1; v < 2 * n; v++) {
      chains.append(v == n ? "" : "-%s %s 0\n%s -%s 0\n".formatted(v, v + 1, v, v + 1));
    }
    chains.append("1 2 -3 0\n%s %s -%s 0\n".formatted(n + 1, n + 2, n + 3));
    assertEquals("3\n", Run.withInput(chains.toString(), "classify", "--count").out());
  }

  @Test
  void aPrunedRunThatEndsSoonDoesNotWarnOfItsBound() {
    Run run = Run.withInput(Families.text("php 12 12 144"), "--prune", "--count");
    assertEquals("1\n", run.out());
    assertFalse(run.err().contains("warning"), run.err());
  }
}
