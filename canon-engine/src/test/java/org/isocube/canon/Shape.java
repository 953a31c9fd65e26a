package org.isocube.canon;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded random graphs of the shapes on which labelers go wrong. */
enum Shape {
  DENSE,
  TREE,
  REGULAR,
  CIRCULANT,
  EQUAL_COMPONENTS,
  TWINS,
  LONG_PATHS,
  JOIN,
  COVER,
  LAYERED_DIGRAPH,
  FUNCTION;

  /** A graph of this shape with very roughly {@code size} vertices. */
  Graph create(int size, Random random) {
    int n = 1 + random.nextInt(size);
    return switch (this) {
      case DENSE -> dense(n, random.nextDouble(), random);
      case TREE -> tree(Graph.undirected(n), n, random);
      case REGULAR -> regular(2 * (n / 2 + 1), 2 + random.nextInt(3), random);
      case CIRCULANT -> circulant(n, random);
      case EQUAL_COMPONENTS -> components(1 + n / 4, false, random);
      case TWINS -> twins(dense(1 + n / 3, 0.4, random), random);
      case LONG_PATHS -> subdivided(regular(2 + 2 * (n / 12), 3, random), random);
      case JOIN -> components(1 + n / 6, true, random);
      case COVER -> cover(dense(1 + n / 4, 0.3, random), 2 + random.nextInt(3), random);
      case LAYERED_DIGRAPH -> layered(1 + random.nextInt(6), 2 + n / 5, random);
      case FUNCTION -> tree(Graph.directed(n).edge(0, random.nextInt(n)), n, random);
    };
  }

  static Permutation shuffle(int degree, Random random) {
    return Permutation.ofImages(IntArrays.shuffle(IntStream.range(0, degree).toArray(), random));
  }

  static Graph shuffled(Graph graph, Random random) {
    return graph.permutedBy(shuffle(graph.vertexCount(), random));
  }

  /** Each edge once, as its two ends. */
  static int[][] edges(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .boxed()
        .flatMap(v -> IntStream.of(graph.neighbours(v)).mapToObj(w -> new int[] {v, w}))
        .filter(edge -> graph.isDirected() || edge[0] <= edge[1])
        .toArray(int[][]::new);
  }

  /** The graph with some of these at random: directions, loops, vertex colours, edge colours. */
  static Graph decorated(Graph graph, Random random) {
    int n = graph.vertexCount();
    boolean directed = graph.isDirected() || random.nextInt(4) == 0;
    Graph.Builder builder = directed ? Graph.directed(n) : Graph.undirected(n);
    int rarity = 2 + random.nextInt(2 * n + 1);
    boolean edgeColours = random.nextInt(3) == 0;
    for (int[] edge : edges(graph)) {
      int colour = edgeColours && random.nextInt(rarity) == 0 ? 1 + random.nextInt(2) : 0;
      builder.edge(edge[0], edge[1], colour);
      if (directed && !graph.isDirected() && random.nextInt(rarity) > 0) {
        builder.edge(edge[1], edge[0], colour);
      }
    }
    for (int v = 0; v < n; v++) {
      builder.vertexColour(v, random.nextInt(rarity) == 0 ? 1000 * random.nextInt(3) : 0);
      if (random.nextInt(2 * rarity) == 0 && !graph.hasEdge(v, v)) {
        builder.edge(v, v, edgeColours ? random.nextInt(2) : 0);
      }
    }
    return builder.build();
  }

  static Graph dense(int n, double density, Random random) {
    Graph.Builder builder = Graph.undirected(n);
    for (int v = 0; v < n; v++) {
      for (int w = 0; w < v; w++) {
        if (random.nextDouble() < density) {
          builder.edge(v, w);
        }
      }
    }
    return builder.build();
  }

  static Graph tree(Graph.Builder builder, int n, Random random) {
    IntStream.range(1, n).forEach(v -> builder.edge(v, random.nextInt(v)));
    return builder.build();
  }

