package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command.Result;
import org.isocube.bench.harness.Profile;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.harness.Yardstick;
import org.isocube.bench.inputs.Disguise;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Table;

/** Classic objects up to isomorphism, beside SAT Modulo Symmetries and nauty's generators. */
final class Classifying {
  /** The rows of the smaller profiles are those with a target up to this. */
  private static final double QUICK_TARGET = 1.5;

  private Classifying() {}

  static void run(Bench bench) throws IOException {
    Table table =
        new Table(
            "Seconds with `classify --count --threads 1`. The verdict is that of the slower run:",
            List.of("problem", "classes", "SMS", "nauty", "as written", "shuffled"),
            Yardstick.COLUMNS);
    Yardstick yardstick = Yardstick.of(bench);
    List<Map<String, String>> rows =
        bench.publicRows("objects.tsv", "words", "classes", "target_s").stream()
            .filter(row -> bench.profile().isIn("full-long") || target(row) <= QUICK_TARGET)
            .limit(bench.profile() == Profile.SMOKE ? 2 : Long.MAX_VALUE)
            .toList();
    for (Map<String, String> row : rows) {
      String words = Tsv.cell(row, "words");
      long classes = Long.parseLong(Tsv.cell(row, "classes"));
      Path file = write(bench, words + " --group names");
      Path shuffled =
          Files.writeString(
              bench.scratch().resolve("shuffled"), Disguise.of(Files.readString(file), false));
      Timing plain = classify(bench, words, classes, file);
      Timing disguised = classify(bench, words + " shuffled", classes, shuffled);
      table.row(
          "`" + words + "`",
          classes,
          Tsv.cell(row, "sms_s").isEmpty() ? "" : sms(bench, words, classes, file),
          nauty(bench, words),
          plain,
          disguised,
          yardstick.judge(plain.worst(disguised), Tsv.cell(row, "target_s")));
    }
    if (!rows.isEmpty()) {
      bench.report().table("classify", table);
      without(bench, yardstick);
    }
  }

  private static void without(Bench bench, Yardstick yardstick) throws IOException {
    Table table =
        new Table(
            "The same with `--without`. SMS has a propagator for each property:",
            List.of("problem", "without", "classes", "SMS (recorded)"),
            "seconds",
            Yardstick.COLUMNS);
    for (Map<String, String> row : bench.rows("without")) {
      String words = Tsv.cell(row, "words");
      String second = Tsv.cell(row, "without");
      long classes = Long.parseLong(Tsv.cell(row, "classes"));
      Path file = write(bench, words + " --group names");
      Timing time = classify(bench, words, classes, "--without", write(bench, second), file);
      table.row(
          "`" + words + "`",
          "`" + second + "`",
          classes,
          Tsv.cell(row, "sms"),
          time,
          yardstick.judge(time, Tsv.cell(row, "target")));
    }
    bench.report().table("without", table);
  }

  private static double target(Map<String, String> row) {
    return Double.parseDouble(Tsv.cell(row, "target_s"));
  }

  /** The formula that the public script writes for some words. */
  static Path write(Bench bench, String words) throws IOException {
    Path script = bench.options().data.resolveSibling("tools").resolve("objects.py");
    Path file = bench.scratch().resolve(words.replace(' ', '_'));
    bench.command("python3", script, words).writingTo(file).run(bench.cap(60, 60, 600));
    return file;
  }

  private static Timing classify(Bench bench, String what, long classes, Object... input)
      throws IOException {
    double cap = bench.cap(20, 120, 7200);
    return bench
        .count(what, classes, bench.isocube("classify --count --threads 1").with(input), cap)
        .time();
  }

  /** Its problems are graphs, and their first number is that of the vertices but for Ramsey's. */
  private static Timing sms(Bench bench, String words, long classes, Path file) throws IOException {
    String[] word = words.split(" ", -1);
    String vertices = word[word[0].equals("ramsey") ? 3 : 1];
    Result result =
        bench.run(
            "SMS " + words,
            bench.command(
                "smsg -v", vertices, "--all-graphs --hide-graphs --cutoff 0 --dimacs", file),
            bench.cap(5, 30, 7200));
    if (result.time().done() && !result.out().contains("Number of graphs: " + classes + "\n")) {
      bench.report().fail("SMS " + words + ": not " + classes + " graphs");
    }
    return result.time();
  }

  private static Object nauty(Bench bench, String words) throws IOException {
    for (Map<String, String> row : Tsv.resource("generators")) {
      if (words.startsWith(Tsv.cell(row, "words"))) {
        return bench
            .run("nauty " + words, bench.command(Tsv.cell(row, "command")), bench.cap(5, 30, 7200))
            .time();
      }
    }
    return "";
  }
}
