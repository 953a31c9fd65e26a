package org.isocube.cli.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.isocube.Input;
import org.isocube.Task;
import org.isocube.input.Source;
import org.isocube.output.Destination;
import org.isocube.output.Printer;
import org.isocube.run.Checkpointing;
import org.isocube.run.ChosenRunner;
import org.isocube.run.Mode;
import org.isocube.run.RunOptions;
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
      names = "--object",
      paramLabel = "KIND",
      description = "name the variables: graph:N, digraph:N, matrix:RxC, table:N")
  @Nullable String object;

  @Option(
      names = {"-p", "--prefix"},
      paramLabel = "V...",
      parameterConsumer = SelectionConsumer.class,
      description = "4 7, 1-33 or all")
  @Nullable String prefix;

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

  /**
   * A command's own part of a run.
   *
   * @param <T> its task
   */
  public interface Work<T> {
    /** Runs the task, commits the output, tells the report, and returns the exit status. */
    int run(T task, Destination output, Reporter reporter) throws IOException;
  }

  /**
   * Opens the files, gives a new task the shared options, has it run, and writes its statistics.
   */
  public <T extends Task<T>> int run(Streams streams, Function<Input, T> kind, Work<T> work)
      throws IOException {
    validate();
    Shard part = shard();
    // The outputs come first, so that a bad name fails before a long run.
    try (Reporter reporter = new Reporter(streams, verbose, quiet);
        Destination out = destination(output, reporter.streams());
        Destination json = stats == null ? null : destination(stats, reporter.streams())) {
      Source source = source(streams);
      try (InputStream in = source.raw().open()) {
        T task = kind.apply(describe(Input.of(source.name(), in)));
        task.levels(levels).valueSymmetry(valueSymmetry).recover(recover).prune(prune).check(check);
        schedule(task.shard(part.index(), part.count()));
        reporter.listenTo(task);
        int status = work.run(task, out, reporter);
        if (json != null) {
          json.stream().write(Printer.encode(task.report().toJson() + "\n"));
          json.commit();
        }
        return status;
      } finally {
        ChosenRunner.set(null);
      }
    }
  }

  /** Hands -p, -l and -t, where they are given, to a task that takes them. */
  public void prefixTo(Consumer<String> list, IntConsumer variables, LongConsumer order) {
    if (prefix != null) {
      list.accept(prefix);
    }
    if (length != null) {
      variables.accept(length);
    }
    if (threshold != null) {
      order.accept(threshold);
    }
  }

  public boolean hasPrefixOption() {
    return prefix != null || length != null || threshold != null;
  }

  public boolean hasLength() {
    return length != null;
  }

  public boolean hasCnf() {
    return !noCnf;
  }

  private Input describe(Input bare) {
    Input input = (lenient ? bare.lenient() : bare).expecting(!noCnf, graph);
    try {
      return object == null ? input : input.object(object);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--object: " + e.getMessage());
    }
  }

  private void schedule(Task<?> task) {
    if (cluster != null) {
      ChosenRunner.set(cluster.runner(mode == null ? Mode.DYNAMIC : mode, splitLevel));
      task.threads(cluster.threads());
    }
    if (threads != null) {
      task.threads(threads);
    }
    if (checkpoint != null) {
      task.checkpoint(
          checkpoint,
          checkpointEvery == null ? Checkpointing.DEFAULT_INTERVAL : duration(checkpointEvery));
    }
  }

  /** A positive number of seconds. */
  public static Duration duration(double seconds) {
    return Duration.ofNanos(Math.max(1, (long) (Math.min(seconds, 1e9) * 1e9)));
  }

  /** Checks the options against each other, in the words of the command line. */
  private void validate() {
    require(file == null || positional == null, "give one input, as FILE or with -f");
    require(graph || !noCnf, "-n needs -g: without a CNF the input must have a graph");
    require(!(prune && noCnf), "--prune needs a CNF, and -n says that there is none");
    require(
        !(recover && graph), "--recover builds a graph from the CNF, so it does not go with -g");
    require(object == null || !noCnf, "--object names the variables of a CNF, and -n has none");
    describe(Input.ofText(""));
    require(length == null || length >= 0, "-l must not be negative");
    require(threshold == null || threshold >= 0, "-t must not be negative");
    require(
        cluster != null || (mode == null && splitLevel == null),
        "--mode and --split-level are for runs under MPI, with isocube-mpi");
    require(
        splitLevel == null || mode == Mode.HIERARCHICAL, "--split-level needs --mode hierarchical");
    require(splitLevel == null || splitLevel >= 0, "--split-level must not be negative");
    require(
        threads == null || (threads >= 1 && threads <= RunOptions.MAX_THREADS),
        "--threads must be from 1 to " + RunOptions.MAX_THREADS);
    if (checkpointEvery != null) {
      require(checkpoint != null, "--checkpoint-every needs --checkpoint");
      require(checkpointEvery > 0, "--checkpoint-every must be a positive number of seconds");
    }
    requireDistinctFiles();
  }

  private Shard shard() {
    try {
      return shard == null ? Shard.WHOLE : Shard.parse(shard);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--shard: " + e.getMessage());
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

  /** For an option whose file is written by one whole run in one process. */
  public void requireOwnFileAndProcess(String option, Path path) {
    require(
        !path.toString().equals("-")
            && !same(path, input())
            && !same(path, output)
            && !same(path, stats),
        option + " needs a file of its own");
    String cause = option + " needs one whole run in one process, so it does not go with ";
    require(shard().isWhole(), cause + "--shard");
    require(checkpoint == null, cause + "--checkpoint");
    require(cluster == null, cause + "MPI");
  }

  /** Whether two names, where both are given, are of one regular file, existing or not. */
  public static boolean same(@Nullable Path a, @Nullable Path b) {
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

  /** The input as it was named, if it was. */
  public @Nullable Path input() {
    return file != null ? file : positional;
  }

  /** A further input. Under MPI every rank must ask for these in one order, before the run. */
  Input secondInput(String option, Path path) throws IOException {
    require(
        !path.toString().equals("-") && !same(stats, path) && !same(checkpoint, path),
        option + " needs a file of its own");
    Input input =
        cluster == null
            ? Input.of(path)
            : Input.of(path.toString(), cluster.shareAnother(Source.of(path)));
    return lenient ? input.lenient() : input;
  }

  private Source source(Streams streams) {
    Source source = BaseCommand.source(input(), streams);
    return cluster == null ? source : cluster.share(source);
  }

  private Destination destination(@Nullable Path path, Streams streams) throws IOException {
    return BaseCommand.destination(cluster == null || cluster.leads() ? path : null, streams);
  }

  /** Fails with exit status 2 unless the condition holds. */
  public static void require(boolean condition, String cause) {
    if (!condition) {
      throw new UsageException(cause);
    }
  }
}
