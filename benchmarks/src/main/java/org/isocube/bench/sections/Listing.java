package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.harness.Yardstick;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Plot;
import org.isocube.bench.report.Table;

/** The main job on one thread, beside geng and {@code reduce}. */
final class Listing {
  /** OEIS A000088. */
  static final List<Long> GRAPHS =
      List.of(1L, 1L, 2L, 4L, 11L, 34L, 156L, 1044L, 12346L, 274668L, 12005168L, 1018997864L);

  private static final double TIMES_GENG = 10;
  private static final double TIMES_COUNTING = 1.3;
  private static final double TO_FILE_SECONDS = 4;

  /** A problem without a target that takes longer is not run again shuffled. */
  private static final double REPEAT_BELOW_SECONDS = 6;

  private Listing() {}

  static void run(Bench bench) throws IOException {
    double cap = bench.cap(20, 60, 600);
    Yardstick yardstick = Yardstick.of(bench);
    ReduceTool tool = new ReduceTool(bench);
    Table table =
        new Table(
            "Seconds with `--count --threads 1`. The verdict is that of the slower run:",
            List.of("problem", "classes", "`reduce`", "`reduce` (recorded)"),
            List.of("as generated", "shuffled"),
            Yardstick.COLUMNS);
    Plot.Dots plot =
        new Plot.Dots("Counting the classes on one thread, start-up included", "seconds");
    for (Map<String, String> row : bench.rows("listing")) {
      String words = Tsv.cell(row, "problem");
      long classes = Long.parseLong(Tsv.cell(row, "classes"));
      Timing plain = count(bench, words, Tsv.cell(row, "flags"), classes, cap);
      Timing shuffled =
          plain.done()
                  && (plain.seconds() < REPEAT_BELOW_SECONDS || !Tsv.cell(row, "target").isEmpty())
              ? count(bench, words + " shuffled", Tsv.cell(row, "flags"), classes, cap)
              : Timing.SKIPPED;
      ReduceTool.Search live = tool.run(row);
      if (live.time().done()) {
        List<Long> levels = live.levels();
        Object found = levels.isEmpty() ? "no table" : levels.get(levels.size() - 1);
        bench.report().expect("classes of " + words + " by reduce", classes, found);
      }
      String reduce = Tsv.cell(row, "reduce");
      List<Object> target =
          yardstick.judge(shuffled.ran() ? plain.worst(shuffled) : plain, Tsv.cell(row, "target"));
      table.row("`" + words + "`", classes, live.time(), reduce, plain, shuffled, target);
      if (!reduce.isEmpty() && plain.done()) {
        plot.add("isocube", words, plain.seconds());
        if (live.time().done()) {
          plot.add("reduce", words, live.time().seconds());
        } else {
          plot.add("reduce (recorded in another run)", words, Double.parseDouble(reduce));
        }
      }
    }
    bench.report().table("listing", table);
    bench.report().plot("listing", plot);
    Table beside =
        new Table(
            "Graphs on one thread, in a heap of 256 MB, beside `nauty-geng` in the same run:",
            List.of("run", "geng", "isocube", "times geng", "target", "verdict"));
    besideGeng(bench, beside, cap);
    toFile(bench, beside, cap, yardstick);
    bench.report().table("listing-geng", beside);
  }

  private static Timing count(Bench bench, String words, String flags, long classes, double cap)
      throws IOException {
    Command command = bench.isocube(flags, "--count --threads 1", bench.problem(words));
    return bench.count(words, classes, command, cap).time();
  }

  private static void besideGeng(Bench bench, Table table, double cap) throws IOException {
    int n = bench.profile().pick(6, 9, 10);
    Timing geng = bench.run("geng", bench.command("nauty-geng -u", n), cap).time();
    if (!geng.ran()) {
      bench.report().missing("`nauty-geng`");
    }
    for (String words : List.of("graphs " + n, "graphs " + n + " shuffled")) {
      Command command = small(bench, words).with("--count");
      Timing ours = bench.count(words, GRAPHS.get(n), command, 2 * cap).time();
      List<String> target =
          n == 10 && geng.done()
              ? List.of("10 times geng", ours.verdict(TIMES_GENG * geng.seconds()))
              : List.of();
      table.row("`" + words + "`, counted", geng, ours, ours.over(geng), target);
    }
  }

  private static void toFile(Bench bench, Table table, double cap, Yardstick yardstick)
      throws IOException {
    int n = bench.profile().pick(6, 9);
    Path file = bench.scratch().resolve("listing");
    Timing geng = bench.run("geng to a file", bench.command("nauty-geng", n, file), cap).time();
    Timing ours = bench.run("to a file", small(bench, "graphs " + n).with("-o", file), cap).time();
    if (ours.done()) {
      try (Stream<String> lines = Files.lines(file)) {
        bench.report().expect("lines of the listing", GRAPHS.get(n), lines.count());
      }
    }
    List<String> target =
        n == 9
            ? List.of("4 s, scaled", ours.verdict(yardstick.factor() * TO_FILE_SECONDS))
            : List.of();
    table.row("`graphs " + n + "`, to a file (geng: graph6)", geng, ours, ours.over(geng), target);
    Timing counted =
        bench
            .count("counted", GRAPHS.get(n), small(bench, "graphs " + n).with("--count"), cap)
            .time();
    Timing graph6 =
        bench
            .run("as graph6", small(bench, "graphs " + n).with("--format graph6 -o", file), cap)
            .time();
    if (graph6.done()) {
      try (Stream<String> lines = Files.lines(file)) {
        bench.report().expect("lines of graph6", GRAPHS.get(n), lines.distinct().count());
      }
    }
    target =
        n == 9 && counted.done()
            ? List.of("1.3 times counting", graph6.verdict(TIMES_COUNTING * counted.seconds()))
            : List.of();
    table.row("`graphs " + n + "`, counted", geng, counted, counted.over(geng), List.of());
    table.row("`graphs " + n + "`, to a file as graph6", geng, graph6, graph6.over(geng), target);
  }

  private static Command small(Bench bench, String words) throws IOException {
    return bench.isocube("-ng --threads 1", bench.problem(words)).javaOptions("-Xmx256m");
  }
}
