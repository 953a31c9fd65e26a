package org.isocube.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isocube.Input;
import org.isocube.Reduction;
import org.isocube.bench.inputs.Graphs;
import org.isocube.bench.inputs.Problems;
import org.isocube.canon.graph.Adjacency;
import org.isocube.clause.Cnf;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {
  /** The second count is by Burnside's lemma; the others are OEIS A000665, A000568 and A000088. */
  @ParameterizedTest
  @CsvSource({"subsets 5 3 2, 34", "subsets 4 2 3, 66", "tournaments 5, 12", "ramsey 3 3 5 10, 34"})
  void shufflingKeepsTheClasses(String words, long classes) throws IOException {
    String plain = Problems.text(words);
    String shuffled = Problems.text(words + " shuffled");
    assertNotEquals(prefix(plain), prefix(shuffled));
    assertEquals(classes, Reduction.of(Input.ofText(plain)).count());
    assertEquals(classes, Reduction.of(Input.ofText(shuffled)).count());
  }

  private static String prefix(String text) {
    return text.substring(text.indexOf("p prefix"));
  }

  /** A pigeon may take several holes, so two in three holes have 12 placements. */
  @ParameterizedTest
  @CsvSource({"3, 2, 0", "3, 3, 6", "2, 3, 12"})
  void theLadderAllowsOnePigeonInAHole(int pigeons, int holes, int placements) throws IOException {
    assertEquals(placements, models("ladder " + pigeons + " " + holes, pigeons * holes));
  }

  @Test
  void flippingKeepsTheNumberOfModels() throws IOException {
    // The twelve pentagons on five points.
    assertEquals(12, models("ramsey 3 3 5 1 --bare flipped", 10));
  }

  /** By brute force, projected on the first variables. */
  private static long models(String words, int shown) throws IOException {
    Cnf cnf =
        Objects.requireNonNull(ProblemReader.read(Source.of(words, Problems.text(words))).cnf());
    return IntStream.range(0, 1 << cnf.variables())
        .filter(bits -> IntStream.range(0, cnf.clauses()).allMatch(c -> holds(cnf.clause(c), bits)))
        .map(bits -> bits % (1 << shown))
        .distinct()
        .count();
  }

  private static boolean holds(int[] clause, int bits) {
    return IntStream.of(clause).anyMatch(l -> (bits >> Math.abs(l) - 1 & 1) == (l > 0 ? 1 : 0));
  }

  @Test
  void cubicGraphsAreCubic() {
    Adjacency graph = Graphs.of("cubic 100", 1);
    assertEquals(100, IntStream.range(0, 100).filter(v -> graph.degree(v) == 3).count());
  }
}
