package org.isocube.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isocube.run.Outcome;
import org.isocube.run.Tally;

/** What a run reports at its end: the members of a JSON object, and lines for people. */
public final class Statistics {
  /** Raised only if a member changes its meaning. */
  private static final int VERSION = 1;

  private final Stopwatch stopwatch;
  private final Map<String, Object> all;

  /** These follow the counts of the search, whenever they were put. */
  private final Map<String, Object> later = new LinkedHashMap<>();

  /** What the user asked to be told, by a check or by levels. */
  public final List<String> findings = new ArrayList<>();

  public final List<String> summary = new ArrayList<>();

  /** Whether the result rests on a stated group that was not proved. */
  public boolean takenOnTrust;

  Statistics(String input, Settings settings, Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
    all = object("version", VERSION, "input", input, "threads", settings.threads);
    all.put("shard", settings.shard.toString());
    all.put("seconds", stopwatch.laps());
  }

  /** Not a copy. */
  public Map<String, Object> members() {
    all.put("seconds", stopwatch.laps());
    all.putAll(later);
    all.compute("taken_on_trust", (key, old) -> takenOnTrust ? Boolean.TRUE : null);
    return all;
  }

  public void put(String key, Object value) {
    later.put(key, value);
  }

  /** Ends the summary with this line and the time. */
  public void conclude(String line) {
    summary.add(line + ", seconds: " + stopwatch.total());
  }

  /** Adds what all commands report of a search. */
  void add(Outcome outcome) {
    Tally tally = outcome.tally();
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
  }

  /** A heading, then {@code level generated canonical output} for each level. */
  void tabulateLevels(Tally tally) {
    String row = "%5s %14s %14s %14s";
    findings.add(row.formatted("level", "generated", "canonical", "output"));
    for (int level = 1; level <= tally.depth(); level++) {
      findings.add(
          row.formatted(
              level, tally.generated(level), tally.canonical(level), tally.output(level)));
    }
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
