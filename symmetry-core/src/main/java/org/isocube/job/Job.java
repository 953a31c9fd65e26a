package org.isocube.job;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.isocube.canon.text.TextException;
import org.isocube.clause.Cnf;
import org.isocube.input.ProblemFile;
import org.isocube.input.ProblemReader;
import org.isocube.input.Selection;
import org.isocube.input.Source;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.names.NameGraph;
import org.isocube.names.Names;
import org.isocube.names.ObjectKind;
import org.isocube.run.Checkpointing;
import org.isocube.run.ChosenRunner;
import org.isocube.run.Delivery;
import org.isocube.run.Digest;
import org.isocube.run.Outcome;
import org.isocube.run.RunOptions;
import org.isocube.run.Sink;
import org.isocube.run.StoredPlan;
import org.isocube.run.Tally;
import org.isocube.structure.Hints;
import org.isocube.tree.Tree;
import org.jspecify.annotations.Nullable;

/** An input that has been read, and the steps that every command on it shares. */
public final class Job {
  private final Settings settings;
  private final ProblemFile file;
  private final String inputDigest;
  private final Stopwatch stopwatch;
  private final Statistics statistics;
  private final @Nullable StoredPlan resumed;
  private @Nullable Names names;
  private boolean namesRead;

  private Job(Settings settings, ProblemFile file, String inputDigest, Stopwatch stopwatch)
      throws IOException {
    resumed =
        settings.checkpoint == null ? null : ChosenRunner.get().storedPlan(settings.checkpoint);
    this.settings = settings;
    this.file = file;
    this.inputDigest = inputDigest;
    this.stopwatch = stopwatch;
    statistics = new Statistics(file.source(), settings, stopwatch);
    if (followsFirstRules() && file.annotations().forgetNewLines()) {
      settings.log.warning(
          "isocube: warning: this run goes on as release 0.1.0 began it, which took names and 'c ind'"
              + " lines for comments; to use them, start again with a new checkpoint");
    }
    if (settings.length != Settings.UNSET
        && settings.threshold == Settings.UNSET
        && threshold() > 0) {
      settings.log.warning(
          "isocube: warning: the threshold %s of the file's prefix applies, which reduce ignores with -l; -t 0 lifts it"
              .formatted(threshold()));
    }
  }

  /** Reads the input, once. */
  public static Job read(Source source, Settings settings) throws IOException {
    Stopwatch stopwatch = new Stopwatch();
    if (!source.name().equals(Source.STANDARD_INPUT)) {
      // Standard input may be someone typing, whom a progress bar would write over.
      settings.log.phase("reading");
    }
    MessageDigest digest = settings.checkpoint == null ? null : Digest.start();
    Source digested =
        digest == null
            ? source
            : new Source(source.name(), () -> new DigestInputStream(source.raw().open(), digest));
    ProblemFile file =
        ProblemReader.read(digested, settings.layout, settings.lenient, settings.log::warning);
    stopwatch.lap("read");
    return new Job(settings, file, digest == null ? "" : Digest.finish(digest), stopwatch);
  }

  public Settings settings() {
    return settings;
  }

  public ProblemFile file() {
    return file;
  }

  /** The plan of the checkpoint that this job resumes; null for a new run. */
  @Nullable StoredPlan resumed() {
    return resumed;
  }

  /**
   * Whether this job resumes a checkpoint of release 0.1.0. All that such a state has hashed must
   * come out as it did then, so steps that came later are switched off. This is the one switch.
   */
  boolean followsFirstRules() {
    return resumed != null && resumed.rules() == StoredPlan.FIRST_RULES;
  }

  /** For the commands whose shards are no longer cut as in release 0.1.0. */
  void warnOfOldShard() {
    if (followsFirstRules() && !settings.shard.isWhole()) {
      settings.log.warning(
          "isocube: warning: this shard goes on as release 0.1.0 cut it; begin the others with that"
              + " release too, or classes are lost");
    }
  }

  /** Running since the job began to read. */
  public Stopwatch stopwatch() {
    return stopwatch;
  }

  /** Where each step leaves what the run will report. */
  public Statistics statistics() {
    return statistics;
  }

  /** The formula, for a command that needs one. */
  public Cnf formula(String command) throws TextException {
    Cnf cnf = file.cnf();
    if (cnf == null) {
      throw file.error(command + " needs a CNF, and the input has none");
    }
    return cnf;
  }

  public boolean hasGraph() {
    return file.given() != null;
  }

  /** The names of the formula's literals, from the file or the settings' object; null for none. */
  @Nullable Names names() throws TextException {
    ObjectKind object = settings.object;
    if (object == null && file.cnf() == null) {
      return null;
    }
    int variables = formula("--object").variables();
    if (object != null && object.variables() > variables) {
      throw file.error(
          "%s has %s variables, but the formula only %s"
              .formatted(object, object.variables(), variables));
    }
    if (!namesRead) {
      names = file.annotations().names(variables, object, settings.log::warning);
      namesRead = true;
    }
    return names;
  }

