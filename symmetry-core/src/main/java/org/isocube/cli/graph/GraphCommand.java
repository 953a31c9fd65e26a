package org.isocube.cli.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.isocube.canon.format.FileFormat;
import org.isocube.canon.format.ParseOptions;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.Streams;
import org.isocube.cli.common.UsageException;
import org.isocube.graphs.GraphInput;
import org.isocube.output.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that all graph commands take. */
abstract class GraphCommand extends BaseCommand {
  static final String FILE = "graphs in a format of --from; default: standard input";

  static final String TO = "write this format, one of --from's; default: the input's";

  /** More would only exhaust the system; the output is the same for any number. */
  private static final int MAX_THREADS = 1024;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "write here instead of standard output")
  @Nullable Path output;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = FormatNames.ALL + "; default: told by content")
  @Nullable String from;

  @Option(names = "--directed", description = "DIMACS edges and edge lists are arcs")
  boolean directed;

  @Option(names = "--threads", paramLabel = "N", description = "default: all cores")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--lenient", description = "accept wrong counts in a header, with a warning")
  boolean lenient;

  @Option(
      names = {"-q", "--quiet"},
      description = "no summary")
  boolean quiet;

  /** Writes the results and returns the exit status. */
  abstract int write(Streams streams, OutputStream out) throws IOException;

  @Override
  public int run(Streams streams) throws IOException {
    if (threads < 1) {
      throw new UsageException("--threads must be at least 1");
    }
    threads = Math.min(threads, MAX_THREADS);
    try (Destination destination = destination(output, streams)) {
      int status = write(streams, destination.stream());
      destination.commit();
      return status;
    }
  }

  GraphInput input(@Nullable Path file, Streams streams) {
    Consumer<String> warnings = streams::tell;
    FileFormat format = FormatNames.parse("--from", from);
    return new GraphInput(
        source(file, streams), new ParseOptions(format, directed, lenient, warnings, warnings));
  }
}
