package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.harness.Yardstick;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;

/** {@code solve --proof}, the checking of its proofs, and {@code break}, each beside its peers. */
final class Proofs {
  private static final List<String> COLUMNS =
      List.of("`solve --proof`", "MB", "`verify`", "dsr-trim");

  /** Checking may take this many times as long as with dsr-trim, and these seconds more. */
  private static final double FACTOR = 3;

  private static final double ALLOWANCE = 4;
  private static final double PUBLIC_CAP = 10;

  private final Bench bench;
  private final Solvers solvers;
  private final Table summary = new Table("The targets:", "measure", "figure", "target", "verdict");

  /** The times of one formula, and the size of its proof if there is one. */
  private record Measured(Timing solving, Object megabytes, Timing verify, Timing outside) {
    boolean proved() {
      return verify.done();
    }

    List<Object> cells() {
      return List.of(solving, megabytes, verify, outside);
    }
  }

  private Proofs(Bench bench) throws IOException {
    this.bench = bench;
    solvers = new Solvers(bench);
  }

  static void run(Bench bench) throws IOException {
    Proofs proofs = new Proofs(bench);
    proofs.generated();
    proofs.published();
    bench.report().table("proofs-summary", proofs.summary);
  }

  private void generated() throws IOException {
    Table table = new Table("Seconds, on one thread:", "formula", COLUMNS, Yardstick.COLUMNS);
    Yardstick yardstick = Yardstick.of(bench);
    double ours = 0;
    double theirs = 0;
    boolean compared = true;
    for (Map<String, String> row : bench.rows("proofs")) {
      String words = Tsv.cell(row, "problem");
      solvers.answered(words, "UNSAT");
      Measured measured = measure(words, bench.problem(words), bench.cap(20, 60, 600));
      table.row(
          "`" + words.replace(" --bare", "") + "`",
          measured.cells(),
          yardstick.judge(measured.solving, Tsv.cell(row, "target")));
      if (!Tsv.cell(row, "target").isEmpty()) {
        ours += measured.verify.seconds();
        theirs += measured.outside.seconds();
        compared &= measured.proved() && measured.outside.ran();
      }
    }
    bench.report().table("proofs", table);
    if (compared && ours > 0) {
      double limit = FACTOR * theirs + ALLOWANCE;
      summary.row(
          "seconds of `verify` on the rows with a target; 3 times dsr-trim's, and 4",
          List.of(ours, limit, Results.verdict(ours <= limit)));
    }
  }

  private void published() throws IOException {
    List<Map<String, String>> rows = bench.publicRows("cnf.tsv", "file", "answer");
    if (rows.isEmpty()) {
      return;
    }
    Table table =
        new Table(
            "Seconds for the public formulas. The last three columns include the solver:",
            List.of("formula", "answer"),
            COLUMNS,
            List.of("`break`", "satsuma fix", "BreakID"));
    int proved = 0;
    int refutedByPeer = 0;
    int[] solved = new int[3];
    // Smaller profiles take the formulas that the solver alone was recorded to decide at once.
    String easy = bench.profile().pick("0\\.09", "0\\..*", ".*");
    for (Map<String, String> row : rows) {
      if (Tsv.cell(row, "cadical_s").matches(easy)) {
        String name = Tsv.cell(row, "file");
        Path file = bench.options().data.resolve("cnf").resolve(name);
        solvers.answered(name, Tsv.cell(row, "answer"));
        Measured measured = measure(name, file, bench.cap(PUBLIC_CAP, PUBLIC_CAP, PUBLIC_CAP));
        List<Timing> broken = preprocessed(name, file);
        for (int tool = 0; tool < solved.length; tool++) {
          solved[tool] += broken.get(tool).done() ? 1 : 0;
        }
        boolean recorded =
            !broken.get(1).ran() && Tsv.cell(row, "satsuma_fix_s").matches("[0-9.]+");
        boolean refutable = solvers.answer(name).equals("UNSAT");
        refutedByPeer += refutable && (broken.get(1).done() || recorded) ? 1 : 0;
        proved += measured.proved() ? 1 : 0;
        table.row(
            name.replaceFirst("(\\.sat05.*)?\\.cnf$", ""),
            solvers.answer(name),
            measured.cells(),
            broken);
      }
    }
    bench.report().table("proofs-formulas", table);
    boolean measured = bench.command("satsuma").isInstalled();
    summary.row(
        "public formulas refuted with a proof; by satsuma fix" + (measured ? "" : " (recorded)"),
        List.of(proved, refutedByPeer, Results.verdict(proved >= refutedByPeer)));
    if (measured || bench.command("breakid").isInstalled()) {
      int best = Math.max(solved[1], solved[2]);
      summary.row(
          "public formulas solved after `break`; after the better peer",
          List.of(solved[0], best, Results.verdict(solved[0] >= best)));
    }
  }

  private Measured measure(String name, Path file, double cap) throws IOException {
    Path proof = bench.scratch().resolve("proof.dsr");
    Files.deleteIfExists(proof);
    Timing solving = solvers.ours(name, file, List.of("--proof", proof), cap);
    if (!solving.done() || !solvers.answer(name).equals("UNSAT")) {
      return new Measured(solving, "", Timing.SKIPPED, Timing.SKIPPED);
    }
    return new Measured(
        solving,
        Files.size(proof) / 1e6,
        check(name, bench.isocube("verify", file, proof)),
        check(name, bench.command("dsr-trim", file, proof)));
  }

  private Timing check(String name, Command checker) throws IOException {
    Command.Result result = bench.run(name + ", checking", checker, bench.cap(60, 300, 3_000));
    if (result.time().done() && !result.out().contains("s VERIFIED")) {
      bench.report().fail(name + ": the proof is not verified");
    }
    return result.time();
  }

  private List<Timing> preprocessed(String name, Path file) throws IOException {
    double cap = bench.cap(PUBLIC_CAP, PUBLIC_CAP, PUBLIC_CAP);
    List<Timing> times = new ArrayList<>();
    for (Command first :
        List.of(
            bench.isocube("break", file),
            bench.command("satsuma fix", file),
            bench.command("breakid", file))) {
      times.add(solvers.after(first, name, cap));
    }
    return times;
  }
}
