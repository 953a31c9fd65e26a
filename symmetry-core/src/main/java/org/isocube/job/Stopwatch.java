package org.isocube.job;

import java.util.LinkedHashMap;
import java.util.Map;

/** The wall time of a job's phases. */
public final class Stopwatch {
  private final Map<String, Double> laps = new LinkedHashMap<>();
  private final long start = System.nanoTime();
  private long last = start;

  /** Ends a phase. */
  public void lap(String phase) {
    long now = System.nanoTime();
    laps.put(phase, laps.getOrDefault(phase, 0.0) + seconds(now - last));
    last = now;
  }

  public double total() {
    return seconds(System.nanoTime() - start);
  }

  /** The seconds of each phase, and their "total". */
  public Map<String, Double> laps() {
    Map<String, Double> all = new LinkedHashMap<>(laps);
    all.put("total", total());
    return all;
  }

  /** Rounded to milliseconds. */
  static double seconds(long nanos) {
    return Math.round(nanos / 1e6) / 1e3;
  }
}
