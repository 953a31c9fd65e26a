package org.isocube.canon.engine;

import java.util.Arrays;
import java.util.Random;

/**
 * Seeded graphs that reach the labeler's reductions and the corners of its searches. {@link
 * FormTest} pins their forms, so add new shapes outside {@link #any}.
 */
final class Shapes {
  private Shapes() {}

  /** Basic shapes put together in random ways, with at most about this many vertices. */
  static Sample any(Random random, int most) {
    if (most < 12) {
      return random(random, 1 + random.nextInt(Math.max(1, most)), false, 1, false);
    }
    int size = most / 2 + random.nextInt(most / 2);
    return switch (random.nextInt(14)) {
      case 0 -> tree(random, size);
      case 1 -> regular(random, size, 1 + random.nextInt(2));
      case 2 -> circulant(random, size);
      case 3, 4 -> parity(random, Math.max(2, size / 20 * 2));
      case 5 -> latin(random, (int) Math.sqrt(size));
      case 6 -> complement(any(random, most));
      case 7 -> union(random, any(random, most / 4), any(random, most / 4));
      case 8 -> substitute(random, any(random, most / 5), any(random, 5), any(random, 5));
      case 9 -> product(any(random, most / 6), any(random, 6));
      case 10 -> attach(random, any(random, most / 5), tree(random, 4));
      case 11 -> incidence(random, (int) Math.sqrt(2.0 * size) - 1, 1 + random.nextInt(3));
      case 12 -> marked(random, any(random, most));
      default -> hub(random, most);
    };
  }

  static Sample random(Random random, int n, boolean directed, int edgeColours, boolean loops) {
    Sample g = new Sample(n, directed);
    double density = random.nextDouble();
    for (int v = 0; v < n; v++) {
      for (int w = directed ? 0 : v; w < n; w++) {
        if ((v != w || loops) && random.nextDouble() < density) {
          g.join(v, w, random.nextInt(edgeColours));
        }
      }
    }
    return g;
  }

  static Sample tree(Random random, int n) {
    Sample g = new Sample(n);
    for (int v = 1, reach = 1 + random.nextInt(n); v < n; v++) {
      g.join(v, random.nextInt(Math.min(v, reach)));
    }
    return g;
  }

  /** The union of the cycles of a few permutations: regular but for collisions. */
  static Sample regular(Random random, int n, int permutations) {
    Sample g = new Sample(n);
    for (int i = 0; i < permutations; i++) {
      int[] order = Sample.permutation(n, random);
      for (int from = 0, length; from + 3 <= n; from += length) {
        length = 3 + random.nextInt(permutations == 1 ? 6 : n);
        length = from + length + 3 > n ? n - from : length;
        for (int j = 0; j < length; j++) {
          g.join(order[from + j], order[from + (j + 1) % length]);
        }
      }
    }
    return g;
  }

