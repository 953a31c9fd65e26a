package org.isocube.canon.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The rules for loops, repeated edges, directions and edge colours. */
class AdjacencyTest {
  private static final int[] BOTH_WAYS = {0, 1, 1, 0};

  @Test
  void repeatedEdgesAndLoopsCountOnce() {
    Adjacency graph = Adjacency.undirected(3, new int[] {0, 1, 1, 0, 1, 1, 1, 1}, 4);
    assertEquals(3, graph.arcs());
    assertEquals(2, graph.degree(1));
    assertTrue(graph.hasLoops());
  }

  @Test
  void oppositeArcsAreTwoAndMayDifferInColour() {
    Adjacency graph = Adjacency.of(3, BOTH_WAYS, new int[] {4, 0}, 2, true);
    assertEquals(4, graph.edgeColour(0, 0));
    assertEquals(0, graph.colourBetween(1, 0));
    assertEquals(-1, graph.colourBetween(1, 2));
    assertFalse(graph.hasLoops());
  }

  @Test
  void colourZeroIsNoColour() {
    assertFalse(Adjacency.of(2, BOTH_WAYS, new int[2], 2, false).hasEdgeColours());
  }

  @Test
  void anEdgeHasOneColourThatIsNotNegative() {
    for (int[] colours : new int[][] {{4, 0}, {-1, -1}}) {
      assertThrows(
          IllegalArgumentException.class, () -> Adjacency.of(2, BOTH_WAYS, colours, 2, false));
    }
  }
}
