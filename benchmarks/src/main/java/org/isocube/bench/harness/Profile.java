package org.isocube.bench.harness;

import java.util.Locale;

/** How large the experiments are, from small to large. */
public enum Profile {
  SMOKE,
  QUICK,
  FULL,
  LONG;

  /** The value for this profile; the last one serves all larger profiles too. */
  @SafeVarargs
  @SuppressWarnings("EnumOrdinal")
  public final <T> T pick(T... values) {
    return values[Math.min(ordinal(), values.length - 1)];
  }

  /** Whether a range such as {@code quick-long}, or a single name, has this profile in it. */
  public boolean isIn(String range) {
    String[] ends = range.toUpperCase(Locale.ROOT).split("-", -1);
    return compareTo(valueOf(ends[0])) >= 0 && compareTo(valueOf(ends[ends.length - 1])) <= 0;
  }
}
