package org.isocube;

import org.isocube.canon.text.TextException;
import org.isocube.verify.ProofChecker;

/** What a {@link Verifier} found. Immutable. */
public final class Verification {
  /** How far a proof holds. */
  public enum Status {
    /** Every step holds and the empty clause is derived, so the formula is unsatisfiable. */
    VERIFIED,
    /** Every step holds, but none adds the empty clause. */
    INCOMPLETE,
    /** A step is malformed or does not hold. */
    INVALID
  }

  private final Status status;
  private final long line;
  private final String reason;

  Verification(String proof, ProofChecker.Finding finding) {
    TextException failure = finding.failure();
    line = finding.lastLine();
    String count = " (added clauses: " + finding.additions() + ")";
    if (failure != null) {
      status = Status.INVALID;
      reason = String.valueOf(failure.getMessage());
    } else if (finding.refutes()) {
      status = Status.VERIFIED;
      reason = "every step holds" + count;
    } else {
      status = Status.INCOMPLETE;
      reason =
          proof
              + ":"
              + line
              + ": the proof ends without the empty clause; every step holds"
              + count;
    }
  }

  /** Whether the formula is refuted, and if not, why. */
  public Status status() {
    return status;
  }

  /** The line of the step that fails, counted from 1; if none does, the proof's last line. */
  public long line() {
    return line;
  }

  /** One line. Unless the proof is verified, it has the form {@code file:line: cause}. */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return status.name();
  }
}
