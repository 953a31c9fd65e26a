package org.isocube.bench.sections;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Profile;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.inputs.Problems;
import org.isocube.bench.report.Plot;
import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;
import org.isocube.mpi.protocol.Layout;
import org.isocube.mpi.simulation.Simulation;
import org.isocube.run.Mode;

/** The paper's figure: speedup and reserved time against cores, measured and then simulated. */
final class Scaling {
  private static final int PAPER_CORES = 96;
  private static final int MOST_CORES = 1024;
  private static final String KINDS = " (lines: simulated; marks: measured)";
  private static final double EFFICIENCY = 0.8;

  private record Problem(String words, boolean levels, long classes) {
    String flags() {
      return (words.startsWith("graphs") ? "-ng" : "") + (levels ? " --levels" : "") + " --count";
    }
  }

  private final Bench bench;
  private final List<Integer> simulated;
  private final Table speedups;
  private final Table measured =
      new Table(
          "Measured, whole process, and the simulation's prediction for the same run:",
          List.of("experiment", "cores", "seconds", "speedup", "predicted seconds"),
          "measured / predicted");
  private final Table targets =
      new Table("Simulated efficiency:", "experiment", "cores", "efficiency", "target", "verdict");
  private final Table points =
      new Table("", "experiment", "kind", "cores", "seconds", "speedup", "reserved seconds");
  private final Plot.Curves speedup =
      new Plot.Curves("Speedup" + KINDS, "cores", true, "times one core");
  private final Plot.Curves reserved =
      new Plot.Curves(
          "Total reserved time" + KINDS, "cores", true, "seconds, summed over the cores");
  private final boolean hasMpi;

  private Scaling(Bench bench) throws IOException {
    this.bench = bench;
    hasMpi = bench.hasMpi();
    List<Integer> many = List.of(2, 4, 8, 24, 48, PAPER_CORES, 256, MOST_CORES);
    simulated = bench.profile().pick(List.of(2, 8), List.of(2, 8, PAPER_CORES, MOST_CORES), many);
    speedups =
        new Table(
            "Simulated speedup, by the number of cores. " + Simulator.assumptions(),
            "experiment",
            simulated);
  }

  static void run(Bench bench) throws IOException {
    new Scaling(bench).run();
  }

  private void run() throws IOException {
    Profile profile = bench.profile();
    Problem ramsey =
        profile.pick(
            new Problem("ramsey 3 3 6 15", true, 156),
            new Problem("ramsey 4 4 18 21", true, 910),
            new Problem("ramsey 4 4 18 33", true, 1050));
    experiment(ramsey, record(ramsey), "`" + ramsey.words + " --levels`, master", Mode.MASTER, 0);

    // The paper splits after three rows of the adjacency matrix: at 21 for 9 vertices.
    int n = profile.pick(5, 7, 8, 9);
    int split = 3 * n - 6;
    Problem levels = new Problem("graphs " + n, true, Listing.GRAPHS.get(n));
    Simulator simulator = record(levels);
    String name = "`graphs " + n + " --levels`, ";
    experiment(levels, simulator, name + "master", Mode.MASTER, 0);
    experiment(levels, simulator, name + "hierarchical, t = " + split, Mode.HIERARCHICAL, split);

    n = profile.pick(6, 9, 10);
    Problem planned = new Problem("graphs " + n, false, Listing.GRAPHS.get(n));
    simulator = record(planned);
    name = "`graphs " + n + "`, ";
    experiment(planned, simulator, name + "dynamic", Mode.DYNAMIC, 0);
    threads(planned, name + "threads");
    target(simulator, name + "dynamic", PAPER_CORES);

    // Only a larger tree has enough work for a thousand cores.
    n++;
    Problem larger = new Problem("graphs " + n, false, Listing.GRAPHS.get(n));
    System.err.println("  recording " + larger.words);
    simulator = Simulator.ofOneWalk(Problems.tree(larger.words, false));
    name = "`graphs " + n + "`, dynamic";
    simulate(larger, simulator, name, Mode.DYNAMIC, 0);
    target(simulator, name, MOST_CORES);
    bench.report().table("scaling-targets", targets);
    simulated.forEach(cores -> speedup.line("perfect", cores, cores));
    bench.report().table("scaling-measured", measured);
    bench.report().table("scaling-simulated", speedups);
    bench.report().data("scaling", points);
    bench.report().plot("speedup", speedup);
    bench.report().plot("reserved-time", reserved);
  }

