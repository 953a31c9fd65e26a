package org.isocube.cli;

import static org.isocube.cli.common.JobOptions.require;

import java.io.IOException;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.JobOptions;
import org.isocube.cli.common.Reporter;
import org.isocube.cli.common.SelectionConsumer;
import org.isocube.cli.common.Streams;
import org.isocube.input.ProblemReader.Layout;
import org.isocube.job.ClassifyJob;
import org.isocube.job.Job;
import org.isocube.job.Selection;
import org.isocube.job.Settings;
import org.isocube.output.Destination;
import org.isocube.output.OutputFormat;
import org.isocube.output.Printer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists a formula's solutions up to isomorphism. */
@Command(
    customSynopsis = "isocube classify [OPTIONS] [FILE]",
    description = "Writes one solution of a CNF from each isomorphism class.",
    footer = {
      "-p, -l and -t do not apply.",
      "Examples:",
      "  isocube classify --count ramsey.cnf",
      "  isocube classify --show 1-28 --format jsonl design.cnf"
    })
public final class ClassifyCommand extends BaseCommand {
  @Option(
      names = "--format",
      paramLabel = "F",
      description = "listing (the default), jsonl, cubes, icnf or cnf")
  OutputFormat format = OutputFormat.LISTING;

  @Option(
      names = "--show",
      paramLabel = "V...",
      parameterConsumer = SelectionConsumer.class,
      description = "project on these")
  @Nullable Selection show;

  @Option(names = "--count", description = "only count classes")
  boolean count;

  @Mixin JobOptions options = new JobOptions();

  public ClassifyCommand() {}

  @Override
  public int run(Streams streams) throws IOException {
    try (Reporter reporter = options.reporter(streams)) {
      Settings settings = options.settings(reporter);
      require(
          settings.layout != Layout.GRAPH, "classify needs a CNF; without one, use isocube -p all");
      require(
          settings.prefix == null
              && settings.length == Settings.UNSET
              && settings.threshold == Settings.UNSET,
          "classify has no prefix, so -p, -l and -t do not apply; --show names variables");
      try (Destination output = options.output(reporter.streams());
          Destination stats = options.stats(reporter.streams())) {
        Job job = Job.read(options.source(streams), settings);
        ClassifyJob.Result result = classify(new ClassifyJob(job, show), output);
        if (settings.check) {
          reporter.line("c checked in part: the stabiliser orders are right; no orbit sum applies");
        }
        reporter.summary(
            "classes: "
                + result.classes()
                + (result.projected() ? ", projected solutions: " : ", solutions: ")
                + result.solutions()
                + (settings.shard.isWhole() ? "" : " in shard " + settings.shard)
                + ", seconds: "
                + job.stopwatch().total());
        if (stats != null) {
          JobOptions.write(result.statistics(), stats);
        }
      }
    }
    return DONE;
  }

  private ClassifyJob.Result classify(ClassifyJob job, Destination output) throws IOException {
    ClassifyJob.Result result = count ? job.count() : job.write(format, output.stream());
    if (count) {
      output.stream().write(Printer.encode(result.classes() + "\n"));
    }
    output.commit();
    return result;
  }
}
