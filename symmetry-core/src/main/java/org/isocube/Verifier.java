package org.isocube;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.isocube.input.Source;
import org.isocube.verify.ProofChecker;

/**
 * Checks a refutation in text DSR or DRAT, as {@code isocube verify} does.
 *
 * <pre>{@code
 * Verification result = Verifier.of(Input.of(Path.of("php.cnf"))).verify(Path.of("php.dsr"));
 * }</pre>
 *
 * <p>The checker shares no code with {@link Solver} but the reading of bytes. Each option changes
 * this object and returns it. Not safe from several threads.
 */
public final class Verifier {
  private final Input formula;
  private Consumer<String> warnings = line -> {};

  private Verifier(Input formula) {
    this.formula = formula;
  }

  /** For an input that starts with a CNF. Only its clauses are read. */
  public static Verifier of(Input formula) {
    return new Verifier(formula);
  }

  /** Who hears the warnings, one line each. By default nobody does. */
  public Verifier onWarning(Consumer<String> listener) {
    warnings = listener;
    return this;
  }

  /**
   * Checks every step of a proof, which may be compressed. A malformed proof is not verified.
   *
   * @throws IOException for a bad formula, a file that cannot be opened, or an interrupt
   */
  public Verification verify(Path proof) throws IOException {
    return verify(Source.of(proof));
  }

  /** The same from a stream, which stays open. Messages call it {@code name}. */
  public Verification verify(String name, InputStream proof) throws IOException {
    return verify(Source.of(name, proof));
  }

  private Verification verify(Source proof) throws IOException {
    return new Verification(
        proof.name(), ProofChecker.check(formula.source(), proof, formula.isLenient(), warnings));
  }
}
