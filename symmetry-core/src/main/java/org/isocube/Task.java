package org.isocube;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.isocube.job.Job;
import org.isocube.job.Settings;
import org.isocube.model.ProblemException;
import org.isocube.output.Destination;
import org.isocube.run.RunOptions;
import org.isocube.run.Shard;
import org.isocube.solve.backend.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * The options that {@link Reduction}, {@link Classification} and {@link Solver} share.
 *
 * <p>Each option changes this object and returns it; each run reads the input afresh. Results come
 * on the calling thread, in an order that does not depend on the number of threads, and memory does
 * not grow with them. Interrupting that thread ends the search with an {@link
 * java.io.InterruptedIOException}. Bad input gives an {@link IOException} with the message {@code
 * file:line: cause}; an option that does not fit the input gives an {@link
 * IllegalArgumentException}, and a failed {@link #check} an {@link IllegalStateException}. Not safe
 * from several threads.
 *
 * @param <T> the kind of task
 */
public abstract sealed class Task<T extends Task<T>> permits Reduction, Classification, Solver {
  final Settings settings = new Settings();
  private final Input input;
  private @Nullable Report report;

  Task(Input input) {
    this.input = input;
  }

  /** Whether to assign one variable at a time in the given order. Slower; the same classes. */
  public T levels(boolean on) {
    return with(() -> settings.levels = on);
  }

  /**
   * Whether the symmetries of the clauses may negate variables. Published counts mostly assume that
   * they do not. A {@link Solver} always lets them.
   */
  public T valueSymmetry(boolean on) {
    return with(() -> settings.valueSymmetry = on);
  }

  /**
   * Whether to find the symmetry that an encoding hides in the clauses, and drop its inner
   * variables. A {@link Solver} always does.
   */
  public T recover(boolean on) {
    return with(() -> settings.recover = on);
  }

  /**
   * Whether to drop assignments that unit propagation refutes. Needs a formula. A {@link
   * Classification} and a {@link Solver} always do.
   */
  public T prune(boolean on) {
    return with(() -> settings.prune = on);
  }

  /** Whether to verify the counts as far as the task allows. The {@link #report} says how far. */
  public T check(boolean on) {
    return with(() -> settings.check = on);
  }

  /** The default is one thread for each core. */
  public T threads(int count) {
    require(
        count >= 1 && count <= RunOptions.MAX_THREADS,
        "threads must be from 1 to " + RunOptions.MAX_THREADS);
    return with(() -> settings.threads = count);
  }

  /** Runs only part {@code index}, from 0, of {@code count} disjoint parts. */
  public T shard(int index, int count) {
    return with(() -> settings.shard = new Shard(index, count));
  }

  /** Saves progress this often. The same run later resumes, and delivers all its results again. */
  public T checkpoint(Path file, Duration interval) {
    require(interval.compareTo(Duration.ZERO) > 0, "the interval must be positive");
    settings.checkpointInterval = interval;
    return with(() -> settings.checkpoint = file);
  }

  /** Who hears the warnings, one line each. By default nobody does. */
  public T onWarning(Consumer<String> listener) {
    return with(() -> settings.log.warnings = listener);
  }

  /** Who hears what a run finds on its way, such as a solver's symmetries. */
  public T onNote(Consumer<String> listener) {
    return with(() -> settings.log.notes = listener);
  }

  /** Who hears the group and the plan, as with {@code -v}. They may take work to word. */
  public T onDetail(Consumer<String> listener) {
    return with(() -> settings.log.details = listener);
  }

  /** Who watches the progress, which takes a little work to measure. */
  public T onProgress(ProgressListener listener) {
    settings.log.phases = listener::phase;
    return with(() -> settings.log.progress = listener::progress);
  }

  /**
   * What the last run says about itself.
   *
   * @throws IllegalStateException if there was none, or it failed
   */
  public Report report() {
    if (report == null) {
      throw new IllegalStateException("no run has finished");
    }
    return report;
  }

  @SuppressWarnings("unchecked") // Each permitted subclass is its own T.
  T with(Runnable change) {
    change.run();
    return (T) this;
  }

  T withLength(int variables) {
    require(variables >= 0, "the length is negative");
    return with(() -> settings.length = variables);
  }

  T withThreshold(long order) {
    require(order >= 0, "the threshold is negative");
    return with(() -> settings.threshold = order);
  }

  interface Stage<A, B> {
    B apply(A argument) throws IOException;
  }

  /** Reads the input, prepares a job and runs it, with the exceptions that the API promises. */
  <J, R> R run(Stage<Job, J> prepare, Stage<J, R> work) throws IOException {
    report = null;
    boolean prepared = false;
    try {
      Job job = input.read(settings);
      J ready = prepare.apply(job);
      prepared = true;
      R result = work.apply(ready);
      report = new Report(job.statistics());
      return result;
    } catch (SolverException e) {
      throw new IOException(e.getMessage(), e);
    } catch (ProblemException e) {
      throw prepared
          ? new IllegalStateException(e.getMessage(), e)
          : new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** A failure leaves the file as it was. */
  static <R> R writeFile(Path file, Stage<OutputStream, R> write) throws IOException {
    try (Destination destination = Destination.of(file)) {
      R result = write.apply(destination.stream());
      destination.commit();
      return result;
    }
  }

  static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }
}
