package org.isocube;

import java.io.IOException;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.isocube.job.ClassifyJob;
import org.isocube.job.Selection;
import org.isocube.job.Settings;
import org.isocube.model.ProblemException;
import org.isocube.solve.backend.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Finds one solution of a formula from each isomorphism class, as {@code isocube classify} does.
 *
 * <pre>{@code
 * long graphs = Classification.of(Input.generate("ramsey 3 5 10 1")).count().classes();
 * }</pre>
 *
 * <p>Runs, options and failures behave as those of a {@link Reduction}. A projection, or an input
 * with its own graph, needs Sat4j as a {@link Solver} does.
 */
public final class Classification {
  private final Input input;
  private final Settings settings = new Settings();
  private @Nullable Selection shown;

  /**
   * The counts of a run.
   *
   * @param classes the number of isomorphism classes
   * @param solutions the sum of their sizes: the number of solutions, or of projected ones
   */
  public record Totals(long classes, BigInteger solutions) {}

  private Classification(Input input) {
    this.input = input;
  }

  /** For an input with a CNF: on the variables of its {@code c p show} lines, or else on all. */
  public static Classification of(Input input) {
    return new Classification(input);
  }

  /** Projects the solutions on these variables of the formula, counted from 1. */
  public Classification show(int... variables) {
    shown = Selection.of(variables);
    return this;
  }

  /** Whether symmetries may negate variables. Published counts mostly assume that they do not. */
  public Classification valueSymmetry(boolean on) {
    settings.valueSymmetry = on;
    return this;
  }

  /** Whether to find the symmetry that gates and ladders hide, and drop their inner variables. */
  public Classification recover(boolean on) {
    settings.recover = on;
    return this;
  }

  /** The default is one thread for each core. */
  public Classification threads(int count) {
    settings.threads = Reduction.checkedThreads(count);
    return this;
  }

  /** Who hears the warnings, one line each. By default nobody does. */
  public Classification onWarning(Consumer<String> listener) {
    settings.log = listener::accept;
    return this;
  }

  /** Counts the classes and the solutions. */
  public Totals count() throws IOException {
    return run(ClassifyJob::count);
  }

  /** Visits each class once, and counts. */
  public Totals forEach(Consumer<Cube> action) throws IOException {
    return run(
        job ->
            job.visit(
                solution -> {
                  action.accept(new Cube(job.setup().problem(), job.setup().prefix(), solution));
                  return true;
                }));
  }

  private interface Work {
    ClassifyJob.Result on(ClassifyJob job) throws IOException;
  }

  private Totals run(Work work) throws IOException {
    try {
      ClassifyJob.Result result = work.on(new ClassifyJob(input.read(settings), shown));
      return new Totals(result.classes(), result.solutions());
    } catch (SolverException e) {
      throw new IOException(e.getMessage(), e);
    } catch (ProblemException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
