package org.isocube.bench.sections;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Command.Result;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.inputs.Tsv;

/**
 * The paper's tool {@code reduce}, where it is on the search path. It takes our flags and files.
 */
final class ReduceTool {
  /** A line of its table, and of {@code --levels}: level, generated, canonical, output. */
  private static final Pattern LEVEL = Pattern.compile("(?m)^c +\\d+ +\\d+ +(\\d+) +\\d+$");

  /** A row is not run if it was recorded to take more than this multiple of the cap. */
  private static final double HOPELESS = 2;

  /** A run, and its canonical assignments at each level if it ended. */
  record Search(Timing time, List<Long> levels) {}

  private final Bench bench;

  /** Reports it if the tool is not installed. */
  ReduceTool(Bench bench) throws IOException {
    this.bench = bench;
    if (!bench.command("reduce").isInstalled()) {
      bench.report().paragraph("Missing, so not measured: `reduce`.");
    }
  }

  static List<Long> levels(String table) {
    return LEVEL.matcher(table).results().map(line -> Long.valueOf(line.group(1))).toList();
  }

  /** Runs a row that has a recorded time. The tool cannot count, so its output is discarded. */
  Search run(Map<String, String> row) throws IOException {
    double cap = bench.cap(3, 60, 3600);
    String recorded = Tsv.cell(row, "reduce");
    // Smoke runs must be quick, whatever their cap.
    double limit = bench.profile().pick(1.0, HOPELESS * cap);
    if (recorded.isEmpty() || Double.parseDouble(recorded) > limit) {
      return new Search(Timing.SKIPPED, List.of());
    }
    String words = Tsv.cell(row, "problem");
    Command command = bench.command("reduce", Tsv.cell(row, "flags"), "-f", bench.problem(words));
    Result result = bench.run("reduce on " + words, command.discardingOutput(), cap);
    return new Search(result.time(), levels(result.err()));
  }
}
