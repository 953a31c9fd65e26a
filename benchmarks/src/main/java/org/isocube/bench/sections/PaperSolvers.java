package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Command.Result;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.inputs.Problems;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Table;

/** The paper's tables on tensor rank, clique colouring and the worth of an auxiliary graph. */
final class PaperSolvers {
  private final Bench bench;
  private final Solvers solvers;
  private final double cap;

  /** Peers that ran into the cap, with the s and t of that clique colouring. */
  private final Set<List<Object>> beaten = new HashSet<>();

  private final Table preprocessing =
      new Table(
          "Seconds to write the cubes of the paper's prefix as iCNF, on one thread:",
          List.of("instance", "cubes", "with the graph", "without"),
          List.of("paper: with the graph", "paper: without"));

  private PaperSolvers(Bench bench) throws IOException {
    this.bench = bench;
    solvers = new Solvers(bench);
    cap = bench.cap(2, 15, 600);
  }

  static void run(Bench bench) throws IOException {
    PaperSolvers tables = new PaperSolvers(bench);
    tables.family("tensor", "Tensor rank");
    tables.family("ccp", "Clique colouring");
    bench.report().table("paper-preprocessing", tables.preprocessing);
  }

  private void family(String family, String title) throws IOException {
    Table table =
        new Table(
            title + ", in seconds. The paper's figures are from other hardware and solvers:",
            List.of("instance", "answer", "`solve` with the graph", "`solve` without"),
            solvers.peerNames(),
            List.of("paper: solver alone", "paper: BreakID", "paper: `reduce`"));
    for (Map<String, String> row : bench.rows(family)) {
      String words = Tsv.cell(row, "problem");
      solvers.answered(words, Tsv.cell(row, "answer"));
      Path bare = bench.problem(words + " --bare");
      Timing with = solvers.ours(words, withoutPrefix(words + " graph"), "-g", cap);
      Timing without = solvers.ours(words, bare, "", cap);
      List<Timing> peers = peers(words, bare);
      table.row(
          List.of("`" + words + "`", solvers.answer(words), with, without),
          peers,
          Tsv.cells(row, "raw", "breakid", "reduce"));
      preprocess(words, row);
    }
    bench.report().table("paper-" + family, table);
  }

  /** Left to itself, {@code solve} chooses a better prefix than the file's. */
  private Path withoutPrefix(String words) throws IOException {
    String text = Problems.text(words);
    return Files.writeString(
        bench.scratch().resolve("graph"), text.substring(0, text.indexOf("p prefix")));
  }

  /** A peer that fails on a clique colouring is not run on those that only have more vertices. */
  private List<Timing> peers(String words, Path file) throws IOException {
    List<Timing> times = new ArrayList<>();
    for (int peer = 0; peer < solvers.peerNames().size(); peer++) {
      List<Object> key = List.of(peer, words.replaceFirst("^ccp \\d+", ""));
      times.add(
          beaten.contains(key)
              ? Timing.SKIPPED
              : solvers.peer(peer, words, file, bench.cap(1, 3, 600)));
      if (times.get(peer).state() == Timing.State.CAPPED) {
        beaten.add(key);
      }
    }
    return times;
  }

  private void preprocess(String words, Map<String, String> row) throws IOException {
    Cubes with = cubes(words + " graph", "-g");
    // The clauses of a tensor hide its symmetry; those of a clique colouring do not.
    Cubes without = cubes(words, words.startsWith("tensor") ? "--recover" : "");
    if (with.time.done() && without.time.done() && words.startsWith("ccp")) {
      bench.report().expect("cubes of " + words, with.count, without.count);
    }
    preprocessing.row(
        List.of("`" + words + "`", with.time.done() ? (Object) with.count : ""),
        List.of(with.time, without.time),
        Tsv.cells(row, "prep_graph", "prep_bare"));
  }

  private record Cubes(Timing time, long count) {}

  private Cubes cubes(String words, String flags) throws IOException {
    Command command = bench.isocube("-i --threads 1", flags, bench.problem(words));
    Result result = bench.run("cubes of " + words, command, cap);
    return new Cubes(result.time(), result.out().lines().filter(l -> l.startsWith("a ")).count());
  }
}
