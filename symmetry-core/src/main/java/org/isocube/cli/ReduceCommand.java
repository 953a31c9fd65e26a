package org.isocube.cli;

import static org.isocube.cli.common.JobOptions.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.JobOptions;
import org.isocube.cli.common.Reporter;
import org.isocube.cli.common.Spelling;
import org.isocube.cli.common.Streams;
import org.isocube.input.ProblemReader.Layout;
import org.isocube.job.Job;
import org.isocube.job.MainJob;
import org.isocube.job.Settings;
import org.isocube.job.Setup;
import org.isocube.job.Statistics;
import org.isocube.job.SymmetryReport;
import org.isocube.output.Destination;
import org.isocube.output.OutputFormat;
import org.isocube.output.Printer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job, which has no name on the command line. */
@Command(
    customSynopsis = "isocube [OPTIONS] [FILE]  or  isocube COMMAND [--help]",
    description = {
      "Writes one assignment of a prefix of variables from each isomorphism class.",
      "Commands: solve classify generate aut canon iso dedupe completion"
    },
    footer = {
      "Examples:",
      "  isocube -l 12 --prune -i php.cnf -o php.icnf",
      "  isocube generate graphs 7 | isocube -ng --count"
    })
final class ReduceCommand extends BaseCommand {
  @Option(
      names = "--format",
      paramLabel = "F",
      description = "cnf (default), listing (default with -n), icnf, cubes, jsonl")
  @Nullable OutputFormat format;

  @Option(
      names = {"-s", "--symmetry-only"},
      description = "report the group and orbits along the prefix, and stop")
  boolean symmetryOnly;

  @Option(
      names = {"-i", "--incremental"},
      description = "write iCNF")
  boolean incremental;

  @Option(names = "--count", description = "only count classes")
  boolean count;

  @Mixin JobOptions options = new JobOptions();

  @Override
  public int run(Streams streams) throws IOException {
    refuseMistypedCommand();
    try (Reporter reporter = options.reporter(streams)) {
      Settings settings = options.settings(reporter);
      OutputFormat chosen = format(settings.layout != Layout.GRAPH);
      try (Destination output = options.output(reporter.streams());
          Destination stats = options.stats(reporter.streams())) {
        Job job = Job.read(options.source(streams), settings);
        Map<String, Object> statistics =
            symmetryOnly ? reportSymmetry(job, output) : search(job, chosen, output, reporter);
        if (stats != null) {
          JobOptions.write(statistics, stats);
        }
      }
    }
    return DONE;
  }

  private OutputFormat format(boolean hasCnf) {
    require(
        !incremental || format == null || format == OutputFormat.ICNF,
        "-i means --format icnf; give one format");
    require(!(count && symmetryOnly), "-s stops before the search, so there is nothing to --count");
    OutputFormat usual = hasCnf ? OutputFormat.CNF : OutputFormat.LISTING;
    OutputFormat chosen = incremental ? OutputFormat.ICNF : format == null ? usual : format;
    require(
        hasCnf || !chosen.needsCnf(),
        "the format " + chosen + " needs a CNF, and -n says that there is none");
    return chosen;
  }

  /** A command that is mistyped, or not the first word, arrives here as the input. */
  private void refuseMistypedCommand() {
    Path input = options.input();
    if (input != null && input.toString().matches("[A-Za-z]+") && !Files.exists(input)) {
      String suggestion = Spelling.suggestion(input.toString(), Commands.names());
      require(
          suggestion.isEmpty(),
          "'" + input + "' is no file, nor a command in first place" + suggestion);
    }
  }

  private static Map<String, Object> reportSymmetry(Job job, Destination output)
      throws IOException {
    Setup setup = Setup.of(job, true);
    SymmetryReport.write(setup, output.stream());
    output.commit();
    Map<String, Object> statistics = Statistics.of(job);
    statistics.put("group_order", setup.symmetry().order());
    statistics.put("prefix", setup.names());
    return statistics;
  }

  private Map<String, Object> search(
      Job job, OutputFormat chosen, Destination output, Reporter reporter) throws IOException {
    MainJob main = new MainJob(job);
    MainJob.Result result = count ? main.count() : main.write(chosen, output.stream());
    if (count) {
      output.stream().write(Printer.encode(result.classes() + "\n"));
    }
    output.commit();
    if (job.settings().levels) {
      Statistics.levelTable(result.outcome().tally()).forEach(reporter::line);
    }
    if (result.verdict() != null) {
      reporter.line("c " + result.verdict());
    }
    boolean partial =
        result.classes() != result.outcome().tally().output(main.setup().prefix().length);
    reporter.summary(
        (partial ? "partial assignments: " : "classes: ")
            + result.classes()
            + (job.settings().shard.isWhole() ? "" : " in shard " + job.settings().shard)
            + ", prefix length: "
            + main.setup().prefix().length
            + ", seconds: "
            + job.stopwatch().total());
    return result.statistics();
  }
}
