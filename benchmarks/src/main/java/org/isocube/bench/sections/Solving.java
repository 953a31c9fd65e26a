package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.harness.Yardstick;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;

/** {@code solve} from the bare CNF, beside the solver alone and other preprocessors. */
final class Solving {
  private static final List<String> RECORDED =
      List.of("BreakID (recorded)", "satsuma fix (recorded)", "satsuma lex (recorded)");

  /** What a refutation may take, if the solver alone has one. */
  static final String BOUND = "1.3 times the solver alone, plus 1 s, which is scaled";

  /** A run with a target is given up at this multiple of it, unless the cap is higher. */
  private static final double PATIENCE = 3;

  private Solving() {}

  static double bound(Timing alone, Yardstick yardstick) {
    return 1.3 * alone.seconds() + yardstick.factor();
  }

  static void generated(Bench bench) throws IOException {
    Yardstick yardstick = Yardstick.of(bench);
    Solvers solvers = new Solvers(bench);
    Table table =
        new Table(
            "Seconds of `solve --threads 1`, and of preprocessing plus solving:",
            List.of("formula", "answer", "isocube"),
            Yardstick.COLUMNS,
            solvers.peerNames(),
            RECORDED);
    for (Map<String, String> row : bench.rows("solving")) {
      String words = Tsv.cell(row, "problem");
      Path file = bench.problem(words);
      solvers.answered(words, Tsv.cell(row, "answer"));
      String target = Tsv.cell(row, "target");
      double patience =
          target.isEmpty() ? 0 : PATIENCE * yardstick.factor() * Double.parseDouble(target);
      Timing ours = solvers.ours(words, file, "", bench.cap(10, Math.max(20, patience), 600));
      table.row(
          List.of("`" + words.replace(" --bare", "") + "`", solvers.answer(words)),
          ours,
          yardstick.judge(ours, target),
          solvers.peers(words, file, bench.cap(1, 10, 60)),
          Tsv.cells(row, "breakid", "fix", "lex"));
    }
    bench.report().table("solving", table);
  }

  static void published(Bench bench) throws IOException {
    List<Map<String, String>> rows = bench.publicRows("cnf.tsv", "file", "answer");
    if (rows.isEmpty()) {
      return;
    }
    Solvers solvers = new Solvers(bench);
    Yardstick yardstick = Yardstick.of(bench);
    double cap = bench.cap(10, 10, 10);
    List<String> tools = new ArrayList<>(List.of("isocube"));
    tools.addAll(solvers.peerNames());
    // The cap is that of the recorded times, so those say nothing more about a peer that runs here.
    int recorded = solvers.hasAllPreprocessors() ? 0 : RECORDED.size();
    tools.addAll(RECORDED.subList(0, recorded));
    Table table = new Table("Seconds:", "formula", "answer", tools);
    long[] solved = new long[tools.size()];
    int over = 0;
    int overUnscaled = 0;
    // Smaller profiles take the formulas that the solver alone was recorded to decide at once.
    String easy = bench.profile().pick("0\\.02", "0\\..*", ".*");
    for (Map<String, String> row : rows) {
      if (!Tsv.cell(row, "cadical_s").matches(easy)) {
        continue;
      }
      String name = Tsv.cell(row, "file");
      Path file = bench.options().data.resolve("cnf").resolve(name);
      solvers.answered(name, Tsv.cell(row, "answer"));
      Timing ours = solvers.ours(name, file, "", cap);
      List<Timing> peers = solvers.peers(name, file, cap);
      List<Object> cells = new ArrayList<>(List.of(ours));
      cells.addAll(peers);
      cells.addAll(
          Tsv.cells(row, "breakid_s", "satsuma_fix_s", "satsuma_lex_s").subList(0, recorded));
      Arrays.setAll(solved, tool -> solved[tool] + (isTime(cells.get(tool)) ? 1 : 0));
      Timing alone = peers.get(0);
      if (alone.done() && solvers.answer(name).equals("UNSAT")) {
        over += ours.seconds() > bound(alone, yardstick) ? 1 : 0;
        overUnscaled += ours.seconds() > bound(alone, new Yardstick(1)) ? 1 : 0;
      }
      table.row(name.replaceFirst("(\\.sat05.*)?\\.cnf$", ""), solvers.answer(name), cells);
    }
    table.row("solved", "", Arrays.stream(solved).boxed().toList());
    long best = Arrays.stream(solved).skip(1).max().orElse(0);
    Table summary = new Table("The targets:", "measure", "figure", "target", "verdict");
    summary.row("formulas solved", solved[0], best, Results.verdict(solved[0] >= best));
    summary.row("refutations over " + BOUND, over, 0, Results.verdict(over == 0));
    summary.row("the same with 1 s unscaled", overUnscaled, 0, Results.verdict(overUnscaled == 0));
    bench.report().table("formulas-summary", summary);
    bench.report().table("formulas", table);
  }

  private static boolean isTime(Object cell) {
    return cell.toString().matches("[0-9.]+");
  }
}
