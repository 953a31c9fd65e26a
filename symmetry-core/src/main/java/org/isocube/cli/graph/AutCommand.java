package org.isocube.cli.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.isocube.cli.common.Streams;
import org.isocube.graphs.GroupReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reports automorphism groups. */
@Command(
    description = {
      "Prints the automorphism group of each graph: order, orbits and generators.",
      "Vertices have the numbers or names that they have in the input."
    },
    footer = {"Examples:", "  isocube aut graph.dimacs", "  echo 'IheA@GUAo' | isocube aut"})
public final class AutCommand extends GraphCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE)
  @Nullable Path file;

  @Override
  int write(Streams streams, OutputStream out) throws IOException {
    GroupReport.run(input(file, streams), threads, out);
    return DONE;
  }
}
