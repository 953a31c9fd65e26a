package org.isocube.cli;

import static org.isocube.cli.common.JobOptions.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.isocube.Format;
import org.isocube.Reduction;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.JobOptions;
import org.isocube.cli.common.Spelling;
import org.isocube.cli.common.Streams;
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
      "Commands: solve classify break verify generate aut canon iso dedupe completion"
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
      description = "cnf, listing, icnf, cubes, jsonl, terms, graph6, table")
  @Nullable Format format;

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

  @Option(names = "--fewest", description = "-l seeks few classes")
  boolean fewest;

  @Mixin JobOptions options = new JobOptions();

  @Override
  public int run(Streams streams) throws IOException {
    refuseMistypedCommand();
    require(
        !fewest || options.hasLength(),
        "--fewest chooses among prefixes of one length, so it needs -l");
    Format chosen = format(options.hasCnf());
    return options.run(
        streams,
        Reduction::of,
        (task, output, reporter) -> {
          options.prefixTo(task::prefix, task::length, task::threshold);
          task.fewestClasses(fewest);
          if (symmetryOnly) {
            task.writeSymmetry(output.stream());
          } else if (count) {
            output.stream().write(Printer.encode(task.count() + "\n"));
          } else {
            task.write(chosen, output.stream());
          }
          output.commit();
          reporter.tell(task.report());
          return DONE;
        });
  }

  private Format format(boolean hasCnf) {
    require(
        !incremental || format == null || format == Format.ICNF,
        "-i means --format icnf; give one format");
    require(!(count && symmetryOnly), "-s stops before the search, so there is nothing to --count");
    Format usual = hasCnf ? Format.CNF : Format.LISTING;
    Format chosen = incremental ? Format.ICNF : format == null ? usual : format;
    require(
        hasCnf || !chosen.needsCnf(),
        "the format "
            + chosen.name().toLowerCase(Locale.ROOT)
            + " needs a CNF, and -n says that there is none");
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
}
