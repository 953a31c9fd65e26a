package org.isocube;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.isocube.job.BreakJob;
import org.isocube.job.Settings;

/**
 * Gives a formula back with symmetry-breaking clauses, as {@code isocube break} does.
 *
 * <pre>{@code
 * SymmetryBreaker.of(Input.of(Path.of("php.cnf"))).write(Path.of("broken.cnf"));
 * }</pre>
 *
 * <p>The result is DIMACS: the input's clauses, and then new ones, which may have new variables. It
 * is satisfiable exactly if the input is, and its models are models of the input. Each option
 * changes this object and returns it. Not safe from several threads.
 */
public final class SymmetryBreaker {
  private final Input input;
  private final Settings settings = new Settings();

  private SymmetryBreaker(Input input) {
    this.input = input;
  }

  /** For an input with a CNF. Its graph or its names, if it has them, give the group. */
  public static SymmetryBreaker of(Input input) {
    return new SymmetryBreaker(input);
  }

  /**
   * Adds only clauses that it can prove, and writes their proof in text DSR. With a solver's text
   * DRAT for the result appended, that refutes the input.
   */
  public SymmetryBreaker proof(Path file) {
    settings.proof = file;
    return this;
  }

  /** Who hears the warnings, one line each. By default nobody does. */
  public SymmetryBreaker onWarning(Consumer<String> listener) {
    settings.log.warnings = listener;
    return this;
  }

  /** Who hears what was found and added, one line each. */
  public SymmetryBreaker onNote(Consumer<String> listener) {
    settings.log.notes = listener;
    return this;
  }

  /**
   * Writes the formula to a stream, which stays open, and returns how many clauses it added.
   *
   * @throws IOException for bad input, or a stated group that does not map clauses to clauses
   */
  public int write(OutputStream out) throws IOException {
    return new BreakJob(input.read(settings)).write(out);
  }

  /** The same to a file, which a failure leaves as it was. */
  public int write(Path file) throws IOException {
    return Task.writeFile(file, this::write);
  }
}
