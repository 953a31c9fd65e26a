package org.isocube.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.isocube.generate.Families;
import org.isocube.input.Source;
import org.isocube.run.Tally;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.search.SearchOptions;
import org.isocube.tree.Expander;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverageTest {
  @ParameterizedTest
  @CsvSource({"graphs 7, false", "graphs 5, true", "tournaments 6, false"})
  void risesInSmallStepsToOne(String words, boolean levels) throws IOException {
    Setup setup =
        Setup.of(Job.read(Source.of(words, Families.text(words)), new Settings()), false, false);
    SearchOptions options = new SearchOptions(levels, 0, false, false, false);
    ClassTree tree = ClassTree.of(setup.symmetry(), setup.prefix(), options);
    Coverage coverage = new Coverage(tree, 1);
    double share = 0;
    try (Expander<Node> expander = coverage.observed().newExpander()) {
      for (Deque<Node> stack = new ArrayDeque<>(List.of(tree.root())); !stack.isEmpty(); ) {
        List<Node> children = new ArrayList<>();
        expander.expand(stack.pop(), children);
        children.stream().filter(child -> !tree.isResult(child)).forEach(stack::push);
        double next = coverage.share(new Tally(tree.depth()));
        assertTrue(next >= share && next <= share + 0.5, share + " then " + next);
        share = next;
      }
    }
    assertEquals(1, share, 1e-9);
  }
}
