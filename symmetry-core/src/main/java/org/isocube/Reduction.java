package org.isocube;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.isocube.job.MainJob;
import org.isocube.job.Selection;
import org.isocube.job.Settings;
import org.isocube.job.Setup;
import org.isocube.model.ProblemException;
import org.isocube.output.Destination;
import org.isocube.run.Shard;

/**
 * Finds one assignment of a prefix of variables from each isomorphism class.
 *
 * <pre>{@code
 * long graphs = Reduction.of(Input.generate("graphs 7")).count();
 * Reduction.of(Input.of(Path.of("php.cnf"))).length(12).write(Format.ICNF, Path.of("php.icnf"));
 * }</pre>
 *
 * <p>Each option changes this object and returns it; each run reads the input afresh. Results come
 * on the calling thread, in an order that does not depend on the number of threads, and memory does
 * not grow with them. Interrupting that thread ends the search with an {@link
 * java.io.InterruptedIOException}. Bad input gives an {@link IOException} with the message {@code
 * file:line: cause}; a prefix that does not fit the input gives an {@link
 * IllegalArgumentException}, and a failed {@link #check} an {@link IllegalStateException}. Not safe
 * from several threads.
 */
public final class Reduction {
  private final Input input;
  private final Settings settings = new Settings();

  private Reduction(Input input) {
    this.input = input;
  }

  /** With the input's prefix, or without one a prefix that is chosen from the group. */
  public static Reduction of(Input input) {
    return new Reduction(input);
  }

  /** Replaces the prefix by these vertices of the input's graph or else variables of its CNF. */
  public Reduction prefix(int... numbers) {
    settings.prefix = Selection.of(numbers);
    return this;
  }

  /** Replaces the prefix by all variables. */
  public Reduction allVariables() {
    settings.prefix = Selection.ALL;
    return this;
  }

  /** Extends or cuts the prefix, or chooses one, to so many variables. */
  public Reduction length(int variables) {
    require(variables >= 0, "the length is negative");
    settings.length = variables;
    return this;
  }

  /** Ends an assignment as soon as its stabiliser has at most this order; 0 for never. */
  public Reduction threshold(long order) {
    require(order >= 0, "the threshold is negative");
    settings.threshold = order;
    return this;
  }

  /** Whether to assign one variable at a time in the given order. Slower; the same classes. */
  public Reduction levels(boolean on) {
    settings.levels = on;
    return this;
  }

  /** Whether the symmetries of a formula without a graph may negate variables. */
  public Reduction valueSymmetry(boolean on) {
    settings.valueSymmetry = on;
    return this;
  }

  /** Whether to find the symmetry that gates and ladders hide in a formula without a graph. */
  public Reduction recover(boolean on) {
    settings.recover = on;
    return this;
  }

  /** Whether to drop assignments that unit propagation refutes. Needs a formula. */
  public Reduction prune(boolean on) {
    settings.prune = on;
    return this;
  }

  /**
   * Whether to verify that the orbit sizes add up to the number of all assignments. With pruning, a
   * threshold or a shard they are only checked not to exceed it.
   */
  public Reduction check(boolean on) {
    settings.check = on;
    return this;
  }

  /** The default is one thread for each core. */
  public Reduction threads(int count) {
    settings.threads = checkedThreads(count);
    return this;
  }

  static int checkedThreads(int count) {
    require(
        count >= 1 && count <= Settings.MAX_THREADS,
        "threads must be from 1 to " + Settings.MAX_THREADS);
    return count;
  }

  /** Runs only part {@code index}, from 0, of {@code count} disjoint parts. */
  public Reduction shard(int index, int count) {
    settings.shard = new Shard(index, count);
    return this;
  }

  /** Saves progress this often. The same run later resumes, and delivers all its results again. */
  public Reduction checkpoint(Path file, Duration interval) {
    require(interval.compareTo(Duration.ZERO) > 0, "the interval must be positive");
    settings.checkpoint = file;
    settings.checkpointInterval = interval;
    return this;
  }

  /** Who hears the warnings, one line each. By default nobody does. */
  public Reduction onWarning(Consumer<String> listener) {
    settings.log = listener::accept;
    return this;
  }

  /** The order of the automorphism group of the problem's graph. Does not search. */
  public BigInteger groupOrder() throws IOException {
    return job().setup().symmetry().order();
  }

  /** The names of the variables that a run would assign, in order. Does not search. */
  public List<String> prefixNames() throws IOException {
    return job().setup().names();
  }

  /** The number of classes. Faster than visiting them. */
  public long count() throws IOException {
    return run(MainJob::count);
  }

  /** Visits each class once. */
  public void forEach(Consumer<Cube> action) throws IOException {
    forEachWhile(
        cube -> {
          action.accept(cube);
          return true;
        });
  }

  /** Visits classes until the visitor returns false. */
  public void forEachWhile(Predicate<Cube> visitor) throws IOException {
    run(
        job -> {
          Setup setup = job.setup();
          return job.visit(found -> visitor.test(new Cube(setup.problem(), setup.prefix(), found)));
        });
  }

  /** Writes the classes to a stream, which stays open, and returns their number. */
  public long write(Format format, OutputStream out) throws IOException {
    return run(job -> job.write(format.internal(), out));
  }

  /** Writes the classes to a file and returns their number. A failure leaves the file as it was. */
  public long write(Format format, Path file) throws IOException {
    try (Destination destination = Destination.of(file)) {
      long classes = write(format, destination.stream());
      destination.commit();
      return classes;
    }
  }

  private MainJob job() throws IOException {
    try {
      return new MainJob(input.read(settings));
    } catch (ProblemException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private long run(Search search) throws IOException {
    MainJob job = job();
    try {
      return search.of(job).classes();
    } catch (ProblemException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private interface Search {
    MainJob.Result of(MainJob job) throws IOException;
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }
}
