package org.isocube.bench.jmh;

import java.util.Map;
import java.util.stream.IntStream;
import org.isocube.bench.inputs.Graphs;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.graph.Adjacency;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Refinement to the equitable partition, after one vertex has been individualised. */
@SuppressWarnings("NullAway.Init")
public class RefinementBenchmark extends Timed {
  /** The orbits of a vertex's stabiliser: the distances in a cube, an eighth of a torus. */
  private static final Map<String, Integer> CELLS =
      Map.of("hypercube 6", 7, "hypercube 10", 11, "torus 50", 26 * 27 / 2);

  @Param({"hypercube 6", "hypercube 10", "torus 50"})
  public String graph;

  private final Labeler labeler = new Labeler();
  private int[] colours;

  @Setup
  public void build() {
    Adjacency edges = Graphs.of(graph, 1);
    labeler.setGraph(edges);
    colours = new int[edges.vertices()];
    colours[0] = 1;
  }

  @Benchmark
  public int refine() {
    labeler.refine(colours);
    return labeler.cellOf(0);
  }

  @TearDown
  public void checkCells() {
    check(CELLS, graph, IntStream.range(0, colours.length).map(labeler::cellOf).distinct().count());
  }
}
