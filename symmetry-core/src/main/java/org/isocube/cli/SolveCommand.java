package org.isocube.cli;

import static org.isocube.cli.common.JobOptions.require;

import java.io.IOException;
import java.time.Duration;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.JobOptions;
import org.isocube.cli.common.Reporter;
import org.isocube.cli.common.Streams;
import org.isocube.input.ProblemReader.Layout;
import org.isocube.job.Job;
import org.isocube.job.Settings;
import org.isocube.job.SolveJob;
import org.isocube.output.Destination;
import org.isocube.output.Printer;
import org.isocube.solve.backend.Cancellation;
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

  @Mixin JobOptions options = new JobOptions();

  public SolveCommand() {}

  @Override
  public int run(Streams streams) throws IOException {
    require(timeout == null || timeout > 0, "--timeout must be a positive number of seconds");
    require(solver == null || !solver.isBlank(), "--solver needs a command");
    Cancellation deadline =
        Cancellation.after(timeout == null ? null : Duration.ofNanos((long) (timeout * 1e9)));
    try (Reporter reporter = options.reporter(streams)) {
      Settings settings = options.settings(reporter);
      require(settings.layout != Layout.GRAPH, "solve needs a CNF, and -n says that there is none");
      try (Destination output = options.output(reporter.streams());
          Destination stats = options.stats(reporter.streams())) {
        Job job = Job.read(options.source(streams), settings);
        SolveJob.Result result = new SolveJob(job, deadline, reporter::summary).run(solver);
        if (settings.check) {
          reporter.line("c no orbit sum is checked, since cubes are pruned; models always are");
        }
        reporter.summary(result.reason() + ", seconds: " + job.stopwatch().total());
        print(result, new Printer(output.stream()));
        output.commit();
        if (stats != null) {
          JobOptions.write(result.statistics(), stats);
        }
        return switch (result.status()) {
          case SATISFIABLE -> SATISFIABLE;
          case UNSATISFIABLE -> UNSATISFIABLE;
          case UNKNOWN -> DONE;
        };
      }
    }
  }

  private static void print(SolveJob.Result result, Printer out) throws IOException {
    if (result.status() == SolveJob.Status.UNKNOWN) {
      // This tells a refuted shard from one that ran out of time, so it is part of the result.
      out.text("c " + result.reason() + "\n");
    }
    out.text("s " + result.status() + "\n");
    if (result.status() == SolveJob.Status.SATISFIABLE) {
      out.character('v');
      for (int i = 0; i < result.model().length; i++) {
        out.text(i > 0 && i % LITERALS_A_LINE == 0 ? "\nv " : " ");
        out.text(Integer.toString(result.model()[i]));
      }
      out.text(" 0\n");
    }
    out.flush();
  }
}
