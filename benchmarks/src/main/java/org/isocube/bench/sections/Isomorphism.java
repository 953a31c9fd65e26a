package org.isocube.bench.sections;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Repeats;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.inputs.Graphs;
import org.isocube.bench.report.Table;
import org.isocube.canon.Graph;
import org.isocube.canon.graph.Adjacency;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** An isomorphism between two numberings of a graph, by our API and by JGraphT's VF2. */
final class Isomorphism {
  private Isomorphism() {}

  static void run(Bench bench) throws IOException {
    double cap = bench.cap(0.5, 2, 60);
    double budget = bench.profile().pick(0.0, 0.1, 0.3);
    List<String> small = List.of("random 10", "paley 13", "hypercube 6");
    List<String> large =
        List.of("random 300", "paley 337", "rook 10", "torus 30", "tree 1000", "cubic 1000");
    Table table = new Table("Milliseconds:", "graph", "vertices", "isocube", "JGraphT", "ratio");
    for (String words : bench.profile().pick(small, concat(small, large))) {
      Adjacency first = Graphs.of(words, 1);
      Adjacency second = Graphs.of(words, 2);
      Timing ours = warm(budget, cap, ours(first, second));
      Timing theirs = warm(budget, cap, theirs(first, second));
      table.row("`" + words + "`", first.vertices(), ours, theirs, ours.over(theirs));
    }
    bench.report().table("jgrapht", table);
  }

  private static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static Timing warm(double budget, double cap, Repeats.Task task) throws IOException {
    Timing cold = Repeats.median(budget, cap, task);
    return (cold.done() ? Repeats.median(budget, cap, task) : cold).times(1000);
  }

  private static Repeats.Task ours(Adjacency first, Adjacency second) {
    Graph a = api(first);
    Graph b = api(second);
    return overdue -> require(a.isomorphismTo(b).isPresent(), "isocube");
  }

  private static Graph api(Adjacency graph) {
    Graph.Builder builder = Graph.undirected(graph.vertices());
    Graphs.forEachEdge(graph, builder::edge);
    return builder.build();
  }

  /** VF2 cannot be cancelled but through its comparator of vertices. */
  private static Repeats.Task theirs(Adjacency first, Adjacency second) {
    SimpleGraph<Integer, DefaultEdge> a = jgrapht(first);
    SimpleGraph<Integer, DefaultEdge> b = jgrapht(second);
    return overdue -> {
      int[] calls = {0};
      Comparator<Integer> alike =
          (unusedFirst, unusedSecond) -> {
            // Seldom, so that reading the clock does not slow it down.
            if (++calls[0] % 1024 == 0 && overdue.getAsBoolean()) {
              throw new CancellationException();
            }
            return 0;
          };
      require(new VF2GraphIsomorphismInspector<>(a, b, alike, null).isomorphismExists(), "JGraphT");
    };
  }

  private static SimpleGraph<Integer, DefaultEdge> jgrapht(Adjacency graph) {
    SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.vertices()).forEach(copy::addVertex);
    Graphs.forEachEdge(graph, copy::addEdge);
    return copy;
  }

  private static void require(boolean found, String tool) {
    if (!found) {
      throw new IllegalStateException(tool + " finds no isomorphism between equal graphs");
    }
  }
}
