package org.isocube.canon.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.ByteList;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;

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

  /** The ends of all edges, repeats included. Errors are located by {@code text}. */
  static IntArrayList read(SixBits bits, int vertices, Tokenizer text) throws TextException {
    int width = width(vertices);
    IntArrayList ends = new IntArrayList();
    long current = 0;
    while (bits.remaining() > width) {
      boolean mayBePadding = bits.remaining() < SixBits.BITS;
      current += bits.take(1);
      long x = bits.take(width);
      if (Math.max(current, x) >= vertices && !mayBePadding) {
        throw text.error("this sparse6 line goes past its " + vertices + " vertices");
      }
      if (x > current) {
        current = x;
      } else if (current < vertices) {
        ends.add((int) x);
        ends.add((int) current);
      }
    }
    if (bits.remaining() >= SixBits.BITS) {
      throw text.error("this sparse6 line is cut short within an edge");
    }
    return ends;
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
