package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command.Result;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;

/** Ramsey graphs up to isomorphism, from the bare CNF. */
final class Classifying {
  private Classifying() {}

  static void run(Bench bench) throws IOException {
    Table table =
        new Table(
            "`classify --count` on all cores; a run that ends must give the published number:",
            List.of("Ramsey graphs", "published classes", "seconds", "verdict"));
    for (Map<String, String> row : bench.rows("classes")) {
      List<String> size = Tsv.cells(row, "s", "t", "n");
      String name = "(" + String.join(",", size) + ")";
      long classes = Long.parseLong(Tsv.cell(row, "classes"));
      Path file = bench.problem("ramsey " + String.join(" ", size) + " 1 --bare");
      Result result =
          bench.count(
              name, classes, bench.isocube("classify --count", file), bench.cap(20, 180, 7200));
      table.row(name, classes, result.time(), Results.verdict(result.out().equals(classes + "\n")));
    }
    bench.report().table("classify", table);
  }
}
