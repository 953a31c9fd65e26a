package org.isocube.cli;

import static org.isocube.cli.common.JobOptions.require;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.isocube.Classification;
import org.isocube.Format;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.JobOptions;
import org.isocube.cli.common.Reporter;
import org.isocube.cli.common.SelectionConsumer;
import org.isocube.cli.common.Streams;
import org.isocube.cli.common.WithoutOption;
import org.isocube.output.Destination;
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
      "  isocube classify --object graph:8 --format graph6 cubic.cnf"
    })
public final class ClassifyCommand extends BaseCommand {
  @Option(
      names = "--format",
      paramLabel = "F",
      description = "listing (default), terms, graph6, table, jsonl, cubes, cnf")
  Format format = Format.LISTING;

  @Option(
      names = "--show",
      paramLabel = "V...",
      parameterConsumer = SelectionConsumer.class,
      description = "project on these")
  @Nullable String show;

  @Option(names = "--count", description = "only count classes")
  boolean count;

  @Option(
      names = {"-s", "--symmetry-only"},
      description = "print the group")
  boolean symmetryOnly;

  @Option(names = "--estimate", description = "foretell classes, time")
  boolean estimate;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "then fail")
  @Nullable Double timeout;

  @Mixin WithoutOption without = new WithoutOption();

  @Mixin JobOptions options = new JobOptions();

  public ClassifyCommand() {}

  @Override
  public int run(Streams streams) throws IOException {
    require(timeout == null || timeout > 0, "--timeout must be a positive number of seconds");
    require(options.hasCnf(), "classify needs a CNF; without one, use isocube -p all");
    require(
        !options.hasPrefixOption(),
        "classify has no prefix, so -p, -l and -t do not apply; --show names variables");
    require(!(count && symmetryOnly), "-s stops before the search, so there is nothing to --count");
    return options.run(streams, Classification::of, this::classify);
  }

  private int classify(Classification task, Destination output, Reporter reporter)
      throws IOException {
    if (show != null) {
      task.show(show);
    }
    without.handTo(task::without, options);
    if (timeout != null) {
      task.timeout(JobOptions.duration(timeout));
    }
    if (symmetryOnly) {
      task.writeSymmetry(output.stream());
    } else if (estimate) {
      output.stream().write(Printer.encode(text(task.estimate())));
    } else if (count) {
      output.stream().write(Printer.encode(task.count().classes() + "\n"));
    } else {
      task.write(format, output.stream());
    }
    output.commit();
    reporter.tell(task.report());
    return DONE;
  }

  private static String text(Classification.Estimate estimate) {
    String classes =
        estimate.exact()
            ? Long.toString(Math.round(estimate.classes()))
            : estimate.classes() == 0 ? "none in the sample" : "about " + rough(estimate.classes());
    return "classes: " + classes + "\nseconds: about " + rough(estimate.seconds()) + "\n";
  }

  /** Two digits, with an exponent if it is long. */
  private static String rough(double number) {
    BigDecimal rounded = new BigDecimal(Math.min(number, Double.MAX_VALUE), new MathContext(2));
    return number < 1e9 ? rounded.toPlainString() : rounded.toString().replace("E+", "e");
  }
}
