package org.isocube.bench.inputs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.isocube.canon.graph.Adjacency;

/** Families of graphs by their words, such as {@code torus 30}, under seeded random numbers. */
public final class Graphs {
  private final IntArrayList ends = new IntArrayList();
  private final Random random = new Random(1);

  private Graphs() {}

  /** The seed decides the vertex numbers only, so the words name one graph up to isomorphism. */
  public static Adjacency of(String words, int seed) {
    String[] word = words.split(" ", -1);
    Graphs graph = new Graphs();
    int vertices = graph.build(word[0], Integer.parseInt(word[1]));
    int[] image = permutation(vertices, new Random(seed));
    int[] ends = graph.ends.intStream().map(v -> image[v]).toArray();
    return Adjacency.undirected(vertices, ends, ends.length / 2);
  }

  private int build(String family, int n) {
    switch (family) {
      case "path" -> IntStream.range(1, n).forEach(v -> edge(v - 1, v));
      case "star" -> IntStream.range(1, n).forEach(v -> edge(0, v));
      case "tree" -> IntStream.range(1, n).forEach(v -> edge(random.nextInt(v), v));
      case "cubic" -> cubic(n);
      case "random" -> pairs(n, (u, v) -> random.nextBoolean());
      case "paley" -> {
        boolean[] square = new boolean[n];
        IntStream.range(1, n).forEach(x -> square[x * x % n] = true);
        pairs(n, (u, v) -> square[v - u]);
      }
      case "hypercube" -> {
        return pairs(1 << n, (u, v) -> Integer.bitCount(u ^ v) == 1);
      }
      case "rook" -> {
        return pairs(n * n, (u, v) -> u / n == v / n || u % n == v % n);
      }
      case "torus" -> {
        for (int v = 0; v < n * n; v++) {
          edge(v, (v + n) % (n * n));
          edge(v, v / n * n + (v + 1) % n);
        }
        return n * n;
      }
      default -> throw new IllegalArgumentException("no family of graphs is called " + family);
    }
    return n;
  }

  private void edge(int u, int v) {
    ends.add(u);
    ends.add(v);
  }

  private int pairs(int n, BiPredicate<Integer, Integer> adjacent) {
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < v; u++) {
        if (adjacent.test(u, v)) {
          edge(u, v);
        }
      }
    }
    return n;
  }

  /** Bollobas's pairing model, drawn again until the graph is simple. */
  private void cubic(int n) {
    LongSet edges = new LongOpenHashSet();
    while (edges.size() < 3 * n / 2) {
      edges.clear();
      ends.clear();
      int[] points = permutation(3 * n, random);
      for (int i = 0; i + 1 < points.length; i += 2) {
        int u = points[i] / 3;
        int v = points[i + 1] / 3;
        if (u == v || !edges.add((long) Math.min(u, v) * n + Math.max(u, v))) {
          break;
        }
        edge(u, v);
      }
    }
  }

  static int[] permutation(int n, Random random) {
    return IntArrays.shuffle(IntStream.range(0, n).toArray(), random);
  }

  /** Visits each edge of an undirected graph once. */
  public static void forEachEdge(Adjacency graph, BiConsumer<Integer, Integer> action) {
    for (int v = 0; v < graph.vertices(); v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        if (v <= graph.neighbour(v, i)) {
          action.accept(v, graph.neighbour(v, i));
        }
      }
    }
  }

  /** Writes a graph without loops in DIMACS. */
  public static Path write(Adjacency graph, Path file) throws IOException {
    StringBuilder edges = new StringBuilder();
    forEachEdge(graph, (u, v) -> edges.append("e " + (u + 1) + " " + (v + 1) + "\n"));
    try (Writer out = Files.newBufferedWriter(file)) {
      out.append("p edge " + graph.vertices() + " " + graph.arcs() / 2 + "\n").append(edges);
    }
    return file;
  }
}
