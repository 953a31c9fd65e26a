package org.isocube.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isocube.run.Outcome;
import org.isocube.run.Tally;

/** A run's counts and times, as the members of a JSON object and as the table of levels. */
public final class Statistics {
  /** Raised only if a member changes its meaning. */
  private static final int VERSION = 1;

  private Statistics() {}

  /** What is known without a search. The caller may add to it. */
  public static Map<String, Object> of(Job job) {
    return object(
        "version",
        VERSION,
        "input",
        job.file().source(),
        "threads",
        job.settings().threads,
        "shard",
        job.settings().shard,
        "seconds",
        job.stopwatch().laps());
  }

  /** What all commands report of a search. The caller may add to it. */
  public static Map<String, Object> of(Job job, Outcome outcome) {
    Tally tally = outcome.tally();
    Map<String, Object> all = of(job);
    all.put("classes", tally.results());
    all.put("nodes", tally.expanded());
    all.put("generated", tally.generated());
    all.put("canonical", tally.canonical());
    List<Object> levels = new ArrayList<>();
    for (int level = 1; level <= tally.depth(); level++) {
      levels.add(
          object(
              "level", level,
              "generated", tally.generated(level),
              "canonical", tally.canonical(level),
              "output", tally.output(level)));
    }
    all.put("levels", levels);
    if (!outcome.ranks().isEmpty()) {
      all.put("ranks", outcome.ranks().stream().map(Statistics::rank).toList());
    }
    return all;
  }

  /** A heading, then {@code c level generated canonical output} for each level. */
  public static List<String> levelTable(Tally tally) {
    String row = "c %5s %14s %14s %14s";
    List<String> lines =
        new ArrayList<>(List.of(row.formatted("level", "generated", "canonical", "output")));
    for (int level = 1; level <= tally.depth(); level++) {
      lines.add(
          row.formatted(
              level, tally.generated(level), tally.canonical(level), tally.output(level)));
    }
    return lines;
  }

  private static Map<String, Object> rank(Outcome.RankStats rank) {
    return object(
        "rank", rank.rank(),
        "threads", rank.threads(),
        "nodes", rank.nodes(),
        "messages_sent", rank.messagesSent(),
        "messages_received", rank.messagesReceived(),
        "busy_seconds", Stopwatch.seconds(rank.busyNanos()),
        "idle_seconds", Stopwatch.seconds(rank.idleNanos()));
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }
}