  private static Simulator record(Problem problem) throws IOException {
    System.err.println("  recording " + problem.words);
    return Simulator.ofTwoWalks(Problems.tree(problem.words, problem.levels));
  }

  /** Powers of two, and the limit itself. */
  static List<Integer> upTo(int most) {
    return IntStream.concat(IntStream.iterate(1, n -> n < most, n -> 2 * n), IntStream.of(most))
        .boxed()
        .toList();
  }

  private void experiment(Problem problem, Simulator simulator, String name, Mode mode, int split)
      throws IOException {
    simulate(problem, simulator, name, mode, split);
    String flags =
        "--mode "
            + mode.name().toLowerCase(Locale.ROOT)
            + (split > 0 ? " --split-level " + split : "");
    Timing one = Timing.MISSING;
    double fixed = 0;
    for (int ranks : hasMpi ? upTo(bench.options().ranks) : List.<Integer>of()) {
      Timing time = time(problem, name, bench.mpi(ranks, flags));
      double search = simulator.run(new Layout(mode, ranks, split)).nanos() / 1e9;
      if (ranks == 1) {
        one = time;
        // Start-up, planning and warm-up are not simulated, so one rank's run gives their sum.
        fixed = time.seconds() - search;
      }
      Timing predicted = new Timing(one.state(), fixed + search);
      List<Object> check = ranks == 1 ? List.of() : List.of(predicted, time.over(predicted));
      measured(name, ranks, one, time, check);
    }
  }

  private void threads(Problem problem, String name) throws IOException {
    Timing one = Timing.MISSING;
    for (int threads : upTo(Runtime.getRuntime().availableProcessors())) {
      Timing time = time(problem, name, bench.isocube("--threads", threads));
      one = threads == 1 ? time : one;
      measured(name, threads, one, time, List.of());
    }
  }

  private Timing time(Problem problem, String name, Command command) throws IOException {
    command.with(problem.flags(), bench.problem(problem.words));
    return bench.count(name, problem.classes, command, bench.cap(20, 60, 3600)).time();
  }

  private void measured(String name, int cores, Timing one, Timing time, List<Object> check) {
    measured.row(name, cores, time, one.over(time), check);
    if (one.done() && time.done()) {
      point(name, false, cores, time.seconds(), one.seconds() / time.seconds());
    }
  }

  private void simulate(Problem problem, Simulator simulator, String name, Mode mode, int split)
      throws IOException {
    List<Double> row = new ArrayList<>();
    for (int cores : simulated) {
      Simulation.Result result = simulator.run(new Layout(mode, cores, split));
      bench
          .report()
          .expect(name + ", simulated", problem.classes, result.outcome().tally().results());
      row.add(result.speedup());
      point(name, true, cores, result.nanos() / 1e9, result.speedup());
    }
    System.err.println("  " + name + ": simulated");
    speedups.row(name, row);
  }

  private void point(String name, boolean isSimulated, int cores, double seconds, double factor) {
    String kind = isSimulated ? "simulated" : "measured";
    String subject = name.replace("`", "");
    points.row(name, kind, cores, seconds, factor, cores * seconds);
    if (isSimulated) {
      speedup.line(subject, cores, factor);
      reserved.line(subject, cores, cores * seconds);
    } else {
      speedup.mark(subject, cores, factor);
      reserved.mark(subject, cores, cores * seconds);
    }
  }

  private void target(Simulator simulator, String name, int cores) throws IOException {
    double efficiency = simulator.run(new Layout(Mode.DYNAMIC, cores, 0)).efficiency();
    List<Object> target = List.of(EFFICIENCY, Results.verdict(efficiency >= EFFICIENCY));
    targets.row(name, cores, efficiency, bench.profile().isIn("full-long") ? target : List.of());
  }
}
