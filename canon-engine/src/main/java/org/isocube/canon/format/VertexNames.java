package org.isocube.canon.format;

import java.util.List;
import org.isocube.canon.text.ByteList;
import org.isocube.canon.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * What a file calls its vertices.
 *
 * @param origin the number of vertex 0, where vertices have numbers
 * @param words each vertex's name in an edge list, and else null
 */
public record VertexNames(int origin, @Nullable List<String> words) {
  static final VertexNames FROM_ZERO = new VertexNames(0, null);
  static final VertexNames FROM_ONE = new VertexNames(1, null);

  /** The name as the file has it. */
  public String of(int vertex) {
    return words == null ? Integer.toString(origin + vertex) : words.get(vertex);
  }

  /** Appends the name with its control characters escaped, and returns {@code out}. */
  public ByteList write(int vertex, ByteList out) {
    return words == null
        ? out.addDecimal(origin + vertex)
        : out.addUtf8(Printable.escape(words.get(vertex)));
  }
}
