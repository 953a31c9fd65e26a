package org.isocube.canon.coloured;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.ByteList;

/**
 * The bytes of a certificate. Users store them, so the layout of a version never changes. Every
 * number is an unsigned LEB128 integer:
 *
 * <ol>
 *   <li>the version, which is that of the canonical form;
 *   <li>flags: 1 directed, 2 vertex colours, 4 edge colours;
 *   <li>the number of vertices;
 *   <li>for each vertex: its colour, under flag 2; the number of edges listed at it (arcs at their
 *       tail, undirected edges at their smaller end); and for each of these, in ascending order,
 *       its other end minus the previous one (minus 0 for the first) and, under flag 4, its colour.
 * </ol>
 */
public final class CertificateCodec {
  public static final int VERSION = Labeler.FORM_VERSION;

  private static final int DIRECTED = 1;
  private static final int VERTEX_COLOURS = 2;
  private static final int EDGE_COLOURS = 4;
  private static final long HASH_MULTIPLIER = 0x9e3779b97f4a7c15L;

  private CertificateCodec() {}

  public static byte[] encode(ColouredGraph graph) {
    ByteList out = new ByteList();
    encode(graph, out);
    return out.toArray();
  }

  public static void encode(ColouredGraph graph, ByteList out) {
    Adjacency edges = graph.edges();
    boolean vertexColours = graph.hasVertexColours();
    put(out, VERSION);
    put(
        out,
        (edges.directed() ? DIRECTED : 0)
            | (vertexColours ? VERTEX_COLOURS : 0)
            | (edges.hasEdgeColours() ? EDGE_COLOURS : 0));
    put(out, graph.vertices());
    for (int v = 0; v < graph.vertices(); v++) {
      if (vertexColours) {
        put(out, graph.colour(v));
      }
      int first = graph.firstListed(v);
      put(out, edges.degree(v) - first);
      for (int i = first; i < edges.degree(v); i++) {
        put(out, edges.neighbour(v, i) - (i == first ? 0 : edges.neighbour(v, i - 1)));
        if (edges.hasEdgeColours()) {
          put(out, edges.edgeColour(v, i));
        }
      }
    }
  }

  /**
   * The inverse of {@link #encode}.
   *
   * @throws IllegalArgumentException if no graph has these bytes in this version
   */
  public static ColouredGraph decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int version = take(in, Integer.MAX_VALUE);
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "a certificate of version " + version + "; this release reads version " + VERSION);
    }
    int flags = take(in, DIRECTED | VERTEX_COLOURS | EDGE_COLOURS);
    // Each vertex takes a byte or more, so a damaged count cannot ask for much memory.
    int[] colours = new int[take(in, in.remaining())];
    IntArrayList ends = new IntArrayList();
    IntArrayList edgeColours = new IntArrayList();
    for (int v = 0; v < colours.length; v++) {
      colours[v] = (flags & VERTEX_COLOURS) == 0 ? 0 : take(in, Integer.MAX_VALUE);
      int neighbour = 0;
      for (int left = take(in, colours.length); left > 0; left--) {
        neighbour += take(in, colours.length - 1 - neighbour);
        ends.add(v);
        ends.add(neighbour);
        edgeColours.add((flags & EDGE_COLOURS) == 0 ? 0 : take(in, Integer.MAX_VALUE));
      }
    }
    boolean directed = (flags & DIRECTED) != 0;
    Adjacency edges =
        Adjacency.of(
            colours.length, ends.elements(), edgeColours.elements(), edgeColours.size(), directed);
    ColouredGraph graph = new ColouredGraph(edges, colours);
    // Equality of certificates is equality of bytes, so no second spelling may get in.
    if (!Arrays.equals(encode(graph), bytes)) {
      throw damaged();
    }
    return graph;
  }

  /** A hash for tables; {@link Arrays#hashCode(byte[])} collides often on such small bytes. */
  public static int hash(byte[] bytes) {
    return hash(bytes, 0, bytes.length);
  }

  public static int hash(byte[] bytes, int from, int to) {
    long hash = (long) to - from;
    for (int i = from; i < to; i++) {
      hash = hash * HASH_MULTIPLIER + bytes[i];
    }
    return (int) HashCommon.murmurHash3(hash);
  }

  private static void put(ByteList out, int value) {
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out.add(rest | 0x80);
    }
    out.add(rest);
  }

  private static int take(ByteBuffer in, int max) {
    long value = 0;
    for (int shift = 0; shift < Integer.SIZE && in.hasRemaining(); shift += 7) {
      byte b = in.get();
      value |= (b & 0x7fL) << shift;
      if (b >= 0 && value <= max) {
        return (int) value;
      }
      if (b >= 0) {
        break;
      }
    }
    throw damaged();
  }

  private static IllegalArgumentException damaged() {
    return new IllegalArgumentException("not a certificate, or a damaged one");
  }
}
