package org.isocube.graphs;

import java.io.IOException;
import java.io.InputStream;
import org.isocube.canon.format.GraphParser;
import org.isocube.canon.format.ParseOptions;
import org.isocube.canon.text.Tokenizer;
import org.isocube.input.Source;

/** A file of graphs and how to read it. */
public record GraphInput(Source source, ParseOptions options) {
  InputStream open() throws IOException {
    return source.open(options.lenient());
  }

  /** A parser for the opened source. */
  GraphParser parser(InputStream in) {
    return new GraphParser(new Tokenizer(in, source.name()), options);
  }

  /** A generator may find no graph, but so does a failed download. */
  void warnIfEmpty(long graphs) {
    if (graphs == 0) {
      options.warnings().accept(source.name() + ":1: warning: there is no graph");
    }
  }
}
