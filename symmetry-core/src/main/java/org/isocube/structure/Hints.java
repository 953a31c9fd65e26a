package org.isocube.structure;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.isocube.canon.engine.Strategy;
import org.isocube.clause.Cnf;
import org.isocube.structure.counter.Cuts;
import org.jspecify.annotations.Nullable;

/** What the search for counters is told about a formula's variables, counted from 1. Immutable. */
public final class Hints {
  /** No search for counters, and the labeler's {@link #strategy}: all as in release 0.1.0. */
  public static final Hints NO_COUNTERS = new Hints(false, new BitSet(), null);

  private final boolean counters;
  private final BitSet shown;

  /** Null while the formula has the numbers that its encoder gave. */
  private final @Nullable BitSet likely;

  private Hints(boolean counters, BitSet shown, @Nullable BitSet likely) {
    this.counters = counters;
    this.shown = shown;
    this.likely = likely;
  }

  /** Says that these are the problem's own variables, which are inside no counter. May be none. */
  public static Hints of(int... shown) {
    BitSet set = new BitSet();
    for (int variable : shown) {
      set.set(variable);
    }
    return new Hints(true, set, null);
  }

  /** The hints for a formula made from this one, each of whose variables has an original here. */
  public Hints renumbered(Cnf cnf, int variables, IntUnaryOperator original) {
    BitSet first = counters ? likely(cnf) : new BitSet();
    BitSet newShown = new BitSet();
    BitSet newLikely = new BitSet();
    for (int variable = 1; variable <= variables; variable++) {
      newShown.set(variable, shown.get(original.applyAsInt(variable)));
      newLikely.set(variable, first.get(original.applyAsInt(variable)));
    }
    return new Hints(counters, newShown, newLikely);
  }

  /** How groups are to be found. */
  public Strategy strategy() {
    return counters ? Strategy.USUAL : Strategy.FIRST_RULES;
  }

  boolean counters() {
    return counters;
  }

  boolean areKnown() {
    return !shown.isEmpty();
  }

  /** In a new set. */
  BitSet shown() {
    return (BitSet) shown.clone();
  }

  /** A guess at the problem's own variables. Not to be changed. */
  BitSet likely(Cnf cnf) {
    if (likely != null) {
      return likely;
    }
    BitSet first = new BitSet();
    first.set(1, Cuts.numberedFirst(cnf) + 1);
    return first;
  }
}
