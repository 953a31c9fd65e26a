package org.isocube.graphs;

import java.io.InputStream;
import java.util.function.Consumer;
import org.isocube.canon.format.GraphParser;
import org.isocube.canon.text.Tokenizer;
import org.isocube.input.Source;

/**
 * A file of graphs and how to read it.
 *
 * @param lenient whether a wrong count in a DIMACS header is only a warning
 */
public record GraphInput(Source source, boolean lenient, Consumer<String> warnings) {
  /** A parser for the opened source. */
  GraphParser parser(InputStream in) {
    return new GraphParser(new Tokenizer(in, source.name()), lenient, warnings);
  }

  /** A generator may find no graph, but so does a failed download. */
  void warnIfEmpty(long graphs) {
    if (graphs == 0) {
      warnings.accept(source.name() + ":1: warning: there is no graph");
    }
  }
}
