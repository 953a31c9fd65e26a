package org.isocube.canon;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.isocube.canon.format.FileFormat;
import org.isocube.canon.format.GraphParser;
import org.isocube.canon.format.ParseOptions;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Reads graphs one at a time in any {@link GraphFormat}, which it tells by content unless it is
 * {@linkplain Builder#format told}. The bytes are ASCII or UTF-8; wrap the stream to decompress it.
 * For one thread.
 */
public final class GraphReader implements Closeable {
  private final InputStream in;
  private final GraphParser parser;
  private final List<String> unheard = new ArrayList<>();
  private int vertices;

  /**
   * A strict reader: what would be a warning, such as a DIMACS line that is ignored or a repeated
   * edge in sparse6, is an error. In the other formats a repeated edge counts once. Messages call
   * the input {@code name}.
   */
  public GraphReader(InputStream in, String name) {
    this(builder(in, name));
  }

  /** A reader that passes each warning on, as one line, and goes on reading. */
  public GraphReader(InputStream in, String name, Consumer<String> warnings) {
    this(builder(in, name).warnings(warnings));
  }

  private GraphReader(Builder builder) {
    in = builder.in;
    Consumer<String> listener = builder.warnings;
    ParseOptions options =
        new ParseOptions(
            builder.format,
            builder.directed,
            builder.lenient,
            listener != null ? listener : builder.lenient ? warning -> {} : unheard::add,
            listener != null ? listener : doubt -> {});
    parser = new GraphParser(new Tokenizer(in, builder.name), options);
  }

  /** Starts a reader with options. Without any it is the strict reader. */
  public static Builder builder(InputStream in, String name) {
    return new Builder(in, name);
  }

  /**
   * The next graph, or nothing at the end of the input.
   *
   * @throws IOException with the message {@code name:line: cause} if the input is malformed or
   *     cannot be read. The reader is then of no further use
   */
  public Optional<Graph> read() throws IOException {
    vertices = 0;
    boolean found = parser.next();
    if (!unheard.isEmpty()) {
      throw new IOException(unheard.get(0));
    }
    if (!found) {
      return Optional.empty();
    }
    Graph graph = new Graph(parser.graph());
    vertices = graph.vertexCount();
    return Optional.of(graph);
  }

  /**
   * What the input calls each vertex of the graph that {@link #read} has just returned: its name in
   * an edge list, and else its number there. Names are not escaped.
   */
  public List<String> vertexNames() {
    return IntStream.range(0, vertices).mapToObj(parser.names()::of).toList();
  }

  /** Closes the stream. */
  @Override
  public void close() throws IOException {
    in.close();
  }

  /** The options of a reader. */
  public static final class Builder {
    private final InputStream in;
    private final String name;
    private @Nullable FileFormat format;
    private @Nullable Consumer<String> warnings;
    private boolean directed;
    private boolean lenient;

    private Builder(InputStream in, String name) {
      this.in = Objects.requireNonNull(in);
      this.name = name;
    }

    /** States the format; any other is then an error. */
    public Builder format(GraphFormat format) {
      this.format = format.internal();
      return this;
    }

    /** Takes the edges of DIMACS and of edge lists as arcs, and starts dreadnaut's input so. */
    public Builder directed() {
      directed = true;
      return this;
    }

    /** Makes wrong counts in a DIMACS header a warning, and no warning an error. */
    public Builder lenient() {
      lenient = true;
      return this;
    }

    /** Passes each warning on, as one line, and goes on reading. */
    public Builder warnings(Consumer<String> warnings) {
      this.warnings = Objects.requireNonNull(warnings);
      return this;
    }

    /** The reader, which has read nothing yet. */
    public GraphReader build() {
      return new GraphReader(this);
    }
  }
}
