package org.isocube.bench.jmh;

import java.util.Map;
import org.isocube.bench.inputs.Graphs;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.graph.Adjacency;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Canonical labeling, by family. Up to 64 vertices it takes the bitset path. */
@SuppressWarnings("NullAway.Init")
public class LabelerBenchmark extends Timed {
  /** By theory: p(p - 1)/2, 2^d d!, 2 (n!)^2 and 8 n^2. Random graphs of this size are rigid. */
  private static final Map<String, Long> ORDERS =
      Map.of(
          "random 30", 1L,
          "cubic 1000", 1L,
          "paley 61", 1830L,
          "paley 337", 56616L,
          "hypercube 10", 3715891200L,
          "rook 10", 26336378880000L,
          "torus 50", 20000L,
          "path 10000", 2L);

  @Param({
    "random 30",
    "paley 61",
    "paley 337",
    "hypercube 10",
    "rook 10",
    "torus 50",
    "cubic 1000",
    "path 10000"
  })
  public String graph;

  private final Labeler labeler = new Labeler();
  private Adjacency edges;
  private int[] colours;

  @Setup
  public void build() {
    edges = Graphs.of(graph, 1);
    colours = new int[edges.vertices()];
  }

  @Benchmark
  public int label() {
    labeler.setGraph(edges);
    labeler.canonicalise(colours);
    return labeler.labelOf(0);
  }

  @TearDown
  public void checkOrder() {
    check(ORDERS, graph, labeler.order());
  }
}
