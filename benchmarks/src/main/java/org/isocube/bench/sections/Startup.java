package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Repeats;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.inputs.Graphs;
import org.isocube.bench.report.Table;

/** Tiny inputs through the launcher. */
final class Startup {
  private static final double TARGET_SECONDS = 0.3;

  private Startup() {}

  static void run(Bench bench) throws IOException {
    Table table =
        new Table("Median seconds through `bin/isocube`:", "run", "seconds", "target", "verdict");
    Path formula = bench.problem("php 4 3 3");
    Map<String, Command> runs = new LinkedHashMap<>();
    runs.put("`-ng` on `graphs 4`", bench.isocube("-ng", bench.problem("graphs 4")));
    runs.put("the main job on `php 4 3 3`", bench.isocube(formula));
    runs.put("`solve` on the same", bench.isocube("solve", formula));
    Path graph = Graphs.write(Graphs.of("paley 13", 1), bench.scratch().resolve("graph"));
    runs.put("`aut` on 13 vertices", bench.isocube("aut", graph));
    for (Map.Entry<String, Command> run : runs.entrySet()) {
      Command command = run.getValue().discardingOutput();
      Timing time =
          Repeats.median(
              bench.profile().pick(0.0, 0.6, 2.0), () -> command.run(bench.cap(10, 10, 10)).time());
      table.row(run.getKey(), time, TARGET_SECONDS, time.verdict(TARGET_SECONDS));
    }
    bench.report().table("startup", table);
  }
}
