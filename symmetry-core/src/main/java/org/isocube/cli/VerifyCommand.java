package org.isocube.cli;

import static org.isocube.cli.common.JobOptions.require;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.isocube.Input;
import org.isocube.Verification;
import org.isocube.Verifier;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.Streams;
import org.isocube.input.Source;
import org.isocube.output.Printer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a refutation, with the output of a proof checker. */
@Command(
    customSynopsis = "isocube verify [OPTIONS] CNF PROOF",
    description = "Checks a refutation in text DSR or DRAT. Exit status: 0 verified, 1 not.",
    footer = {
      "Examples:",
      "  isocube solve --proof php.dsr php.cnf",
      "  isocube verify php.cnf php.dsr"
    })
public final class VerifyCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "CNF", description = "the formula")
  @Nullable Path formula;

  @Parameters(index = "1", paramLabel = "PROOF", description = "the proof; - is standard input")
  @Nullable Path proof;

  @Option(names = "--lenient", description = "accept wrong counts in the formula's header")
  boolean lenient;

  @Option(
      names = {"-q", "--quiet"},
      description = "no summary")
  boolean quiet;

  public VerifyCommand() {}

  @Override
  public int run(Streams streams) throws IOException {
    require(
        !String.valueOf(formula).equals("-") || !String.valueOf(proof).equals("-"),
        "only one of the files can come from standard input");
    Source clauses = source(formula, streams);
    Source steps = source(proof, streams);
    Verification result;
    try (InputStream first = clauses.raw().open();
        InputStream second = steps.raw().open()) {
      Input input = Input.of(clauses.name(), first);
      result =
          Verifier.of(lenient ? input.lenient() : input)
              .onWarning(streams::tell)
              .verify(steps.name(), second);
    }
    boolean verified = result.status() == Verification.Status.VERIFIED;
    new Printer(streams.out())
        .text(verified ? "s VERIFIED\n" : "s NOT VERIFIED\nc fails at line " + result.line() + "\n")
        .flush();
    if (!verified || !quiet) {
      streams.tell((verified ? "c " : "") + result.reason());
    }
    return verified ? DONE : FAILED;
  }
}
