package org.isocube.cli.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.isocube.cli.common.Streams;
import org.isocube.graphs.Canonicaliser;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes canonical graphs. */
@Command(
    description = {
      "Writes the canonical form of each graph, in the same format and order.",
      "Two graphs get the same form exactly if they are isomorphic."
    },
    footer = {
      "Examples:",
      "  isocube canon graphs.g6 -o canonical.g6",
      "  isocube canon --labeling graph.dimacs"
    })
public final class CanonCommand extends GraphCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE)
  @Nullable Path file;

  @Option(names = "--labeling", description = "add the new number of each input vertex")
  boolean labeling;

  @Override
  int write(Streams streams, OutputStream out) throws IOException {
    Canonicaliser.run(input(file, streams), labeling, threads, out);
    return DONE;
  }
}
