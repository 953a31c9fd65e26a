package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Command.Result;
import org.isocube.bench.harness.Yardstick;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Plot;
import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;

/** The paper's tables of nodes by level, and the time that {@code --levels} takes for them. */
final class Nodes {
  private Nodes() {}

  static void run(Bench bench) throws IOException {
    Results report = bench.report();
    Yardstick yardstick = Yardstick.of(bench);
    ReduceTool tool = new ReduceTool(bench);
    Table times =
        new Table(
            "Seconds with `--levels --count --threads 1`:",
            List.of("instance", "nodes", "`reduce`", "`reduce` (recorded)"),
            "isocube",
            Yardstick.COLUMNS);
    Plot.Curves plot =
        new Plot.Curves("Nodes by level (lines: reduce; marks: isocube)", "level", false, "nodes");
    List<String> header = new ArrayList<>(List.of("level"));
    List<List<Long>> columns = new ArrayList<>();
    for (Map<String, String> row : bench.rows("levels")) {
      String name = Tsv.cell(row, "name");
      Path file = bench.problem(Tsv.cell(row, "problem"));
      Command command = bench.isocube(Tsv.cell(row, "flags"), "--levels --count --threads 1", file);
      Result result = bench.run(name, command, bench.cap(120, 400, 3600));
      List<Long> known = Stream.of(Tsv.cell(row, "counts").split(" ")).map(Long::valueOf).toList();
      List<Long> found = ReduceTool.levels(result.err());
      report.expect(name, known, result.time().done() ? found : "none within the cap");
      header.addAll(List.of(name + ": `reduce`", name + ": isocube"));
      columns.addAll(List.of(known, found));
      for (int level = 1; level <= Math.min(known.size(), found.size()); level++) {
        plot.line(name, level, (double) known.get(level - 1));
        plot.mark(name, level, (double) found.get(level - 1));
      }
      long nodes = known.stream().mapToLong(Long::longValue).sum();
      ReduceTool.Search live = tool.run(row);
      if (live.time().done()) {
        report.expect(name + " by reduce", known, live.levels());
      }
      times.row(
          name,
          nodes,
          live.time(),
          Tsv.cell(row, "reduce"),
          result.time(),
          yardstick.judge(result.time(), Tsv.cell(row, "target")));
    }
    Table levels = new Table("Canonical assignments at each level:", header);
    for (int i = 0; i < columns.stream().mapToInt(List::size).max().orElse(0); i++) {
      int index = i;
      levels.row(
          i + 1, columns.stream().map(c -> index < c.size() ? (Object) c.get(index) : "").toList());
    }
    report.table("nodes-times", times);
    report.table("nodes", levels);
    report.plot("nodes", plot);
  }
}
