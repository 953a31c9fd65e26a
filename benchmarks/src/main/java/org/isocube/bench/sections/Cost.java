package org.isocube.bench.sections;

import java.util.List;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.report.Results;

/**
 * Time and memory at one size.
 *
 * @param megabytes 0 if unknown
 */
record Cost(Timing time, double megabytes) {
  /** Close to linear means growing at most this much faster than the size. */
  private static final double NEARLY_LINEAR = 1.5;

  Object shownMegabytes() {
    return megabytes > 0 ? (Object) megabytes : "unknown";
  }

  /** Without a fixed part. Noise may make that the larger, so a hundredth always remains. */
  Cost less(Cost fixed) {
    double seconds = Math.max(time.seconds() - fixed.time.seconds(), time.seconds() / 100);
    return new Cost(
        new Timing(time.state(), seconds), Math.max(megabytes - fixed.megabytes, megabytes / 100));
  }

  /** Three cells: how time and memory grew from a smaller size, and whether close to linearly. */
  List<Object> growthFrom(Cost smaller, double sizeFactor) {
    double most = NEARLY_LINEAR * sizeFactor;
    boolean known = megabytes > 0 && smaller.megabytes > 0;
    boolean wasteful = known && megabytes > most * smaller.megabytes;
    return List.of(
        time.over(smaller.time),
        known ? (Object) (megabytes / smaller.megabytes) : "",
        wasteful ? Results.verdict(false) : time.verdict(most * smaller.time.seconds()));
  }
}
