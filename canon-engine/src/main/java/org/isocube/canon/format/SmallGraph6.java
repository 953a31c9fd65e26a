package org.isocube.canon.format;

import org.isocube.canon.text.ByteList;

/**
 * graph6 to and from one word a vertex, for lines whose size is a single byte. Nothing is allocated
 * and no branch depends on an edge: such files hold millions of graphs. The arrays given must have
 * 64 entries, and {@code vertexAt} none above 63.
 */
public final class SmallGraph6 {
  public static final int MAX_VERTICES = SixBits.SHORT_SIZE;

  private SmallGraph6() {}

  /** Whether the line, whose bytes are all in range, is such a graph. */
  static boolean matches(ByteList line) {
    int vertices = line.elements()[0] - SixBits.BIAS;
    return vertices <= MAX_VERTICES && line.size() == 1 + Matrix6.length(vertices, false);
  }

  /** Sets bit w of {@code rows[v]} for each edge, and returns the number of vertices. */
  public static int read(byte[] text, int from, long[] rows) {
    int vertices = text[from] - SixBits.BIAS;
    int next = from + 1;
    if (vertices <= TinyGraph6.MAX_VERTICES) {
      TinyGraph6.read(text, next, vertices, rows);
      return vertices;
    }
    int group = 0;
    int left = 0;
    for (int v = 0; v < vertices; v++) {
      long row = 0;
      for (int w = 0; w < v; w++) {
        if (left == 0) {
          group = text[next++] - SixBits.BIAS;
          left = SixBits.BITS;
        }
        long edge = (group >> --left) & 1;
        row |= edge << w;
        rows[w] |= edge << v;
      }
      rows[v] = row;
    }
    return vertices;
  }

  /** Appends the graph in which {@code vertexAt[i]} has become vertex i. */
  public static void write(int vertices, long[] rows, int[] vertexAt, ByteList out) {
    out.add(SixBits.BIAS + vertices);
    if (vertices <= TinyGraph6.MAX_VERTICES) {
      TinyGraph6.write(vertices, rows, vertexAt, out);
      return;
    }
    int group = 0;
    int filled = 0;
    for (int v = 1; v < vertices; v++) {
      long row = rows[vertexAt[v]];
      for (int w = 0; w < v; w++) {
        group = (group << 1) | ((int) (row >>> vertexAt[w]) & 1);
        if (++filled == SixBits.BITS) {
          out.add(SixBits.BIAS + group);
          group = 0;
          filled = 0;
        }
      }
    }
    if (filled > 0) {
      out.add(SixBits.BIAS + (group << (SixBits.BITS - filled)));
    }
  }
}
