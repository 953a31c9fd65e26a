package org.isocube.symmetry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Random;
import org.isocube.clause.Cnf;
import org.isocube.generate.Families;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.solve.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The small graph must have the group of the plain one, or be refused. */
class ShortClausesTest {
  private static Cnf ramsey() throws IOException {
    String words = "ramsey 3 6 15 1 --bare";
    return ProblemReader.read(Source.of(words, Families.text(words))).cnf();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTrianglesHaveTheWholeGroup(boolean valueSymmetry) throws IOException {
    Cnf cnf = valueSymmetry ? Planted.scrambled(ramsey(), new Random(1)) : ramsey();
    Problem small = ShortClauses.problem(cnf, valueSymmetry);
    assertSame(cnf, small.cnf());
    assertTrue(small.graph().edges().vertices() < 1_000);
    assertEquals(
        Symmetry.of(CnfGraph.problem(cnf, valueSymmetry)).order(), Symmetry.of(small).order());
  }

  /** Without one of 5,005 long clauses a six-set is special, which the triangles do not show. */
  @Test
  void oneMissingLongClauseIsNoticed() throws IOException {
    Cnf cnf = ramsey();
    Random random = new Random(1);
    for (int tries = 0; tries < 5; tries++) {
      int missing =
          random.ints(0, cnf.clauses()).filter(c -> cnf.length(c) > 3).findFirst().orElseThrow();
      Cnf.Builder rest = new Cnf.Builder();
      for (int clause = 0; clause < cnf.clauses(); clause++) {
        if (clause != missing) {
          rest.copy(cnf, clause);
        }
      }
      assertNull(ShortClauses.problem(rest.build(0), false));
    }
  }
}
