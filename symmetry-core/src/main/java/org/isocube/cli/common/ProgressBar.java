package org.isocube.cli.common;

import java.util.Locale;

/** The text of the progress line, which fits 80 columns. Times are {@link System#nanoTime}. */
final class ProgressBar {
  private static final int WIDTH = 16;
  private static final double NANOS = 1e9;
  private static final double YEAR = 365.25 * 86400;

  private final long start;
  private String activity = "";
  private boolean counting;
  private long results;
  private double share;

  /** The first report, from which rates are taken: a resumed run does not start at zero. */
  private long firstTime;

  private long firstResults;
  private double firstShare;

  ProgressBar(long start) {
    this.start = start;
  }

  boolean hasBegun() {
    return counting || !activity.isEmpty();
  }

  void phase(String next) {
    activity = next;
    counting = false;
  }

  void update(long found, double done, long now) {
    if (!counting) {
      counting = true;
      firstTime = now;
      firstResults = found;
      firstShare = Double.isNaN(done) ? 0 : done;
    }
    results = found;
    share = done;
  }

  String text(long now) {
    String elapsed = duration((now - start) / NANOS);
    if (!counting || now == firstTime) {
      return activity + ", " + elapsed;
    }
    double seconds = (now - firstTime) / NANOS;
    String found =
        String.format(
            Locale.ROOT, "%,d classes, %s/s", results, rounded((results - firstResults) / seconds));
    if (!(share >= 0 && share < 1)) {
      return "[" + "?".repeat(WIDTH) + "] " + found + ", " + elapsed + " so far";
    }
    int filled = (int) (share * WIDTH);
    String left = share > firstShare ? duration(seconds * (1 - share) / (share - firstShare)) : "?";
    return "[%s%s] %2s%% %s, %s left"
        .formatted(
            "#".repeat(filled), "-".repeat(WIDTH - filled), (int) (100 * share), found, left);
  }

  private static String rounded(double rate) {
    if (rate < 1e3) {
      return String.format(Locale.ROOT, rate < 10 ? "%.1f" : "%.0f", rate);
    }
    return String.format(
        Locale.ROOT, rate < 1e6 ? "%.1fk" : "%.1fM", rate / (rate < 1e6 ? 1e3 : 1e6));
  }

  static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 100) {
      return whole + " s";
    }
    if (whole < 100 * 60) {
      return (whole + 30) / 60 + " min";
    }
    if (whole < 72 * 3600) {
      return (whole + 1800) / 3600 + " h";
    }
    if (seconds < 2 * YEAR) {
      return whole / 86400 + " days";
    }
    return String.format(
        Locale.ROOT, seconds < 1e4 * YEAR ? "%.0f years" : "%.0e years", seconds / YEAR);
  }
}