  static Sample circulant(Random random, int n) {
    Sample g = new Sample(n);
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      for (int v = 0, step = 1 + random.nextInt(n - 1); v < n; v++) {
        g.join(v, (v + step) % n);
      }
    }
    return g;
  }

  /**
   * The construction of Cai, Fürer and Immerman on a cubic multigraph with an even number of nodes:
   * a random one, or a chain of double edges as in Miyazaki's graphs.
   */
  static Sample parity(Random random, int nodes) {
    Sample g = new Sample(10 * nodes);
    for (int node = 0; node < nodes; node++) {
      for (int even = 0; even < 4; even++) {
        int bits = even | (Integer.bitCount(even) & 1) << 2;
        for (int port = 0; port < 3; port++) {
          g.join(10 * node + 6 + even, 10 * node + 2 * port + (bits >> port & 1));
        }
      }
    }
    int[] ports = Sample.permutation(3 * nodes, random);
    if (random.nextBoolean()) {
      for (int i = 0; i < ports.length; i += 6) {
        System.arraycopy(
            new int[] {i, i + 3, i + 1, i + 4, i + 5, (i + 8) % ports.length}, 0, ports, i, 6);
      }
    }
    for (int i = 0; i < ports.length; i += 2) {
      int a = ports[i] / 3 * 10 + ports[i] % 3 * 2;
      int b = ports[i + 1] / 3 * 10 + ports[i + 1] % 3 * 2;
      int twist = random.nextInt(2);
      g.join(a, b + twist);
      g.join(a + 1, b + 1 - twist);
    }
    return g;
  }

  /** The strongly regular graph of a cyclic Latin square with a few subsquares turned. */
  static Sample latin(Random random, int k) {
    int[] symbol = new int[k * k];
    Arrays.setAll(symbol, cell -> (cell / k + cell % k) % k);
    for (int turns = k % 2 == 0 ? random.nextInt(4) : 0; turns > 0; turns--) {
      int corner = random.nextInt(k / 2) * k + random.nextInt(k / 2);
      for (int cell : new int[] {0, k / 2, k * k / 2, k * k / 2 + k / 2}) {
        symbol[corner + cell] = (symbol[corner + cell] + k / 2) % k;
      }
    }
    Sample g = new Sample(k * k);
    for (int a = 0; a < g.n; a++) {
      for (int b = 0; b < a; b++) {
        if (a / k == b / k || a % k == b % k || symbol[a] == symbol[b]) {
          g.join(a, b);
        }
      }
    }
    return g;
  }

  /** A complete graph with a vertex on each edge, those in a few colours. */
  static Sample incidence(Random random, int k, int colours) {
    Sample g = new Sample(k + k * (k - 1) / 2);
    double share = random.nextDouble();
    for (int a = 0, edge = k; a < k; a++) {
      for (int b = 0; b < a; b++, edge++) {
        g.join(a, edge);
        g.join(b, edge);
        g.colours[edge] = 1 + (random.nextDouble() < share * share ? random.nextInt(colours) : 0);
      }
    }
    return g;
  }

  static Sample complement(Sample g) {
    Sample result = new Sample(g.n);
    for (int v = 0; v < g.n; v++) {
      result.colours[v] = g.colours[v];
      for (int w = 0; w < v; w++) {
        if (g.arc(v, w) < 0) {
          result.join(v, w);
        }
      }
    }
    return result;
  }

  static Sample union(Random random, Sample a, Sample b) {
    return substitute(random, new Sample(2 + random.nextInt(3)), a, b);
  }

  /** Puts one of two graphs in the place of each vertex, joined completely along the edges. */
  static Sample substitute(Random random, Sample outer, Sample a, Sample b) {
    Sample[] parts = new Sample[outer.n];
    int[] starts = new int[outer.n + 1];
    double share = random.nextInt(3) / 4.0;
    for (int v = 0; v < outer.n; v++) {
      parts[v] = random.nextDouble() < share ? b : a;
      starts[v + 1] = starts[v] + parts[v].n;
    }
    Sample g = new Sample(starts[outer.n]);
    for (int v = 0; v < outer.n; v++) {
      int start = starts[v];
      parts[v].copyInto(g, x -> start + x);
    }
    outer.forEachArc(
        (v, w, colour) -> {
          for (int i = 0; i < parts[v].n * parts[w].n; i++) {
            g.join(starts[v] + i / parts[w].n, starts[w] + i % parts[w].n);
          }
        });
    return g;
  }

  static Sample product(Sample a, Sample b) {
    Sample g = new Sample(a.n * b.n);
    for (int i = 0; i < g.n; i++) {
      int at = i;
      if (at < a.n) {
        b.copyInto(g, x -> at * b.n + x);
      }
      if (at < b.n) {
        a.copyInto(g, x -> x * b.n + at);
      }
    }
    return g;
  }

  /** Hangs a graph, by its first vertex, on all or most vertices of another. */
  static Sample attach(Random random, Sample core, Sample limb) {
    Sample g = core.copyInto(new Sample(core.n * (1 + limb.n)), v -> v);
    boolean all = random.nextBoolean();
    for (int v = 0; v < core.n; v++) {
      int start = core.n + v * limb.n;
      limb.copyInto(g, x -> start + x);
      if (all || random.nextInt(8) > 0) {
        g.join(v, start);
      }
    }
    return g;
  }

  /** Components that look alike to refinement, on a core whose vertices can still move. */
  private static Sample hub(Random random, int most) {
    int hubs = 2 + random.nextInt(2);
    int size = Math.max(3, most / hubs - 1);
    Sample g = new Sample(hubs * (size + 1));
    Sample limb = regular(random, size, 1);
    for (int hub = 0; hub < hubs; hub++) {
      int start = hubs + hub * size;
      limb = random.nextInt(3) == 0 ? regular(random, size, 1) : limb;
      limb.copyInto(g, x -> start + x);
      g.join(hub, (hub + 1) % hubs);
      for (int x = 0; x < size; x++) {
        g.join(hub, start + x);
      }
    }
    return g;
  }

  private static Sample marked(Random random, Sample g) {
    g.colours[random.nextInt(g.n)] = random.nextInt(1 << 30);
    return g;
  }

  /**
   * Gives a graph loops, edge colours and perhaps directions, in a way that keeps some symmetry.
   */
  static Sample decorated(Random random, Sample g) {
    Sample result = new Sample(g.n, random.nextBoolean());
    int period = 1 + random.nextInt(3);
    System.arraycopy(g.colours, 0, result.colours, 0, g.n);
    g.forEachArc(
        (v, w, colour) -> {
          if (v % period <= w % period) {
            result.join(v, w, (v + w) % period);
          }
        });
    for (int v = 0; v < g.n; v += 1 + random.nextInt(2) * random.nextInt(g.n)) {
      result.join(v, v, v % period);
    }
    return result;
  }
}
