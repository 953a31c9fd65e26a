package org.isocube;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.isocube.classify.UserException;
import org.isocube.input.Selection;
import org.isocube.job.ClassifyJob;
import org.isocube.job.ShownGroup;
import org.isocube.job.SymmetryReport;
import org.isocube.solve.backend.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Finds one solution of a formula from each isomorphism class, as {@code isocube classify} does.
 *
 * <pre>{@code
 * long graphs = Classification.of(Input.generate("ramsey 3 5 10 1")).count().classes();
 * }</pre>
 *
 * <p>The group is that of the input's graph, else of its names, else of its clauses. The {@link
 * #report} of a run says which it was, and whether it was {@linkplain Report#takenOnTrust taken on
 * trust}.
 */
public final class Classification extends Task<Classification> {
  /**
   * The counts of a run.
   *
   * @param classes the number of isomorphism classes
   * @param solutions the sum of their sizes: the number of solutions, or of projected ones
   */
  public record Totals(long classes, BigInteger solutions) {}

  /**
   * What samples foretell of a whole run. It is rough, and low rather than high.
   *
   * @param classes 0 also where they are too rare to turn up in a sample
   * @param seconds on this machine, with the threads asked for
   * @param exact whether the sample was the whole search, so that the classes are counted
   */
  public record Estimate(double classes, double seconds, boolean exact) {}

  private @Nullable Duration timeout;

  private Classification(Input input) {
    super(input);
  }

  /** For an input with a CNF: on the variables that it shows, or else names, or else on all. */
  public static Classification of(Input input) {
    return new Classification(input);
  }

  /** Projects the solutions on these variables of the formula, counted from 1. */
  public Classification show(int... variables) {
    return with(() -> settings.shown = Selection.of(variables));
  }

  /** The same from numbers and ranges, as in {@code "4 7 10-33"}, or from {@code "all"}. */
  public Classification show(String list) {
    return with(() -> settings.shown = Selection.parse(list));
  }

  /**
   * Writes the group on the shown variables, as {@code -s} does: its order, orbits and generators.
   * The {@link #report} then has its source and shape. Does not search.
   */
  public void writeSymmetry(OutputStream out) throws IOException {
    run(
        ShownGroup::of,
        group -> {
          SymmetryReport.write(group, out);
          return group;
        });
  }

  /**
   * Keeps only the classes for which a second formula has no solution. It has the shown variables
   * under the same numbers, and all its others are its own. May be called several times.
   */
  public Classification without(Input formula) {
    return with(() -> settings.without.add(formula::read));
  }

  /**
   * Keeps only the solutions that pass a test, which gets one DIMACS literal of each shown
   * variable, in their order.
   *
   * <p>It must answer the same for isomorphic solutions. It is called from many threads at once,
   * and may be called many times for one class. What it throws ends the run and reaches the caller.
   * A checkpoint cannot tell one test from another.
   */
  public Classification filter(Predicate<int[]> test) {
    return with(() -> settings.filter = test);
  }

  /**
   * As {@link #filter}, for a test that also prunes the search. It gets the literals of just the
   * shown variables that have a value so far, which need not extend to a solution. Once it is false
   * it must be false for all extensions.
   */
  public Classification filterPartial(Predicate<int[]> test) {
    return with(() -> settings.partialTest = test);
  }

  /**
   * Whether to spot-check the filters on random images, parts and extensions of what they are
   * asked, for debugging. One that breaks its contract gives an {@link IllegalStateException}.
   */
  public Classification checkFilters(boolean on) {
    return with(() -> settings.samplesContract = on);
  }

  /**
   * Ends a run after this time, which must be positive, with an {@link
   * java.io.InterruptedIOException}. Its checkpoint, if it has one, can be resumed.
   */
  public Classification timeout(Duration limit) {
    require(limit.compareTo(Duration.ZERO) > 0, "the timeout must be positive");
    return with(() -> timeout = limit);
  }

  /** Foretells a run from samples of its search, which take some seconds. */
  public Estimate estimate() throws IOException {
    ClassifyJob.Outlook outlook = classify(ClassifyJob::estimate);
    return new Estimate(outlook.classes(), outlook.seconds(), outlook.exact());
  }

  /** Counts the classes and the solutions. */
  public Totals count() throws IOException {
    return search(ClassifyJob::count);
  }

  /** Visits each class once, and counts. */
  public Totals forEach(Consumer<Cube> action) throws IOException {
    return search(
        job ->
            job.visit(
                solution -> {
                  action.accept(new Cube(job.setup(), solution));
                  return true;
                }));
  }

  /** Writes the classes to a stream, which stays open, and counts. */
  public Totals write(Format format, OutputStream out) throws IOException {
    return search(job -> job.write(format.internal(), out));
  }

  /** Writes the classes to a file, and counts. A failure leaves the file as it was. */
  public Totals write(Format format, Path file) throws IOException {
    return writeFile(file, out -> write(format, out));
  }

  private Totals search(Stage<ClassifyJob, Long> work) throws IOException {
    return classify(job -> new Totals(work.apply(job), job.solutions()));
  }

  private <R> R classify(Stage<ClassifyJob, R> work) throws IOException {
    Cancellation deadline = Cancellation.after(timeout);
    try {
      return run(job -> ClassifyJob.of(job, false, deadline), work);
    } catch (UserException e) {
      throw e.thrown();
    }
  }

  // Programs compiled against 0.1.0 link to these by their return type.

  @Override
  public Classification valueSymmetry(boolean on) {
    return super.valueSymmetry(on);
  }

  @Override
  public Classification recover(boolean on) {
    return super.recover(on);
  }

  @Override
  public Classification threads(int count) {
    return super.threads(count);
  }

  @Override
  public Classification onWarning(Consumer<String> listener) {
    return super.onWarning(listener);
  }
}
