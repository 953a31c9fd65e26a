package org.isocube.cli;

import static org.isocube.cli.common.JobOptions.require;

import java.io.IOException;
import java.nio.file.Path;
import org.isocube.Answer;
import org.isocube.Solver;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.JobOptions;
import org.isocube.cli.common.Reporter;
import org.isocube.cli.common.Streams;
import org.isocube.cli.common.WithoutOption;
import org.isocube.output.Destination;
import org.isocube.output.Printer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Decides a formula, with the output and exit status of a SAT solver. */
@Command(
    customSynopsis = "isocube solve [OPTIONS] [FILE]",
    description = "Decides a CNF by its symmetry. Exit status: 10 SAT, 20 UNSAT, 0 unknown.",
    footer = {
      "Value symmetry, recovery and pruning are always on.",
      "Examples:",
      "  isocube solve php.cnf",
      "  isocube solve --solver cadical --timeout 60 ramsey.cnf"
    })
public final class SolveCommand extends BaseCommand {
  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;
  private static final int LITERALS_A_LINE = 10;

  @Option(names = "--solver", paramLabel = "CMD", description = "default: Sat4j")
  @Nullable String solver;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "then: s UNKNOWN")
  @Nullable Double timeout;

  @Option(names = "--proof", paramLabel = "FILE", description = "a refutation: DSR")
  @Nullable Path proof;

  @Mixin WithoutOption without = new WithoutOption();

  @Mixin JobOptions options = new JobOptions();

  public SolveCommand() {}

  @Override
  public int run(Streams streams) throws IOException {
    require(timeout == null || timeout > 0, "--timeout must be a positive number of seconds");
    require(solver == null || !solver.isBlank(), "--solver needs a command");
    require(options.hasCnf(), "solve needs a CNF, and -n says that there is none");
    require(
        proof == null || !without.isGiven(), "a proof cannot speak of the formula of --without");
    require(
        !options.hasPrefixOption() || !without.isGiven(),
        "--without searches with no prefix, so -p, -l and -t do not apply");
    if (proof != null) {
      options.requireOwnFileAndProcess("--proof", proof);
    }
    return options.run(streams, Solver::of, this::solve);
  }

  private int solve(Solver task, Destination output, Reporter reporter) throws IOException {
    options.prefixTo(task::prefix, task::length, task::threshold);
    if (solver != null) {
      task.command(solver);
    }
    without.handTo(task::without, options);
    if (timeout != null) {
      task.timeout(JobOptions.duration(timeout));
    }
    if (proof != null) {
      task.proof(proof);
    }
    Answer answer = task.solve();
    reporter.tell(task.report());
    print(answer, new Printer(output.stream()));
    output.commit();
    return switch (answer.status()) {
      case SATISFIABLE -> SATISFIABLE;
      case UNSATISFIABLE -> UNSATISFIABLE;
      case UNKNOWN -> DONE;
    };
  }

  private static void print(Answer answer, Printer out) throws IOException {
    if (answer.status() == Answer.Status.UNKNOWN) {
      // This tells a refuted shard from one that ran out of time, so it is part of the result.
      out.text("c " + answer.reason() + "\n");
    }
    out.text("s " + answer.status() + "\n");
    if (answer.status() == Answer.Status.SATISFIABLE) {
      int[] model = answer.model();
      out.character('v');
      for (int i = 0; i < model.length; i++) {
        out.text(i > 0 && i % LITERALS_A_LINE == 0 ? "\nv " : " ").number(model[i]);
      }
      out.text(" 0\n");
    }
    out.flush();
  }
}
