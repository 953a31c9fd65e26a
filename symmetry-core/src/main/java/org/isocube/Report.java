package org.isocube;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.isocube.job.Statistics;
import org.isocube.output.Json;

/** What a finished run says about itself. The wording of its lines may change between releases. */
public final class Report {
  private final Map<String, Object> statistics;
  private final List<String> findings;
  private final List<String> summary;
  private final boolean takenOnTrust;

  Report(Statistics run) {
    statistics = Collections.unmodifiableMap(run.members());
    findings = List.copyOf(run.findings);
    summary = List.copyOf(run.summary);
    takenOnTrust = run.takenOnTrust;
  }

  /**
   * Whether the result rests on a group that the input states, and that was neither proved nor
   * shown wrong. If that group is too large, classes or solutions were lost.
   */
  public boolean takenOnTrust() {
    return takenOnTrust;
  }

  /** The counts and times of {@code --stats}: numbers, booleans, strings, lists and maps. */
  public Map<String, Object> statistics() {
    return statistics;
  }

  /** The {@link #statistics} as a JSON object on one line. */
  public String toJson() {
    return Json.of(statistics);
  }

  /** The lines that {@link Task#check} and {@link Task#levels} ask for. */
  public List<String> findings() {
    return findings;
  }

  /** The lines with which the command line ends a run. */
  public List<String> summary() {
    return summary;
  }
}