  /** The problem of the input's graph or else of its names; null if it has neither. */
  @Nullable Problem stated() throws TextException {
    Names named = hasGraph() ? null : names();
    if (named == null) {
      return file.given();
    }
    if (settings.valueSymmetry) {
      throw file.error(
          "--value-symmetry does not go with names, which state the whole group; name the negative"
              + " literals too");
    }
    return NameGraph.problem(named, formula("names"));
  }

  /** The variables that the file shows, without repeats; null if it has no such list. */
  @Nullable Selection shownInFile() throws TextException {
    int[] listed = file.shownVariables();
    return listed == null ? null : Selection.of(Arrays.stream(listed).distinct().toArray());
  }

  /** What the search for counters is told: the variables that the user or else the file shows. */
  Hints hints(Cnf cnf) {
    try {
      int[] shown =
          settings.shown != null
              ? settings.shown.namedUpTo(cnf.variables())
              : file.shownVariables();
      return shown == null ? Hints.of() : Hints.of(shown);
    } catch (TextException e) {
      return Hints.of(); // A bad line is an error only for a command that shows variables.
    }
  }

  /** The threshold asked for, or that of the file's prefix where that is used; 0 for none. */
  public long threshold() {
    if (settings.threshold != Settings.UNSET) {
      return settings.threshold;
    }
    return settings.prefix == null ? file.threshold() : 0;
  }

  /** The CNF variables that a given prefix names one by one, which recovery must keep. */
  public int[] namedVariables() {
    int largest = file.cnf() == null ? 0 : file.cnf().variables();
    if (settings.prefix != null) {
      return settings.prefix.namedUpTo(largest);
    }
    return file.prefix() == null
        ? new int[0]
        : Selection.of(file.prefix().numbers()).namedUpTo(largest);
  }

  /** The prefix of the settings or else the file, as variables of the problem; null for none. */
  public int @Nullable [] givenPrefix(Problem problem) throws TextException {
    // A user knows a variable by its vertex in their own graph, else by its number in the formula.
    int[] numbers =
        hasGraph()
            ? Arrays.stream(problem.graph().variableVertices()).map(v -> v + 1).toArray()
            : problem.cnfVariables();
    String noun =
        hasGraph()
            ? "variable vertex"
            : problem.userGraph() ? "named variable" : "variable of the formula";
    if (settings.prefix != null) {
      return settings.prefix.resolve(
          numbers, noun, (at, cause) -> new ProblemException("the prefix " + cause));
    }
    ProblemFile.Listed listed = file.prefix();
    if (listed == null) {
      return null;
    }
    return Selection.of(listed.numbers())
        .resolve(
            numbers,
            noun,
            (at, cause) ->
                new TextException(file.source(), listed.line(at), "the prefix " + cause));
  }

  /**
   * Walks the tree with the runner, threads, shard and checkpoint of the settings. Once a job.
   *
   * @param purpose what else decides the results or what the sink does with them: a checkpoint is
   *     resumed only for the same input, settings and purpose
   * @param share how much is done, from 0 to 1, or NaN
   * @throws InterruptedIOException if the run is cancelled
   */
  public <N> Outcome run(
      Tree<N> tree, Sink<N> sink, Delivery delivery, String purpose, ToDoubleFunction<Tally> share)
      throws IOException {
    Outcome outcome = run(tree, sink, options(delivery, purpose, share));
    if (outcome.status() == Outcome.Status.CANCELLED) {
      throw new InterruptedIOException("isocube: interrupted");
    }
    return outcome;
  }

  /** The same, with {@link #options} that the caller has added to. May be cancelled. */
  public <N> Outcome run(Tree<N> tree, Sink<N> sink, RunOptions options) throws IOException {
    settings.log.phase("searching");
    Outcome outcome = ChosenRunner.get().run(tree, sink, options);
    stopwatch.lap("search");
    statistics.add(outcome);
    return outcome;
  }

  public RunOptions options(Delivery delivery, String purpose, ToDoubleFunction<Tally> share) {
    RunOptions options = RunOptions.of(settings.threads, delivery).withShard(settings.shard);
    BiConsumer<Long, Double> progress = settings.log.progress;
    if (progress != null) {
      options =
          options.withProgress(
              tally -> progress.accept(tally.results(), share.applyAsDouble(tally)));
    }
    if (settings.checkpoint == null) {
      return options;
    }
    // Stored in checkpoints: a change to this text makes every earlier one foreign.
    String meaning =
        "input %s shard %s threshold %s levels %s values %s prune %s recover %s check %s for %s"
            .formatted(
                inputDigest,
                settings.shard,
                threshold(),
                settings.levels,
                settings.valueSymmetry,
                settings.prune,
                settings.recover,
                settings.check,
                purpose
                    + (settings.object == null ? "" : " of " + settings.object)
                    + (settings.fewestClasses ? " with the fewest classes" : ""));
    int rules = resumed == null ? StoredPlan.CURRENT_RULES : resumed.rules();
    return options.withCheckpoint(
        new Checkpointing(
            settings.checkpoint,
            settings.checkpointInterval,
            StoredPlan.mark(Digest.of(meaning), rules)));
  }
}
