package org.isocube.bench.sections;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.report.Table;
import org.isocube.clause.Cnf;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;

/** Reading a random 3-CNF and building its graph, in this process. */
final class Reading {
  private static final int CLAUSES_PER_VARIABLE = 4;

  private Reading() {}

  static void run(Bench bench) throws IOException {
    int least = bench.profile().pick(1000, 100_000, 1_000_000);
    Table table =
        new Table(
            "Close to linear: growth at most 1.5 times that of the clauses:",
            List.of("clauses", "seconds", "of which reading", "allocated MB"),
            List.of("growth of time", "growth of memory", "verdict"));
    // Warms up, or the smallest size would carry the compiler's time and flatter the growth.
    Cost first = measure(bench, least).whole;
    for (int factor : List.of(1, 3, 10)) {
      Measured next = measure(bench, factor * least);
      first = factor == 1 ? next.whole : first;
      List<Object> growth = factor == 1 ? List.of() : next.whole.growthFrom(first, factor);
      table.row(factor * least, next.whole.time(), next.reading, next.whole.megabytes(), growth);
      if (!next.whole.time().done()) {
        break;
      }
    }
    bench.report().table("reading", table);
  }

  private record Measured(Cost whole, double reading) {}

  private static Measured measure(Bench bench, int clauses) throws IOException {
    Path file = write(bench.scratch().resolve("formula"), clauses);
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long bytes = threads.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    Cnf cnf = Objects.requireNonNull(ProblemReader.read(Source.of(file)).cnf());
    double reading = (System.nanoTime() - start) / 1e9;
    Problem problem = CnfGraph.problem(cnf, false);
    Timing time = Timing.of((System.nanoTime() - start) / 1e9, bench.cap(20, 60, 600));
    double megabytes = (threads.getCurrentThreadAllocatedBytes() - bytes) / Math.pow(2, 20);
    bench.report().expect("clauses", clauses, cnf.clauses());
    bench.report().expect("variables", clauses / CLAUSES_PER_VARIABLE, problem.graph().variables());
    return new Measured(new Cost(time, megabytes), reading);
  }

  private static Path write(Path file, int clauses) throws IOException {
    int variables = clauses / CLAUSES_PER_VARIABLE;
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("p cnf " + variables + " " + clauses + "\n");
      for (int literal = 0; literal < 3 * clauses; literal++) {
        out.write((random.nextBoolean() ? "-" : "") + (1 + random.nextInt(variables)));
        out.write(literal % 3 == 2 ? " 0\n" : " ");
      }
    }
    return file;
  }
}
