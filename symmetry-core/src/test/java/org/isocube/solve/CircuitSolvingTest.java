package org.isocube.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isocube.Answer;
import org.isocube.Input;
import org.isocube.Reduction;
import org.isocube.Solver;
import org.isocube.clause.Cnf;
import org.isocube.solve.SolveNode.Stage;
import org.isocube.solve.backend.Sat4jBackend;
import org.isocube.structure.Circuits;
import org.isocube.tree.Expander;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** With recovered structure, solving and reducing keep the answer that a plain solver gives. */
class CircuitSolvingTest {
  @Test
  void circuitsKeepTheirAnswers() throws Exception {
    agree(0, 500);
  }

  @Test
  @Tag("slow")
  void manyMoreCircuitsKeepTheirAnswers() throws Exception {
    agree(500, 500 + Integer.getInteger("isocube.seeds", 1_200));
  }

  private static void agree(int from, int to) throws IOException, TimeoutException {
    int satisfiable = 0;
    for (int seed = from; seed < to; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Cnf cnf = Circuits.anySize(random);
      boolean expected = plain(cnf);
      satisfiable += expected ? 1 : 0;
      Input input = Input.ofClauses(cnf.variables(), Planted.clauses(cnf));
      assertEquals(
          expected ? Answer.Status.SATISFIABLE : Answer.Status.UNSATISFIABLE,
          Solver.of(input).threads(1).solve().status(),
          "solve, seed " + seed);

      // A formula this small falls to the solver's first look, so enter the later stages too.
      SolveTree tree =
          new SolveTree(Request.of(cnf), new Sat4jBackend(), Effort.of(cnf), Crew.ALONE);
      for (Stage stage : List.of(Stage.QUICK_ANALYSIS, Stage.WHOLE, Stage.SPLIT)) {
        try (Expander<SolveNode> expander = tree.newExpander()) {
          assertEquals(expected, findsModel(expander, stage), stage + ", seed " + seed);
        }
      }

      List<int[]> cubes = new ArrayList<>();
      Reduction.of(input)
          .recover(true)
          .valueSymmetry(true)
          .prefix(random.ints(4, 1, cnf.variables() + 1).distinct().toArray())
          .threads(1)
          .forEach(cube -> cubes.add(cube.literals()));
      boolean extended = false;
      for (int[] cube : cubes) {
        extended = extended || plain(cnf, cube);
      }
      assertEquals(expected, extended, "cubes, seed " + seed);
    }
    assertTrue(Math.min(satisfiable, to - from - satisfiable) > (to - from) / 10);
  }

  private static boolean findsModel(Expander<SolveNode> expander, SolveNode node) {
    if (node instanceof SolveNode.Answer answer) {
      return answer.model() != null;
    }
    List<SolveNode> children = new ArrayList<>();
    expander.expand(node, children);
    return children.stream().anyMatch(child -> findsModel(expander, child));
  }

  private static boolean plain(Cnf cnf, int... cube) throws TimeoutException {
    ISolver solver = SolverFactory.newLight();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(cnf.variables());
    try {
      for (int[] clause : Planted.clauses(cnf)) {
        solver.addClause(new VecInt(clause));
      }
      for (int literal : cube) {
        solver.addClause(new VecInt(new int[] {literal}));
      }
    } catch (ContradictionException e) {
      return false;
    }
    return solver.isSatisfiable();
  }
}
