package org.isocube.canon.engine.refine;

/** A fixed hash function, and the pseudo-random sequence made from it. */
public final class Mixer {
  private long state;

  /** Part of the canonical form, as traces are made with it: it must never change. */
  public static long mix(long value) {
    long x = (value + 1) * 0x9E3779B97F4A7C15L;
    return (x ^ (x >>> 32)) * 0xD6E8FEB86659FD93L;
  }

  public void restart() {
    state = 0;
  }

  public int below(int bound) {
    return (int) (((mix(mix(++state)) >>> 32) * bound) >>> 32);
  }
}
