package org.isocube.bench.sections;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Profile;
import org.isocube.bench.jmh.LabelerBenchmark;
import org.isocube.bench.report.Table;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Every JMH benchmark, with its allocation. */
final class Microbenchmarks {
  private Microbenchmarks() {}

  static void run(Bench bench) throws IOException {
    Profile profile = bench.profile();
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(LabelerBenchmark.class.getPackageName())
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (profile.isIn("smoke-quick")) {
      // Not forked and hardly warm: enough to check the counts, and no more.
      TimeValue time = TimeValue.milliseconds(profile.pick(1, 200));
      options.forks(0).warmupIterations(profile.pick(0, 1)).warmupTime(time);
      options.measurementIterations(1).measurementTime(time);
    } else if (profile == Profile.LONG) {
      options.forks(5);
    }
    if (profile == Profile.SMOKE) {
      options.param("problem", "graphs 6");
    }
    int cores = Runtime.getRuntime().availableProcessors();
    options.param(
        "threads", Scaling.upTo(cores).stream().map(String::valueOf).toArray(String[]::new));
    options.timeout(TimeValue.seconds((long) Math.ceil(bench.cap(60, 60, 600))));
    Table table =
        new Table(
            "For one operation:", "benchmark", "microseconds", "deviation", "bytes allocated");
    try {
      for (RunResult result : new Runner(options.build()).run()) {
        Statistics times = result.getPrimaryResult().getStatistics();
        table.row(
            name(result.getParams()),
            times.getMean(),
            times.getN() > 1 ? (Object) times.getStandardDeviation() : "",
            Math.round(
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore()));
      }
    } catch (RunnerException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IOException(e.getMessage() + ": " + List.of(cause.getSuppressed()), e);
    }
    bench.report().table("jmh", table);
  }

  private static String name(BenchmarkParams run) {
    String method = run.getBenchmark().substring(run.getBenchmark().lastIndexOf('.') + 1);
    return run.getParamsKeys().stream()
        .map(key -> key + " = " + run.getParam(key))
        .collect(Collectors.joining(", ", "`" + method + "`: ", ""));
  }
}
