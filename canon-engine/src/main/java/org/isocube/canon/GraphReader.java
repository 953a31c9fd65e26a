package org.isocube.canon;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.isocube.canon.format.GraphParser;
import org.isocube.canon.text.Tokenizer;

/**
 * Reads graphs one at a time in any {@link GraphFormat}, which it tells by content. The bytes are
 * ASCII or UTF-8; wrap the stream to decompress it. For one thread.
 */
public final class GraphReader implements Closeable {
  private final InputStream in;
  private final GraphParser parser;
  private final List<String> unheard = new ArrayList<>();

  /**
   * A strict reader: what would be a warning, such as a DIMACS line that is ignored or a repeated
   * edge in sparse6, is an error. Messages call the input {@code name}.
   */
  public GraphReader(InputStream in, String name) {
    this.in = in;
    this.parser = new GraphParser(new Tokenizer(in, name), false, unheard::add);
  }

  /** A reader that passes each warning on, as one line, and goes on reading. */
  public GraphReader(InputStream in, String name, Consumer<String> warnings) {
    this.in = in;
    this.parser = new GraphParser(new Tokenizer(in, name), false, warnings);
  }

  /**
   * The next graph, or nothing at the end of the input.
   *
   * @throws IOException with the message {@code name:line: cause} if the input is malformed or
   *     cannot be read. The reader is then of no further use
   */
  public Optional<Graph> read() throws IOException {
    boolean found = parser.next();
    if (!unheard.isEmpty()) {
      throw new IOException(unheard.get(0));
    }
    return found ? Optional.of(new Graph(parser.graph())) : Optional.empty();
  }

  /** Closes the stream. */
  @Override
  public void close() throws IOException {
    in.close();
  }
}
