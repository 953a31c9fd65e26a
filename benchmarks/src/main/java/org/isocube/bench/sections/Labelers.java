package org.isocube.bench.sections;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Profile;
import org.isocube.bench.harness.Repeats;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Plot;
import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.format.GraphParser;
import org.isocube.canon.format.ParseOptions;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.Tokenizer;

/** One canonical labeling of each public graph, beside sparse nauty, Traces and bliss. */
final class Labelers {
  private static final List<String> TOOLS = List.of("isocube", "Traces", "sparse nauty", "bliss");

  /** No graph should take longer than this many times the best peer, plus the slack. */
  private static final double FACTOR = 5;

  private static final double SLACK_SECONDS = 0.005;
  private static final double MILLISECONDS = 1000;
  private static final int WARM_UP_ROUNDS = 2;

  /** Smoke runs take the graphs that every peer was recorded to label within 10 ms. */
  private static final String EASY = "[0-9](\\.[0-9]*)?";

  private final Bench bench;
  private final double cap;
  private final double budget;
  private final Labeler labeler = new Labeler();

  @SuppressWarnings("ArrayRecordComponent")
  private record Case(String name, Path file, Adjacency graph, int[] colours, String order) {}

  private Labelers(Bench bench) {
    this.bench = bench;
    cap = bench.cap(0.25, 5, 5);
    budget = bench.profile().pick(0.0, 0.02, 0.15);
  }

  static void run(Bench bench) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (Map<String, String> row : bench.publicRows("graphs.tsv", "file", "order")) {
      List<String> recorded = Tsv.cells(row, "nauty_ms", "traces_ms", "bliss_ms");
      if (bench.profile() != Profile.SMOKE || recorded.stream().allMatch(t -> t.matches(EASY))) {
        Path file = bench.options().data.resolve("graphs").resolve(Tsv.cell(row, "file"));
        cases.add(read(file, Tsv.cell(row, "order")));
      }
    }
    if (!cases.isEmpty()) {
      new Labelers(bench).compare(cases);
    }
  }

  private static Case read(Path file, String order) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      GraphParser parser =
          new GraphParser(new Tokenizer(in, file.toString()), ParseOptions.plain(w -> {}));
      if (!parser.next()) {
        throw new IOException(file + ": there is no graph");
      }
      ColouredGraph graph = parser.graph();
      int[] colours = IntStream.range(0, graph.vertices()).map(graph::colour).toArray();
      String name = file.getFileName().toString().replace(".dimacs", "");
      return new Case(name, file, graph.edges(), colours, order);
    }
  }

  private void compare(List<Case> cases) throws IOException {
    NautyDriver driver = new NautyDriver(bench);
    if (!bench.command("bliss").isInstalled()) {
      bench.report().missing("`bliss`");
    }
    // Round by round, since each graph's new branches undo code that was compiled for the others.
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      for (Case graph : cases) {
        ours(graph, budget, 3 * budget);
      }
    }
    Table table =
        new Table(
            "Milliseconds. The target is 5 times the best peer plus 5 ms:",
            List.of("graph", "vertices"),
            TOOLS,
            List.of("times the best peer", "verdict"));
    Plot.Dots plot = new Plot.Dots("One canonical labeling; a time-out is at the cap", "ms");
    Map<String, List<Timing>> all = new LinkedHashMap<>();
    for (Case graph : cases) {
      List<Timing> times = measure(graph, driver);
      System.err.println("  " + graph.name + ": " + times);
      all.put(graph.name, times);
      for (int tool = 0; tool < TOOLS.size(); tool++) {
        if (times.get(tool).ran()) {
          plot.add(TOOLS.get(tool), graph.name, times.get(tool).seconds() * MILLISECONDS);
        }
      }
      List<Timing> shown = times.stream().map(time -> time.times(MILLISECONDS)).toList();
      List<Object> judged = hasPeer(times) ? List.of(ratio(times), verdict(times)) : List.of();
      table.row(graph.name, graph.graph.vertices(), shown, judged);
    }
    bench.report().table("labeler-summary", summary(all));
    bench.report().table("labeler", table);
    bench.report().plot("labeler", plot);
  }

  private Timing ours(Case graph, double repeatFor, double limit) throws IOException {
    return Repeats.median(
        repeatFor,
        limit,
        overdue -> {
          labeler.setCancelled(overdue);
          labeler.setGraph(graph.graph);
          labeler.canonicalise(graph.colours);
        });
  }

  private List<Timing> measure(Case graph, NautyDriver driver) throws IOException {
    ours(graph, 2 * budget, 3 * budget);
    Timing ours = ours(graph, budget, cap);
    if (ours.done() && !graph.order.equals("unknown")) {
      bench.report().expect("the order of " + graph.name, graph.order, labeler.order());
    }
    List<Timing> times = new ArrayList<>(List.of(ours));
    driver.setGraph(graph.graph, graph.colours);
    for (String tool : List.of("traces", "nauty")) {
      NautyDriver.Labeled peer = driver.label(tool, budget, cap);
      times.add(peer.time());
      if (ours.done() && peer.time().done()) {
        double digits = IntStream.of(labeler.orderFactors()).mapToDouble(Math::log10).sum();
        if (Math.abs(digits - peer.digits()) > 1e-6) {
          bench.report().fail(tool + " finds another order for " + graph.name);
        }
      }
    }
    Command bliss = bench.command("bliss -can -v=0", graph.file).discardingOutput();
    times.add(Repeats.median(budget / 3, () -> bliss.run(cap).time()));
    return times;
  }

  private static boolean hasPeer(List<Timing> times) {
    return times.stream().skip(1).anyMatch(Timing::ran);
  }

  private static double bestPeer(List<Timing> times) {
    return times.stream().skip(1).filter(Timing::ran).mapToDouble(Timing::seconds).min().orElse(0);
  }

  private static double ratio(List<Timing> times) {
    return times.get(0).seconds() / bestPeer(times);
  }

  private static String verdict(List<Timing> times) {
    return times.get(0).verdict(FACTOR * bestPeer(times) + SLACK_SECONDS);
  }

  private Table summary(Map<String, List<Timing>> all) {
    Table table =
        new Table(
            "A time-out counts as the cap, " + Table.plain(cap) + " s:",
            List.of("over " + all.size() + " graphs", "figure", "target", "verdict"));
    for (int tool = 1; tool < TOOLS.size(); tool++) {
      int peer = tool;
      all.values().stream()
          .filter(times -> times.get(peer).ran())
          .mapToDouble(times -> Math.log(times.get(0).seconds() / times.get(peer).seconds()))
          .average()
          .ifPresent(
              log ->
                  table.row(
                      "geometric mean of isocube / " + TOOLS.get(peer),
                      Math.exp(log),
                      peer == 1 ? List.of(1, Results.verdict(log <= 0)) : List.of()));
    }
    if (all.values().stream().allMatch(Labelers::hasPeer)) {
      Map.Entry<String, List<Timing>> worst =
          Collections.max(all.entrySet(), Comparator.comparingDouble(e -> ratio(e.getValue())));
      table.row("worst ratio to the best peer, on " + worst.getKey(), ratio(worst.getValue()));
      long slow =
          all.values().stream().filter(t -> verdict(t).equals(Results.verdict(false))).count();
      table.row(
          "graphs above 5 times the best peer plus 5 ms", slow, 0, Results.verdict(slow == 0));
    }
    return table;
  }
}