  /** A union of perfect matchings, which is regular but where two share an edge. */
  static Graph regular(int n, int degree, Random random) {
    Graph.Builder builder = Graph.undirected(n);
    for (int matching = 0; matching < degree; matching++) {
      int[] order = shuffle(n, random).toArray();
      IntStream.range(0, n / 2).forEach(i -> builder.edge(order[2 * i], order[2 * i + 1]));
    }
    return builder.build();
  }

  private static Graph circulant(int n, Random random) {
    Graph.Builder builder = random.nextBoolean() ? Graph.directed(n) : Graph.undirected(n);
    random
        .ints(1 + random.nextInt(3), 0, n)
        .forEach(step -> IntStream.range(0, n).forEach(v -> builder.edge(v, (v + step) % n)));
    return builder.build();
  }

  /** Copies of two regular graphs that refinement cannot tell apart, apart or completely joined. */
  private static Graph components(int half, boolean joined, Random random) {
    int size = 2 * Math.min(half, 6);
    Graph[] kinds = {regular(size, 3, random), regular(size, 3, random)};
    int copies = 2 + random.nextInt(3);
    Graph.Builder builder = Graph.undirected(copies * size);
    for (int offset = 0; offset < copies * size; offset += size) {
      for (int[] edge : edges(kinds[random.nextInt(2)])) {
        builder.edge(offset + edge[0], offset + edge[1]);
      }
      for (int pair = 0; joined && pair < offset * size; pair++) {
        builder.edge(pair / size, offset + pair % size);
      }
    }
    return builder.build();
  }

  /** Each vertex becomes a small clique or independent set. */
  private static Graph twins(Graph base, Random random) {
    int[] origin =
        IntStream.range(0, base.vertexCount())
            .flatMap(v -> IntStream.range(0, 1 + random.nextInt(3)).map(i -> v))
            .toArray();
    int cliques = random.nextInt();
    Graph.Builder builder = Graph.undirected(origin.length);
    for (int v = 0; v < origin.length; v++) {
      for (int w = 0; w < v; w++) {
        boolean inClique = origin[v] == origin[w] && (cliques >> origin[v] & 1) == 0;
        if (inClique || base.hasEdge(origin[v], origin[w])) {
          builder.edge(v, w);
        }
      }
    }
    return builder.build();
  }

  /** Each edge becomes one or two paths, and a path may also return to where it began. */
  private static Graph subdivided(Graph base, Random random) {
    int[][] edges = edges(base);
    int inner = 1 + random.nextInt(4);
    int paths = edges.length + random.nextInt(3);
    Graph.Builder builder = Graph.undirected(base.vertexCount() + inner * paths);
    int next = base.vertexCount();
    for (int path = 0; path < paths; path++) {
      int[] edge = edges[path % edges.length];
      for (int i = 0; i < inner; i++, next++) {
        builder.edge(i == 0 ? edge[0] : next - 1, next);
      }
      builder.edge(next - 1, path >= edges.length ? edge[random.nextInt(2)] : edge[1]);
    }
    return builder.build();
  }

  /** A cyclic cover: locally the same for any voltages, so only search tells covers apart. */
  private static Graph cover(Graph base, int sheets, Random random) {
    Graph.Builder builder = Graph.undirected(sheets * base.vertexCount());
    for (int[] edge : edges(base)) {
      int voltage = random.nextInt(sheets);
      for (int i = 0; i < sheets; i++) {
        builder.edge(sheets * edge[0] + i, sheets * edge[1] + (i + voltage) % sheets);
      }
    }
    return builder.build();
  }

  private static Graph layered(int width, int layers, Random random) {
    Graph.Builder builder = Graph.directed(width * layers);
    for (int start = 0; start < width * (layers - 1); start += width) {
      for (int round = 1 + random.nextInt(3); round > 0; round--) {
        Permutation matching = shuffle(width, random);
        for (int i = 0; i < width; i++) {
          builder.edge(start + i, start + width + matching.imageOf(i));
        }
      }
    }
    return builder.build();
  }
}
