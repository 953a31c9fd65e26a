package org.isocube.canon.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.ByteList;

/**
 * sparse6: a run of pairs (step, x) that walks up the vertices. A step of 1 advances the current
 * vertex; then an x above it jumps there, and any other x is joined to it.
 */
final class Sparse6 {
  private final ByteList out;
  private long pending;
  private int filled;

  private Sparse6(ByteList out) {
    this.out = out;
  }

  /** The bits of an x. */
  private static int width(int vertices) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, vertices - 1));
  }

  /** No graph without repeated edges takes more bytes, even with a jump before each edge. */
  static long longest(long vertices) {
    return SixBits.bytesFor(vertices * (vertices + 1) * (width((int) vertices) + 1));
  }

  /**
   * The ends of all edges, repeats included. Like nauty it stops at the first pair that is cut
   * short or leads past the last vertex, and leaves {@code bits} before that pair.
   */
  static IntArrayList read(SixBits bits, int vertices) {
    int width = width(vertices);
    IntArrayList ends = new IntArrayList();
    long current = 0;
    while (bits.remaining() > width) {
      current += bits.take(1);
      long x = bits.take(width);
      if (Math.max(current, x) >= vertices) {
        bits.giveBack(width + 1);
        break;
      }
      if (x > current) {
        current = x;
      } else {
        ends.add((int) x);
        ends.add((int) current);
      }
    }
    return ends;
  }

  /** Whether what {@link #read} left is padding: less than a byte, or ones after the first bit. */
  static boolean onlyPaddingIsLeft(SixBits bits) {
    if (bits.remaining() < SixBits.BITS) {
      return true;
    }
    bits.take(1);
    while (bits.remaining() > 0) {
      if (bits.take(1) == 0) {
        return false;
      }
    }
    return true;
  }

  /** The graph of an incremental line: each of its edges is added, or removed if it is there. */
  static Adjacency toggle(Adjacency before, IntArrayList ends) {
    LongSet edges = new LongOpenHashSet();
    for (int v = 0; v < before.vertices(); v++) {
      for (int i = 0; i < before.degree(v) && before.neighbour(v, i) <= v; i++) {
        edges.add(ListedEdges.key(before.neighbour(v, i), v));
      }
    }
    for (int i = 0; i < ends.size(); i += 2) {
      long edge = ListedEdges.key(ends.getInt(i), ends.getInt(i + 1));
      if (!edges.add(edge)) {
        edges.remove(edge);
      }
    }
    IntArrayList after = new IntArrayList(2 * edges.size());
    for (long edge : edges.toLongArray()) {
      after.add((int) (edge >> Integer.SIZE));
      after.add((int) edge);
    }
    return Adjacency.undirected(before.vertices(), after.elements(), edges.size());
  }

  static void write(Adjacency graph, ByteList out) {
    int vertices = graph.vertices();
    int width = width(vertices);
    out.add(':');
    SixBits.writeSize(vertices, out);
    Sparse6 bits = new Sparse6(out);
    int current = 0;
    for (int v = 0; v < vertices; v++) {
      for (int i = 0; i < graph.degree(v) && graph.neighbour(v, i) <= v; i++) {
        if (v > current + 1) {
          bits.put(1, 1);
          bits.put(v, width);
        }
        bits.put(v == current + 1 ? 1 : 0, 1);
        bits.put(graph.neighbour(v, i), width);
        current = v;
      }
    }
    if (bits.filled > 0) {
      // Ones alone would step to the last vertex and name it: a loop that is not there.
      if (vertices == 1 << width && current == vertices - 2 && SixBits.BITS - bits.filled > width) {
        bits.put(0, 1);
      }
      int padding = SixBits.BITS - bits.filled;
      bits.put((1 << padding) - 1, padding);
    }
  }

  private void put(int value, int count) {
    pending = (pending << count) | value;
    for (filled += count; filled >= SixBits.BITS; filled -= SixBits.BITS) {
      out.add(SixBits.encode(pending >> (filled - SixBits.BITS)));
    }
  }
}
