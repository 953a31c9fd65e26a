package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;

/** Two threads or ranks against one, and a run with checkpoints against one without. */
final class Parallel {
  private static final double SPEEDUP = 1.8;
  private static final double OVERHEAD_PERCENT = 2;

  /** Long enough for the start to matter little. The count is from OEIS A002724. */
  private static final String LONGER_PROBLEM = "matrices 7 7 2";

  private static final long LONGER_CLASSES = 33_642_660;

  private final Bench bench;
  private final Path state;
  private final boolean judged;
  private final Table table =
      new Table("Seconds:", "comparison", "before", "after", "figure", "target", "verdict");

  private Parallel(Bench bench) {
    this.bench = bench;
    state = bench.scratch().resolve("state");
    judged = bench.profile().isIn("full-long");
  }

  static void run(Bench bench) throws IOException {
    Parallel parallel = new Parallel(bench);
    int n = bench.profile().pick(6, 9, 10);
    parallel.counting("graphs " + n, Listing.GRAPHS.get(n));
    if (parallel.judged) {
      parallel.counting(LONGER_PROBLEM, LONGER_CLASSES);
    }
    parallel.levels(bench.profile().pick(12, 25, 30));
    parallel.listing(bench.profile().pick("digraphs 3", "digraphs 5", "digraphs 6"));
    bench.report().table("parallel", parallel.table);
  }

  private void counting(String words, Object classes) throws IOException {
    Path file = bench.problem(words);
    String name = "`" + words + " --count`";
    String flags = "-ng --count";
    List<Command> runs = new ArrayList<>();
    runs.add(bench.isocube(flags, file, "--threads 1"));
    runs.add(bench.isocube(flags, file, "--threads 2"));
    runs.add(bench.isocube(flags, file, "--threads 1 --checkpoint-every 1 --checkpoint", state));
    if (bench.hasMpi()) {
      runs.addAll(List.of(bench.mpi(1, flags, file), bench.mpi(2, flags, file)));
    }
    List<Timing> times = best(name, classes, bench.profile().pick(1, 1, 3, 5), runs);
    speedup(name + ": 1 thread, 2 threads", times.get(0), times.get(1));
    if (times.size() > 3) {
      speedup(name + ": 1 rank, 2 ranks", times.get(3), times.get(4));
    }
    overhead(name + ": no checkpoint, one every second", times.get(0), times.get(2));
  }

  private void levels(int length) throws IOException {
    String flags = "--levels --count -p 1-" + length;
    String name = "`graphs 9 " + flags + "`";
    String classes =
        Tsv.resource("levels").stream()
            .filter(row -> Tsv.cell(row, "problem").equals("graphs 9"))
            .map(row -> Tsv.cell(row, "counts").split(" ", -1)[length - 1])
            .findFirst()
            .orElseThrow();
    Path file = bench.problem("graphs 9");
    List<Command> runs =
        Stream.of(1, 2).map(n -> bench.isocube("-ngf", file, flags, "--threads", n)).toList();
    List<Timing> times = best(name, classes, bench.profile().pick(1, 1, 3, 5), runs);
    speedup(name + ": 1 thread, 2 threads", times.get(0), times.get(1));
  }

  /** A listing's checkpoint holds all results, so it costs something however seldom it is saved. */
  private void listing(String words) throws IOException {
    Path file = bench.problem(words);
    String name = "`" + words + "`, listed";
    List<Command> runs =
        List.of(
            bench.isocube("-ng --threads 1", file).discardingOutput(),
            bench.isocube("-ng --threads 1", file, "--checkpoint", state).discardingOutput());
    List<Timing> times = best(name, "", bench.profile().pick(1, 1, 3, 5), runs);
    overhead(name + ": no checkpoint, the default interval", times.get(0), times.get(1));
  }

  /** The commands take turns, so that a slow spell of the machine meets them all. */
  private List<Timing> best(String name, Object output, int rounds, List<Command> runs)
      throws IOException {
    List<Timing> times = new ArrayList<>(Collections.nCopies(runs.size(), Timing.MISSING));
    for (int i = 0; i < rounds * runs.size(); i++) {
      int run = i % runs.size();
      Files.deleteIfExists(state);
      Timing time = bench.count(name, output, runs.get(run), bench.cap(20, 120, 600)).time();
      times.set(run, time.best(times.get(run)));
    }
    return times;
  }

  private void speedup(String name, Timing before, Timing after) {
    double factor = before.seconds() / after.seconds();
    row(name, before, after, Table.plain(factor) + " times", "1.8 times", factor >= SPEEDUP);
  }

  private void overhead(String name, Timing before, Timing after) {
    double percent = 100 * (after.seconds() / before.seconds() - 1);
    String figure = String.format(Locale.ROOT, "%+.1f%%", percent);
    row(name, before, after, figure, "under 2%", percent < OVERHEAD_PERCENT);
  }

  private void row(
      String name, Timing before, Timing after, String figure, String target, boolean met) {
    List<String> cells = List.of(figure, target, Results.verdict(met));
    table.row(
        name,
        before,
        after,
        cells.subList(0, !before.done() || !after.done() ? 0 : judged ? 3 : 1));
  }
}
