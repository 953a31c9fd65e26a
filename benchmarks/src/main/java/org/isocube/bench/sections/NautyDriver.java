package org.isocube.bench.sections;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command.Result;
import org.isocube.bench.harness.Timing;
import org.isocube.canon.graph.Adjacency;

/** Sparse nauty and Traces, timed by {@code driver.c}, which is compiled for each run. */
final class NautyDriver {
  private static final double BUILD_CAP = 120;

  /** What the driver may take beyond its calls, to start and read. */
  private static final double SLACK_SECONDS = 0.2;

  /** A median time, and the decimal logarithm of the group's order if the run ended. */
  record Labeled(Timing time, double digits) {}

  private final Bench bench;
  private final Path program;
  private final Path input;

  /** Reports it, if the driver cannot be built. */
  NautyDriver(Bench bench) throws IOException {
    this.bench = bench;
    program = bench.scratch().resolve("driver");
    input = bench.scratch().resolve("driver.in");
    Path source = bench.scratch().resolve("driver.c");
    try (InputStream text = NautyDriver.class.getResourceAsStream("driver.c")) {
      Files.copy(text, source);
      String flags = bench.command("pkg-config --cflags --libs nauty").run(BUILD_CAP).out();
      bench.command("gcc -O2 -o", program, source, flags, "-lm").run(BUILD_CAP);
    } catch (IOException e) {
      System.err.println("reproduce: " + e.getMessage());
    }
    if (!Files.exists(program)) {
      bench.report().missing("nauty and Traces, which need gcc, pkg-config and libnauty2-dev");
    }
  }

  void setGraph(Adjacency graph, int[] colours) throws IOException {
    int n = graph.vertices();
    StringBuilder text = new StringBuilder(n + " " + graph.arcs());
    for (int v = 0; v < n; v++) {
      text.append('\n').append(graph.degree(v));
      for (int i = 0; i < graph.degree(v); i++) {
        text.append(' ').append(graph.neighbour(v, i));
      }
    }
    int[] order = IntStream.range(0, n).toArray();
    IntArrays.stableSort(order, (u, v) -> Integer.compare(colours[u], colours[v]));
    for (int i = 0; i < n; i++) {
      boolean goesOn = i + 1 < n && colours[order[i]] == colours[order[i + 1]];
      text.append('\n').append(order[i]).append(goesOn ? " 1" : " 0");
    }
    Files.writeString(input, text);
  }

  /** The tool is {@code nauty} or {@code traces}. */
  Labeled label(String tool, double budget, double cap) throws IOException {
    Result result = bench.command(program, tool, input, budget).run(cap + budget + SLACK_SECONDS);
    if (!result.time().done()) {
      return new Labeled(result.time().ran() ? Timing.of(cap, cap) : Timing.MISSING, 0);
    }
    String[] words = result.out().strip().split(" ", -1);
    return new Labeled(Timing.of(Double.parseDouble(words[0]), cap), Double.parseDouble(words[1]));
  }
}
