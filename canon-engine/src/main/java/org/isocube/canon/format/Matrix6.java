package org.isocube.canon.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.ByteList;

/**
 * graph6 and digraph6. The first holds the upper triangle of the adjacency matrix column by column,
 * the second the whole matrix row by row.
 */
final class Matrix6 {
  private Matrix6() {}

  /** The bytes that follow the size. */
  static long length(long vertices, boolean directed) {
    return SixBits.bytesFor(directed ? vertices * vertices : vertices * (vertices - 1) / 2);
  }

  /** Reads the matrix, for which there are enough bits. */
  static Adjacency read(SixBits bits, int vertices, boolean directed) {
    IntArrayList ends = new IntArrayList();
    for (int v = 0; v < vertices; v++) {
      int width = directed ? vertices : v;
      for (int from = 0; from < width; from += Long.SIZE) {
        int count = Math.min(Long.SIZE, width - from);
        long word = Long.reverse(bits.take(count)) >>> (Long.SIZE - count);
        for (; word != 0; word &= word - 1) {
          ends.add(v);
          ends.add(from + Long.numberOfTrailingZeros(word));
        }
      }
    }
    return Adjacency.of(vertices, ends.elements(), null, ends.size() / 2, directed);
  }

  static void write(Adjacency graph, ByteList out) {
    int vertices = graph.vertices();
    boolean directed = graph.directed();
    long length = length(vertices, directed);
    assert length <= SixBits.MAX_LINE;
    if (directed) {
      out.add('&');
    }
    SixBits.writeSize(vertices, out);
    int start = out.extend((int) length);
    byte[] bytes = out.elements();
    Arrays.fill(bytes, start, out.size(), (byte) SixBits.BIAS);
    for (int v = 0; v < vertices; v++) {
      long row = directed ? (long) v * vertices : v * (v - 1L) / 2;
      for (int i = 0; i < graph.degree(v) && (directed || graph.neighbour(v, i) < v); i++) {
        long bit = row + graph.neighbour(v, i);
        bytes[start + (int) (bit / SixBits.BITS)] += (byte) (0b100000 >> (bit % SixBits.BITS));
      }
    }
  }
}
