package org.isocube.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.generate.Families;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.junit.jupiter.api.Test;

/** Pins the bytes of each format, which users' scripts rely on. */
class FormatsTest {
  private static final Problem FORMULA = CnfGraph.problem(Cnf.of(4, new int[] {1, -3}), false);
  private static final List<Assignment> TWO =
      List.of(new Given(BigInteger.TEN.pow(20), 0, 1), new Given(BigInteger.TWO, 1));

  record Given(BigInteger order, int... values) implements Assignment {
    @Override
    public int size() {
      return values.length;
    }

    @Override
    public int value(int position) {
      return values[position];
    }

    @Override
    public BigInteger orbitSize() {
      return BigInteger.valueOf(3);
    }
  }

  private static String text(OutputFormat format, Problem problem, List<Assignment> list)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (CubeWriter writer = format.writer(problem, new int[] {2, 0}, null, out)) {
      writer.begin();
      for (Assignment assignment : list) {
        writer.write(assignment);
      }
      writer.finish();
    }
    return out.toString(UTF_8);
  }

  @Test
  void formulas() throws IOException {
    assertEquals(
        "p cnf 6 5\n1 -3 0\n-3 -5 0\n1 -5 0\n3 -6 0\n5 6 0\n",
        text(OutputFormat.CNF, FORMULA, TWO));
    assertEquals("p inccnf\n1 -3 0\na -3 1 0\na 3 0\n", text(OutputFormat.ICNF, FORMULA, TWO));
    assertEquals("a -3 1 0\na 3 0\n", text(OutputFormat.CUBES, FORMULA, TWO));
  }

  @Test
  void noCubeMeansTheEmptyClause() throws IOException {
    assertEquals("p cnf 4 2\n1 -3 0\n0\n", text(OutputFormat.CNF, FORMULA, List.of()));
    assertEquals("p inccnf\n1 -3 0\n0\n", text(OutputFormat.ICNF, FORMULA, List.of()));
    assertEquals("", text(OutputFormat.CUBES, FORMULA, List.of()));
  }

  @Test
  void listing() throws IOException {
    assertEquals(
        "1: [100000000000000000000] 3 -> false, 1 -> true\n2: [2] 3 -> true\n",
        text(OutputFormat.LISTING, FORMULA, TWO));
  }

  @Test
  void namesStayTextInJson() throws IOException {
    String file = Families.text("matrices 1 3 2").replace("x1_3", "\"\\\u0001\u00e9");
    Problem problem = ProblemReader.read(Source.of("f", file)).given();
    assertEquals(
        "{\"values\":{\"\\\"\\\\\\u0001\u00e9\":\"1\"},\"stabiliser_order\":2,\"orbit_size\":3}\n",
        text(OutputFormat.JSONL, problem, TWO.subList(1, 2)));
  }

  @Test
  void cnfLargerThanTheSpoolsMemory() throws IOException {
    int cubes = 100_000;
    String text = text(OutputFormat.CNF, FORMULA, Collections.nCopies(cubes, TWO.get(0)));
    Cnf cnf = ProblemReader.read(Source.of("f", text)).cnf();
    assertEquals(2 * cubes + 2, cnf.clauses());
    for (int cube = 1; cube <= cubes; cube++) {
      assertEquals(-4 - cube, cnf.literal(2 * cube, 1));
      assertEquals(4 + cube, cnf.literal(2 * cubes + 1, cube - 1));
    }
  }
}
