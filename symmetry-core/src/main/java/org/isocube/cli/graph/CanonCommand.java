package org.isocube.cli.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.isocube.canon.format.FileFormat;
import org.isocube.cli.common.Streams;
import org.isocube.graphs.Canonicaliser;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes canonical graphs. */
@Command(
    description = {
      "Writes the canonical form of each graph, in the order of the input.",
      "Two graphs get the same form exactly if they are isomorphic."
    },
    footer = {
      "Examples:",
      "  isocube canon graphs.g6 -o canonical.g6",
      "  isocube canon --directed --labeling --to dimacs arcs.txt"
    })
public final class CanonCommand extends GraphCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE)
  @Nullable Path file;

  @Option(names = "--to", paramLabel = "FORMAT", description = TO)
  @Nullable String to;

  @Option(names = "--labeling", description = "add the new number of each input vertex")
  boolean labeling;

  @Override
  int write(Streams streams, OutputStream out) throws IOException {
    FileFormat format = FormatNames.parse("--to", to);
    Canonicaliser.run(input(file, streams), format, labeling, threads, out);
    return DONE;
  }
}
