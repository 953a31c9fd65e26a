package org.isocube.bench.sections;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.inputs.Graphs;
import org.isocube.bench.report.Table;
import org.isocube.canon.Graph;
import org.isocube.canon.GraphReader;
import org.isocube.canon.graph.Adjacency;

/** The command {@code canon}, on many small graphs and on a few huge ones. */
final class GraphCommands {
  private GraphCommands() {}

  static void stream(Bench bench) throws IOException {
    double cap = bench.cap(20, 60, 600);
    String part = bench.profile().pick("7", "9", "10 0/4");
    Path graphs = bench.scratch().resolve("graphs.g6");
    Path forms = bench.scratch().resolve("forms.g6");
    if (!bench.command("nauty-geng -q", part, graphs).run(600).time().done()) {
      bench.report().missing("`nauty-geng`");
      return;
    }
    Timing labelg = Timing.MISSING;
    Timing ours = Timing.MISSING;
    for (int round = 0; round < bench.profile().pick(1, 1, 2); round++) {
      Command peer = bench.command("nauty-labelg -q", graphs).writingTo(forms);
      labelg = bench.run("labelg", peer, cap).time().best(labelg);
      Command canon = bench.isocube("canon --threads 1", graphs).writingTo(forms);
      Timing last = bench.run("canon", canon, cap).time();
      ours = last.best(ours);
      if (last.done()) {
        bench.report().expect("distinct forms", distinctLines(graphs), distinctLines(forms));
      }
    }
    Table table =
        new Table(
            "Seconds for `canon --threads 1`, from a file to a file:",
            List.of("input", "graphs", "`nauty-labelg`", "isocube", "ratio", "target", "verdict"));
    List<Object> target =
        labelg.done() && bench.profile().isIn("full-long")
            ? List.of(1, ours.verdict(labelg.seconds()))
            : List.of();
    table.row(
        "`nauty-geng " + part + "`",
        distinctLines(graphs),
        labelg,
        ours,
        ours.over(labelg),
        target);
    bench.report().table("canon", table);
  }

  private static long distinctLines(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.distinct().count();
    }
  }

  static void huge(Bench bench) throws IOException {
    int small = bench.profile().pick(1000, 100_000);
    Table table =
        new Table(
            "`canon --threads 1` on DIMACS. Close to linear: at most 15-fold for 10-fold vertices:",
            List.of(
                "graph", "seconds", "peak MB", "growth of time", "growth of memory", "verdict"));
    // The JVM's start would hide the growth.
    Cost start = canon(bench, "path 10");
    table.row("`path 10`", start.time(), start.shownMegabytes());
    for (String family : List.of("path", "star", "tree", "cubic")) {
      Cost first = canon(bench, family + " " + small);
      table.row("`" + family + " " + small + "`", first.time(), first.shownMegabytes());
      if (!family.equals("cubic")) {
        Cost second = canon(bench, family + " " + 10 * small);
        table.row(
            "`" + family + " " + 10 * small + "`",
            List.of(second.time(), second.shownMegabytes()),
            second.less(start).growthFrom(first.less(start), 10));
      }
    }
    bench.report().table("huge", table);
  }

  private static Cost canon(Bench bench, String words) throws IOException {
    Adjacency graph = Graphs.of(words, 1);
    Path file = Graphs.write(graph, bench.scratch().resolve("graph"));
    Path form = bench.scratch().resolve("form");
    Path peak = bench.scratch().resolve("peak");
    boolean gnuTime =
        System.getProperty("os.name").equals("Linux") && bench.command("time").isInstalled();
    Command command = gnuTime ? bench.command("time -f %M -o", peak) : bench.command();
    command.with(Bench.LAUNCHER, "canon --threads 1", file).writingTo(form);
    Timing time = bench.run(words, command, bench.cap(20, 60, 600)).time();
    if (!time.done()) {
      return new Cost(time, 0);
    }
    try (InputStream in = Files.newInputStream(form);
        GraphReader reader = new GraphReader(in, words)) {
      int edges = reader.read().map(Graph::edgeCount).orElse(0);
      bench.report().expect("edges of " + words, graph.arcs() / 2, edges);
    }
    return new Cost(time, gnuTime ? Long.parseLong(Files.readString(peak).strip()) / 1024.0 : 0);
  }
}
