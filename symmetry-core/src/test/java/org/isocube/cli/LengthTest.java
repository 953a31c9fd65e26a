package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The prefixes that -l chooses. */
class LengthTest {
  private static final Path PHP = Outside.root().resolve("testdata/php-6-5.cnf");

  /** The fewest are the binary matrices of 2 by 5, 6 by 2 and 3 by 5: OEIS A028657. */
  @ParameterizedTest
  @CsvSource({"10, 60, 34", "12, 600, 50", "15, 2752, 190"})
  void theReleasedChoiceStaysAndAFlagGivesABetterOne(int length, int released, int fewest) {
    assertEquals(released + "\n", Run.of("-l", length, "--count", PHP).out());
    assertEquals(fewest + "\n", Run.of("-l", length, "--fewest", "--count", "--check", PHP).out());
  }

  @Test
  void theGivenVariablesStayInFront() {
    Run run = Run.of("-p", "30,1", "-l", 6, "--fewest", "--count", "-v", PHP);
    assertTrue(run.err().contains("c prefix: 30 1 "), run.err());
    assertEquals(2, Run.of("--fewest", PHP).status());
  }

  @Test
  void solveTakesTheBetterOne() {
    Path ramsey = PHP.resolveSibling("ramsey-3-4-9.cnf");
    Run run = Run.of("solve", "-l", 15, "--shard", "0/2", ramsey);
    String pruned = Run.of("-l", 15, "--fewest", "--prune", "--count", ramsey).out().strip();
    assertNotEquals(pruned, Run.of("-l", 15, "--prune", "--count", ramsey).out().strip());
    assertTrue(run.err().contains("with " + pruned + " cubes"), run.err());
  }

  @Test
  void aThresholdFromTheFileIsWarnedOf() {
    String input = "p cnf 3 1\n1 2 3 0\np prefix 1 0 2\nf 1\n";
    assertTrue(Run.withInput(input, "-l", 3, "--count").err().contains("the threshold 2 "));
    assertEquals(new Run(0, "4\n", ""), Run.withInput(input, "-ql", 3, "-t", 0, "--count"));
    assertEquals(new Run(0, "2\n", ""), Run.withInput(input, "-q", "--count"));
  }
}
