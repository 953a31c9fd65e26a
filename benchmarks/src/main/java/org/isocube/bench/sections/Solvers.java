package org.isocube.bench.sections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Command.Result;
import org.isocube.bench.harness.Timing;

/** The ways to decide one formula. All answers must agree, with each other and a known one. */
final class Solvers {
  private static final Pattern ANSWER = Pattern.compile("(?m)^s (SAT|UNSAT)ISFIABLE$");

  private final Bench bench;
  private final Map<String, String> preprocessors = new LinkedHashMap<>();
  private final Map<String, String> answers = new HashMap<>();

  private final boolean complete;

  /** Reports the preprocessors that are not installed; the tables leave those out. */
  Solvers(Bench bench) throws IOException {
    this(bench, true);
  }

  Solvers(Bench bench, boolean withPreprocessors) throws IOException {
    this.bench = bench;
    if (withPreprocessors) {
      preprocessors.put("BreakID", "breakid");
      preprocessors.put("satsuma fix", "satsuma fix");
      preprocessors.put("satsuma lex", "satsuma lex");
      preprocessors.putAll(bench.options().preprocessors);
    }
    List<String> missing = new ArrayList<>(preprocessors.keySet());
    preprocessors.values().removeIf(command -> !bench.command(command).isInstalled());
    missing.removeAll(preprocessors.keySet());
    complete = missing.isEmpty();
    if (!complete) {
      bench.report().paragraph("Missing, so not measured: " + String.join(", ", missing) + ".");
    }
    if (!hasSolver()) {
      bench.report().missing("the solver `" + bench.options().solver + "`");
    }
  }

  private boolean hasSolver() {
    return bench.command(bench.options().solver).isInstalled();
  }

  boolean hasAllPreprocessors() {
    return complete;
  }

  /** The columns of {@link #peers}. */
  List<String> peerNames() {
    String alone = "`" + bench.options().solver + "` alone";
    return Stream.concat(Stream.of(alone), preprocessors.keySet().stream()).toList();
  }

  /** Takes note of {@code SAT} or {@code UNSAT}; anything else is no answer. */
  void answered(String formula, String answer) {
    if (answer.matches("SAT|UNSAT")) {
      bench.report().expect(formula, answers.computeIfAbsent(formula, f -> answer), answer);
    }
  }

  String answer(String formula) {
    return answers.getOrDefault(formula, "unknown");
  }

  Timing ours(String formula, Path file, String flags, double cap) throws IOException {
    return ours(formula, file, List.of(flags), cap);
  }

  Timing ours(String formula, Path file, List<Object> flags, double cap) throws IOException {
    return ours(formula, bench.isocube("solve --threads 1").with(flags.toArray()).with(file), cap);
  }

  Timing ours(String formula, Path file, int threads, double cap) throws IOException {
    String flags = formula.endsWith(" graph") ? "-g" : "";
    return ours(formula, bench.isocube("solve --threads", threads, flags, file), cap);
  }

  private Timing ours(String formula, Command solve, double cap) throws IOException {
    return hasSolver()
        ? decide(formula, solve.with("--solver").word(bench.options().solver), cap)
        : Timing.MISSING;
  }

  List<Timing> peers(String formula, Path file, double cap) throws IOException {
    List<Timing> times = new ArrayList<>();
    for (int peer = 0; peer <= preprocessors.size(); peer++) {
      times.add(peer(peer, formula, file, cap));
    }
    return times;
  }

  /** Peer 0 is the solver alone; the others preprocess first, under the same cap. */
  Timing peer(int peer, String formula, Path file, double cap) throws IOException {
    if (peer == 0) {
      return decide(formula, bench.command(bench.options().solver, file), cap);
    }
    String command = List.copyOf(preprocessors.values()).get(peer - 1);
    return after(bench.command(command, file), formula, cap);
  }

  /** A preprocessor that prints a formula, and the solver on that, under one cap. */
  Timing after(Command preprocessor, String formula, double cap) throws IOException {
    Path broken = bench.scratch().resolve("preprocessed.cnf");
    Timing first = preprocessor.writingTo(broken).run(cap).time();
    Timing second = first.done() ? peer(0, formula, broken, cap - first.seconds()) : first;
    return second.ran()
        ? Timing.of(second.done() ? first.seconds() + second.seconds() : cap, cap)
        : second;
  }

  private Timing decide(String formula, Command command, double cap) throws IOException {
    Result result = bench.run(formula, command, cap);
    if (result.time().done()) {
      Matcher line = ANSWER.matcher(result.out());
      if (!line.find()) {
        throw new IOException(formula + ": a solver ended without an answer");
      }
      answered(formula, line.group(1));
    }
    return result.time();
  }
}
