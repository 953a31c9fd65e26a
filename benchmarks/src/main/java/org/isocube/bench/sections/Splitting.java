package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.harness.Yardstick;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;

/** {@code solve} on hard formulas: one thread beside the solver alone, and two beside one. */
final class Splitting {
  /** The gain of a second thread is summed over the formulas that take one thread longer. */
  private static final double HARD_SECONDS = 20;

  private static final double GAIN = 1.6;

  private Splitting() {}

  static void run(Bench bench) throws IOException {
    Solvers solvers = new Solvers(bench, false);
    Yardstick yardstick = Yardstick.of(bench);
    double cap = bench.cap(20, 300, 3600);
    Table table =
        new Table(
            "Seconds. The bound for one thread is " + Solving.BOUND + ":",
            List.of("formula", solvers.peerNames().get(0), "one thread", "bound", "verdict"),
            List.of("two threads", "gain"));
    double onOne = 0;
    double onTwo = 0;
    for (Map<String, String> row : bench.rows("splitting")) {
      String words = Tsv.cell(row, "problem");
      Path file = bench.problem(words);
      solvers.answered(words, Tsv.cell(row, "answer"));
      Timing alone =
          Tsv.cell(row, "symmetric").isEmpty() ? solvers.peer(0, words, file, cap) : Timing.SKIPPED;
      Timing one = solvers.ours(words, file, 1, cap);
      Timing two = solvers.ours(words, file, 2, cap);
      if (one.seconds() > HARD_SECONDS) {
        onOne += one.seconds();
        onTwo += two.seconds();
      }
      double bound = Solving.bound(alone, yardstick);
      table.row(
          List.of("`" + words.replace(" --bare", "") + "`", alone, one),
          alone.done() ? List.of(bound, one.verdict(bound)) : List.of("", ""),
          List.of(two, one.over(two)));
    }
    if (onTwo > 0) {
      List<Object> sums = List.of("in all, of those over 20 s", "", onOne, "", "", onTwo);
      table.row(sums, onOne / onTwo);
      Table summary = new Table("The target:", "measure", "figure", "target", "verdict");
      summary.row(
          "gain of two threads", onOne / onTwo, GAIN, Results.verdict(onOne >= GAIN * onTwo));
      bench.report().table("splitting-summary", summary);
    }
    bench.report().table("splitting", table);
  }
}
