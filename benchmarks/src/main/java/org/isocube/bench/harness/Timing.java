package org.isocube.bench.harness;

import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;

/**
 * A time, as a table cell.
 *
 * @param seconds the cap, if the run was given up
 */
public record Timing(State state, double seconds) {
  /** How a run ended. */
  public enum State {
    DONE,
    CAPPED,
    MISSING,
    SKIPPED
  }

  public static final Timing MISSING = new Timing(State.MISSING, 0);
  public static final Timing SKIPPED = new Timing(State.SKIPPED, 0);

  public static Timing of(double seconds, double cap) {
    return seconds < cap ? new Timing(State.DONE, seconds) : new Timing(State.CAPPED, cap);
  }

  public boolean done() {
    return state == State.DONE;
  }

  /** Whether {@link #seconds} means anything. */
  public boolean ran() {
    return done() || state == State.CAPPED;
  }

  /** The same in another unit, for showing. */
  public Timing times(double factor) {
    return new Timing(state, seconds * factor);
  }

  /** A cell with this time over another, empty unless both runs ended. */
  public Object over(Timing other) {
    return done() && other.done() ? (Object) (seconds / other.seconds) : "";
  }

  /** A cap below the limit decides nothing. */
  public String verdict(double limit) {
    return done() || (ran() && seconds >= limit)
        ? Results.verdict(done() && seconds <= limit)
        : "undecided";
  }

  public Timing worst(Timing other) {
    return best(other).equals(this) ? other : this;
  }

  /** The shorter of two runs of one command. */
  public Timing best(Timing other) {
    return other.done() && (!done() || other.seconds < seconds) ? other : this;
  }

  @Override
  public String toString() {
    return switch (state) {
      case DONE -> Table.plain(seconds);
      case CAPPED -> ">" + Table.plain(seconds);
      case MISSING -> "missing";
      case SKIPPED -> "not run";
    };
  }
}
