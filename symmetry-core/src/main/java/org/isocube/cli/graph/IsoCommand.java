package org.isocube.cli.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.isocube.cli.common.Streams;
import org.isocube.cli.common.UsageException;
import org.isocube.graphs.Comparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Compares two graphs, with the exit statuses of cmp. */
@Command(
    description = {
      "Prints an isomorphism from graph A to graph B, or that there is none.",
      "Exit status: 0 isomorphic, 1 not isomorphic, 2 trouble."
    },
    footer = {
      "Examples:",
      "  isocube iso a.dimacs b.dimacs",
      "  head -n 1 graphs.g6 | isocube iso - b.dimacs"
    })
public final class IsoCommand extends GraphCommand {
  private static final int DIFFERENT = 1;
  private static final int TROUBLE = 2;

  @Parameters(index = "0", paramLabel = "A", description = "one graph, in a format of --from")
  @Nullable Path first;

  @Parameters(index = "1", paramLabel = "B", description = "the same; - is standard input")
  @Nullable Path second;

  @Override
  int write(Streams streams, OutputStream out) throws IOException {
    if (String.valueOf(first).equals("-") && String.valueOf(second).equals("-")) {
      throw new UsageException("only one of the graphs can come from standard input");
    }
    return Comparison.run(input(first, streams), input(second, streams), threads, out)
        ? DONE
        : DIFFERENT;
  }

  @Override
  public int failureStatus() {
    return TROUBLE;
  }
}
