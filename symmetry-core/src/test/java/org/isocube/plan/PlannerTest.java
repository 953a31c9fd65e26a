package org.isocube.plan;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.isocube.clause.Cnf;
import org.isocube.generate.Families;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.symmetry.PairLabeler;
import org.isocube.symmetry.SmallGraph;
import org.isocube.symmetry.Symmetry;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PlannerTest {
  /** A node has about as many children as the step multiplies the estimated classes by. */
  @Test
  void theChildrenOfANodeFitInMemory() throws IOException {
    Problem problem = ProblemReader.read(Source.of("t", Families.text("tournaments 22"))).given();
    SmallGraph small = SmallGraph.of(Symmetry.of(Objects.requireNonNull(problem)).graph(), true);
    Plan plan = Planner.plan(small, false);
    PairLabeler labeler = new PairLabeler(small.graph());
    BigInteger before = labeler.findAutomorphisms().order();
    for (int step = 0; step < plan.steps(); step++) {
      int[] set = Arrays.copyOf(plan.order(), plan.ends()[step + 1]);
      BigInteger after = labeler.markVariables(set).findAutomorphisms().order();
      BigInteger children = before.shiftLeft(plan.block(step).length).divide(after);
      assertTrue(children.doubleValue() <= 1 << 18, step + ": " + children + " children");
      before = after;
    }
  }

  /** The planner runs out of budget here, and then weighs no block against another. */
  @Tag("slow")
  @Test
  void noBlockHasMoreImagesThanATableCanHold() throws IOException {
    Cnf cnf = ProblemReader.read(Source.of("php", Families.text("php 40 39 1"))).cnf();
    SmallGraph small = SmallGraph.of(Symmetry.of(CnfGraph.problem(cnf, false)).graph(), true);
    Plan plan = Planner.plan(small, true);
    for (int step = 0; step < plan.steps(); step++) {
      if (plan.block(step).length > 1) {
        int[] before = Arrays.copyOf(plan.order(), plan.ends()[step]);
        PairLabeler labeler = new PairLabeler(small.graph().stabilising(before));
        BigInteger order = labeler.findAutomorphisms().order();
        BigInteger images =
            order.divide(labeler.markVariables(plan.block(step)).findAutomorphisms().order());
        assertTrue(images.doubleValue() <= 2 * cnf.variables(), step + ": " + images + " images");
      }
    }
  }
}
