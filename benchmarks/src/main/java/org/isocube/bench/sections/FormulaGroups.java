package org.isocube.bench.sections;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Command.Result;
import org.isocube.bench.harness.Profile;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.harness.Yardstick;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;

/** The command {@code aut} beside bliss, and {@code canon}, on the graphs of formulas. */
final class FormulaGroups {
  /** No graph should take longer than this many times bliss, plus the slack. */
  private static final double FACTOR = 3;

  private static final double SLACK_SECONDS = 1;

  /** Parity hidden behind cardinality clauses, where the form's target cells are the wrong ones. */
  private static final List<String> CLIFFS = List.of("hadamard 6", "hadamard 8", "hadamard 10");

  /** A bliss without GMP rounds large orders, which are then not compared. */
  private static final Pattern ORDER = Pattern.compile("(?m)^(?:order|\\|Aut\\|:) +(\\d+)$");

  private final Bench bench;
  private final Table table =
      new Table(
          "Seconds, as whole processes. The target for `aut` is 3 times bliss plus 1, which is scaled:",
          List.of("formula", "vertices", "bliss", "`aut`", "verdict", "`canon`"));
  private int missed;

  private final Yardstick yardstick;

  private FormulaGroups(Bench bench) throws IOException {
    yardstick = Yardstick.of(bench);
    this.bench = bench;
  }

  static void run(Bench bench) throws IOException {
    if (!bench.command("bliss").isInstalled()) {
      bench.report().missing("`bliss`");
      return;
    }
    FormulaGroups section = new FormulaGroups(bench);
    section.measure("php 11 10", bench.problem("php 11 10 1 --bare"));
    if (bench.profile() != Profile.SMOKE) {
      section.objects();
      for (Map<String, String> row : bench.publicRows("cnf.tsv", "file")) {
        String name = Tsv.cell(row, "file");
        Path file = bench.options().data.resolve("cnf").resolve(name);
        section.measure(name.replaceFirst("(\\.sat05.*)?\\.cnf$", ""), file);
      }
    }
    Table summary = new Table("The target:", "measure", "figure", "target", "verdict");
    summary.row(
        "graphs above 3 times bliss plus 1 s, scaled",
        section.missed,
        0,
        Results.verdict(section.missed == 0));
    bench.report().table("groups-summary", summary);
    bench.report().table("groups", section.table);
  }

  private void objects() throws IOException {
    List<Map<String, String>> rows = bench.publicRows("objects.tsv", "words");
    if (rows.isEmpty() || !bench.command("python3").isInstalled()) {
      bench.report().missing("the objects, which `python3` writes");
      return;
    }
    List<String> problems = new ArrayList<>(CLIFFS);
    if (bench.profile().isIn("full-long")) {
      rows.forEach(row -> problems.add(Tsv.cell(row, "words")));
    }
    for (String words : problems) {
      measure("`" + words + "`", Classifying.write(bench, words));
    }
  }

  private void measure(String name, Path formula) throws IOException {
    Path graph = bench.scratch().resolve("graph");
    int vertices =
        writeGraph(Objects.requireNonNull(ProblemReader.read(Source.of(formula)).cnf()), graph);
    double cap = bench.cap(10, 30, 300);
    Result peer = bench.run(name + " bliss", bench.command("bliss", graph), cap);
    Result ours = bench.run(name + " aut", bench.isocube("aut --threads 1", graph), cap);
    Command canon = bench.isocube("canon --threads 1", graph).discardingOutput();
    Timing labeled = bench.run(name + " canon", canon, cap).time();
    Matcher expected = ORDER.matcher(peer.out());
    Matcher found = ORDER.matcher(ours.out());
    if (ours.time().done() && expected.find()) {
      bench
          .report()
          .expect(
              "the order of " + name, expected.group(1), found.find() ? found.group(1) : "none");
    }
    String verdict =
        ours.time().verdict(FACTOR * peer.time().seconds() + yardstick.factor() * SLACK_SECONDS);
    missed += verdict.equals(Results.verdict(true)) ? 0 : 1;
    table.row(name, vertices, peer.time(), ours.time(), verdict, labeled);
  }

  /** Each literal is joined to its negation, and each distinct clause to its literals. */
  private static int writeGraph(Cnf cnf, Path file) throws IOException {
    Set<List<Integer>> clauses = new LinkedHashSet<>();
    for (int c = 0; c < cnf.clauses(); c++) {
      clauses.add(
          IntStream.of(cnf.clause(c)).map(Literals::pairOf).sorted().distinct().boxed().toList());
    }
    int literals = 2 * cnf.variables();
    int edges = cnf.variables() + clauses.stream().mapToInt(List::size).sum();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("p edge " + (literals + clauses.size()) + " " + edges + "\n");
      for (int c = 1; c <= clauses.size(); c++) {
        out.write("n " + (literals + c) + " 1\n");
      }
      for (int literal = 1; literal < literals; literal += 2) {
        out.write("e " + literal + " " + (literal + 1) + "\n");
      }
      int vertex = literals;
      for (List<Integer> clause : clauses) {
        vertex++;
        for (int pair : clause) {
          out.write("e " + (pair + 1) + " " + vertex + "\n");
        }
      }
    }
    return literals + clauses.size();
  }
}
