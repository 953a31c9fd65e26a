package org.isocube.cli;

import static org.isocube.cli.common.JobOptions.require;
import static org.isocube.cli.common.JobOptions.same;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.isocube.Input;
import org.isocube.SymmetryBreaker;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.Streams;
import org.isocube.input.Source;
import org.isocube.output.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives a formula back with symmetry-breaking clauses. */
@Command(
    customSynopsis = "isocube break [OPTIONS] [FILE]",
    description = "Adds symmetry-breaking clauses to a CNF, as DIMACS for any solver.",
    footer = {
      "Examples:",
      "  isocube break php.cnf | cadical",
      "  isocube break --proof php.dsr -o broken.cnf php.cnf"
    })
public final class BreakCommand extends BaseCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", hidden = true)
  @Nullable Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "the output")
  @Nullable Path output;

  @Option(names = "--proof", paramLabel = "FILE", description = "only provable clauses, and DSR")
  @Nullable Path proof;

  @Option(
      names = {"-g", "--graph"},
      description = "input has a graph")
  boolean graph;

  @Option(names = "--lenient", description = "accept wrong counts")
  boolean lenient;

  @Option(
      names = {"-q", "--quiet"},
      description = "no summary")
  boolean quiet;

  public BreakCommand() {}

  @Override
  public int run(Streams streams) throws IOException {
    require(
        !String.valueOf(proof).equals("-") && !same(proof, file) && !same(proof, output),
        "--proof needs a file of its own");
    require(proof == null || !same(output, file), "the proof is of the input, so -o must keep it");
    Source source = source(file, streams);
    try (Destination out = destination(output, streams);
        InputStream in = source.raw().open()) {
      Input input = Input.of(source.name(), in).expecting(true, graph);
      SymmetryBreaker breaker =
          SymmetryBreaker.of(lenient ? input.lenient() : input).onWarning(streams::tell);
      if (!quiet) {
        breaker.onNote(line -> streams.tell("c " + line));
      }
      if (proof != null) {
        breaker.proof(proof);
      }
      breaker.write(out.stream());
      out.commit();
      return DONE;
    }
  }
}
