package org.isocube.canon.format;

import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.text.TextException;
import org.jspecify.annotations.Nullable;

/** Reads a format whose graphs span lines. */
interface FormatParser {
  /** The next graph, or null after the last. */
  @Nullable ColouredGraph next() throws TextException;

  /** What the file calls the vertices of that graph. */
  VertexNames names();

  /** The line on which that graph starts. */
  long line();
}
