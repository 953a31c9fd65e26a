package org.isocube.cli.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.isocube.input.ProblemReader.Layout;
import org.isocube.input.Source;
import org.isocube.job.Log;
import org.isocube.job.Selection;
import org.isocube.job.Settings;
import org.isocube.output.Destination;
import org.isocube.output.Json;
import org.isocube.output.Printer;
import org.isocube.run.Mode;
import org.isocube.run.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that the main job shares with {@code solve} and {@code classify}, as a mixin. */
public final class JobOptions {
  @Parameters(arity = "0..1", paramLabel = "FILE", hidden = true)
  @Nullable Path positional;

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "the input")
  @Nullable Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "the output")
  @Nullable Path output;

  @Option(
      names = {"-g", "--graph"},
      description = "input has a graph")
  boolean graph;

  @Option(
      names = {"-n", "--no-cnf"},
      description = "...and no CNF")
  boolean noCnf;

  @Option(names = "--lenient", description = "accept wrong counts")
  boolean lenient;

  @Option(
      names = {"-p", "--prefix"},
      paramLabel = "V...",
      parameterConsumer = SelectionConsumer.class,
      description = "4 7, 1-33 or all")
  @Nullable Selection prefix;

  @Option(
      names = {"-l", "--length"},
      paramLabel = "K",
      description = "extend the prefix")
  @Nullable Integer length;

  @Option(
      names = {"-t", "--threshold"},
      paramLabel = "N",
      description = "stop at order N")
  @Nullable Long threshold;

  @Option(names = "--levels", description = "one variable a step")
  boolean levels;

  @Option(names = "--value-symmetry", description = "negate variables too")
  boolean valueSymmetry;

  @Option(names = "--recover", description = "see through gates")
  boolean recover;

  @Option(names = "--prune", description = "drop refuted cubes")
  boolean prune;

  @Option(names = "--check", description = "verify the orbit sum")
  boolean check;

  @Option(names = "--threads", paramLabel = "N", description = "default: all cores")
  @Nullable Integer threads;

  @Option(names = "--shard", paramLabel = "I/N", description = "part I (from 0) of N")
  @Nullable String shard;

  @Option(names = "--checkpoint", paramLabel = "PATH", description = "save and resume")
  @Nullable Path checkpoint;

  @Option(names = "--checkpoint-every", paramLabel = "S", description = "in seconds")
  @Nullable Double checkpointEvery;

  @Option(names = "--mode", paramLabel = "M", description = "MPI: docs/cluster.md")
  @Nullable Mode mode;

  @Option(names = "--split-level", paramLabel = "T", description = "for hierarchical mode")
  @Nullable Integer splitLevel;

  @Option(names = "--stats", paramLabel = "FILE", description = "counts, times: JSON")
  @Nullable Path stats;

  @Option(
      names = {"-v", "--verbose"},
      description = "show group and plan")
  boolean verbose;

  @Option(
      names = {"-q", "--quiet"},
      description = "no progress, summary")
  boolean quiet;

  /** Set by {@link Launcher} under MPI. */
  @Nullable Cluster cluster;

  /** Checks the options against each other, and returns them as settings. */
  public Settings settings(Log log) {
    require(file == null || positional == null, "give one input, as FILE or with -f");
    require(graph || !noCnf, "-n needs -g: without a CNF the input must have a graph");
    require(!(prune && noCnf), "--prune needs a CNF, and -n says that there is none");
    require(
        !(recover && graph), "--recover builds a graph from the CNF, so it does not go with -g");
    require(length == null || length >= 0, "-l must not be negative");
    require(threshold == null || threshold >= 0, "-t must not be negative");
    Settings settings = new Settings();
    settings.log = log;
    settings.layout = noCnf ? Layout.GRAPH : graph ? Layout.CNF_AND_GRAPH : Layout.CNF;
    settings.lenient = lenient;
    settings.prefix = prefix;
    settings.length = length == null ? Settings.UNSET : length;
    settings.threshold = threshold == null ? Settings.UNSET : threshold;
    settings.levels = levels;
    settings.valueSymmetry = valueSymmetry;
    settings.recover = recover;
    settings.prune = prune;
    settings.check = check;
    schedule(settings);
    requireDistinctFiles();
    return settings;
  }

  private void schedule(Settings settings) {
    require(
        cluster != null || (mode == null && splitLevel == null),
        "--mode and --split-level are for runs under MPI, with isocube-mpi");
    require(
        splitLevel == null || mode == Mode.HIERARCHICAL, "--split-level needs --mode hierarchical");
    require(splitLevel == null || splitLevel >= 0, "--split-level must not be negative");
    if (cluster != null) {
      settings.runner = cluster.runner(mode == null ? Mode.DYNAMIC : mode, splitLevel);
      settings.threads = cluster.threads();
    }
    if (threads != null) {
      require(
          threads >= 1 && threads <= Settings.MAX_THREADS,
          "--threads must be from 1 to " + Settings.MAX_THREADS);
      settings.threads = threads;
    }
    if (shard != null) {
      try {
        settings.shard = Shard.parse(shard);
      } catch (IllegalArgumentException e) {
        throw new UsageException("--shard: " + e.getMessage());
      }
    }
    settings.checkpoint = checkpoint;
    if (checkpointEvery != null) {
      require(checkpoint != null, "--checkpoint-every needs --checkpoint");
      require(checkpointEvery > 0, "--checkpoint-every must be a positive number of seconds");
      settings.checkpointInterval = Duration.ofNanos((long) (Math.min(checkpointEvery, 1e9) * 1e9));
    }
  }

  /** The output may replace the input, as that is read first; nothing else may replace a file. */
  private void requireDistinctFiles() {
    Path input = input();
    require(!same(stats, input) && !same(stats, output), "--stats needs a file of its own");
    require(
        !same(checkpoint, input) && !same(checkpoint, output) && !same(checkpoint, stats),
        "--checkpoint needs a file of its own");
  }

  private static boolean same(@Nullable Path a, @Nullable Path b) {
    if (a == null || b == null || a.toString().equals("-")) {
      return false;
    }
    try {
      return Files.exists(a)
          ? Files.isRegularFile(a) && Files.isSameFile(a, b)
          : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    } catch (IOException e) {
      return false;
    }
  }

  /** The log and the progress bar. Close it before the command returns. */
  public Reporter reporter(Streams streams) {
    return new Reporter(streams, verbose, quiet);
  }

  /** The input as it was named, if it was. */
  public @Nullable Path input() {
    return file != null ? file : positional;
  }

  public Source source(Streams streams) {
    Source source = BaseCommand.source(input(), streams);
    return cluster == null ? source : cluster.share(source);
  }

  public Destination output(Streams streams) throws IOException {
    return destination(output, streams);
  }

  /**
   * The file of {@code --stats}, or null. Open it before the run, so that a bad name fails early.
   */
  public @Nullable Destination stats(Streams streams) throws IOException {
    return stats == null ? null : destination(stats, streams);
  }

  private Destination destination(@Nullable Path path, Streams streams) throws IOException {
    return BaseCommand.destination(cluster == null || cluster.leads() ? path : null, streams);
  }

  /** Writes and commits the statistics. */
  public static void write(Map<String, Object> statistics, Destination stats) throws IOException {
    stats.stream().write(Printer.encode(Json.of(statistics) + "\n"));
    stats.commit();
  }

  /** Fails with exit status 2 unless the condition holds. */
  public static void require(boolean condition, String cause) {
    if (!condition) {
      throw new UsageException(cause);
    }
  }
}
