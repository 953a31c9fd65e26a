package org.isocube.cli.graph;

import java.util.Locale;
import org.isocube.canon.format.FileFormat;
import org.isocube.canon.text.Tokenizer;
import org.isocube.cli.common.UsageException;
import org.jspecify.annotations.Nullable;

/** The values of {@code --from} and {@code --to}. The usual file extensions work too. */
final class FormatNames {
  static final String ALL = "dimacs, graph6, sparse6, digraph6, dreadnaut or edges";

  private FormatNames() {}

  /** Null for an option that was not given. */
  static @Nullable FileFormat parse(String option, @Nullable String name) {
    if (name == null) {
      return null;
    }
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "dimacs", "bliss" -> FileFormat.DIMACS;
      case "graph6", "g6" -> FileFormat.GRAPH6;
      case "sparse6", "s6" -> FileFormat.SPARSE6;
      case "digraph6", "d6" -> FileFormat.DIGRAPH6;
      case "dreadnaut", "dre" -> FileFormat.DREADNAUT;
      case "edges", "edgelist", "edge-list" -> FileFormat.EDGES;
      default ->
          throw new UsageException(option + " takes " + ALL + ", not " + Tokenizer.quote(name));
    };
  }
}
