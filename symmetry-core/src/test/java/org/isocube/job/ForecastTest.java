package org.isocube.job;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.isocube.generate.Families;
import org.isocube.input.Source;
import org.isocube.run.NodeStack;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.search.PlanTrial;
import org.isocube.search.SearchOptions;
import org.isocube.tree.Expander;
import org.junit.jupiter.api.Test;

class ForecastTest {
  @Test
  void followsTheWorkOfAPrunedSearch() throws IOException {
    String words = "ramsey 3 12 12 66";
    Setup setup =
        Setup.of(Job.read(Source.of(words, Families.text(words)), new Settings()), false, false);
    SearchOptions options = new SearchOptions(false, 0, true, false, false);
    ClassTree tree = ClassTree.of(setup.symmetry(), setup.prefix(), options);
    Forecast<Node> forecast = new Forecast<>(PlanTrial.sampler(tree));
    NodeStack<Node> stack = new NodeStack<>();
    stack.push(tree.root());
    List<Double> shares = new ArrayList<>();
    try (Expander<Node> expander = forecast.newExpander()) {
      for (Node node = stack.pop(); node != null; node = stack.pop()) {
        List<Node> children = new ArrayList<>();
        expander.expand(node, children);
        children.removeIf(tree::isResult);
        stack.pushAll(children);
        forecast.see(
            () -> {
              List<Node> left = new ArrayList<>();
              stack.copyTo(left);
              return left;
            });
        shares.add(forecast.share());
      }
    }
    // Its nodes cost about the same, so their number measures the work.
    for (double truth : new double[] {0.4, 0.6, 0.8, 0.99}) {
      double share = shares.get((int) (truth * shares.size()));
      assertTrue(Math.abs(share - truth) < 0.25, share + " at " + truth);
    }
  }
}
