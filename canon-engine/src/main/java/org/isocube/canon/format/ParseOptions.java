package org.isocube.canon.format;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file of graphs.
 *
 * @param format the format, or null to tell it by content
 * @param directed whether edges are arcs, in the formats that do not always say
 * @param lenient whether a wrong count in a DIMACS header is only a warning
 * @param warnings hears of input that is dropped or contradicts itself
 * @param doubts hears of input that is valid, but may have been meant as another kind of graph
 */
public record ParseOptions(
    @Nullable FileFormat format,
    boolean directed,
    boolean lenient,
    Consumer<String> warnings,
    Consumer<String> doubts) {
  /** Undirected edges, in a format that is told by content. */
  public static ParseOptions plain(Consumer<String> warnings) {
    return new ParseOptions(null, false, false, warnings, warnings);
  }
}
