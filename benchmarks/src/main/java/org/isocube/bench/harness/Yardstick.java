package org.isocube.bench.harness;

import java.io.IOException;
import java.util.List;
import org.isocube.bench.report.Table;

/**
 * Carries a target in seconds over to this machine, by the time of {@code nauty-geng -u 10}.
 *
 * @param factor that time, over its time on the machine for which the targets were set
 */
public record Yardstick(double factor) {
  /** The columns that {@link #judge} fills. */
  public static final List<String> COLUMNS = List.of("target", "scaled", "verdict");

  private static final double REFERENCE_SECONDS = 2.3;

  /** Measures it and says so. Small profiles, and machines without geng, get the factor 1. */
  public static Yardstick of(Bench bench) throws IOException {
    if (!bench.profile().isIn("full-long")) {
      return new Yardstick(1);
    }
    Timing geng = bench.run("geng", bench.command("nauty-geng -u 10"), 120).time();
    if (!geng.done()) {
      return new Yardstick(1);
    }
    double factor = geng.seconds() / REFERENCE_SECONDS;
    bench
        .report()
        .paragraph(
            "`nauty-geng -u 10` took %s s, so targets are scaled by %s for the verdicts."
                .formatted(geng, Table.plain(factor)));
    return new Yardstick(factor);
  }

  /** Empty cells for an empty target. */
  public List<Object> judge(Timing time, String target) {
    if (target.isEmpty()) {
      return List.of("", "", "");
    }
    double scaled = factor * Double.parseDouble(target);
    return List.of(target, scaled, time.verdict(scaled));
  }
}
