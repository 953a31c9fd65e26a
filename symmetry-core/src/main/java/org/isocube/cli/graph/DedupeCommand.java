package org.isocube.cli.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.isocube.canon.format.FileFormat;
import org.isocube.cli.common.Streams;
import org.isocube.graphs.Deduplicator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Drops isomorphic copies. */
@Command(
    description = "Writes the first graph of each isomorphism class, in the order of the input.",
    footer = {
      "Examples:",
      "  isocube dedupe graphs.g6 -o classes.g6",
      "  cat a.g6 b.s6 | isocube dedupe"
    })
public final class DedupeCommand extends GraphCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE)
  @Nullable Path file;

  @Option(names = "--to", paramLabel = "FORMAT", description = TO)
  @Nullable String to;

  @Override
  int write(Streams streams, OutputStream out) throws IOException {
    FileFormat format = FormatNames.parse("--to", to);
    Deduplicator.Counts counts = Deduplicator.run(input(file, streams), format, threads, out);
    out.flush();
    if (!quiet) {
      streams.err().println("c " + counts.graphs() + " graphs, " + counts.classes() + " classes");
    }
    return DONE;
  }
}
