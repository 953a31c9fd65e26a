package org.isocube.bench.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isocube.bench.harness.Command.Result;
import org.isocube.bench.inputs.Problems;
import org.isocube.bench.inputs.Tsv;
import org.isocube.bench.report.Results;

/**
 * What a section works with.
 *
 * @param scratch a folder that is removed after the section
 */
public record Bench(Options options, Results report, Path scratch) {
  /** Smoke runs check counts, so even a slow machine must get to their end. */
  private static final double SMOKE_CAP = 120;

  public static final Path LAUNCHER = Options.ROOT.resolve("bin/isocube");

  public Profile profile() {
    return options.profile();
  }

  /** The cap on one run: the user's, or the section's for this profile. */
  public double cap(double quick, double full, double longest) {
    return options.cap != null ? options.cap : profile().pick(SMOKE_CAP, quick, full, longest);
  }

  /** The rows of one of our tables whose column {@code profiles} has this profile. */
  public List<Map<String, String>> rows(String table) throws IOException {
    return Tsv.resource(table).stream()
        .filter(row -> profile().isIn(Tsv.cell(row, "profiles")))
        .filter(this::isChosen)
        .toList();
  }

  /** The rows of an index of public files; if it is missing, none, and that is reported. */
  public List<Map<String, String>> publicRows(String index, String... columns) throws IOException {
    Path file = options.data.resolve(index);
    if (Files.exists(file)) {
      return Tsv.file(file, columns).stream().filter(this::isChosen).toList();
    }
    report.missing("`" + index + "` and its public files (see `--data`)");
    return List.of();
  }

  private boolean isChosen(Map<String, String> row) {
    return options.only.matcher(Tsv.cell(row, "problem") + Tsv.cell(row, "file")).find();
  }

  /** A file with the problem that {@link Problems#text} makes of the words. */
  public Path problem(String words) throws IOException {
    Path file = scratch.resolve(words.replace(' ', '_'));
    return Files.exists(file) ? file : Files.writeString(file, Problems.text(words));
  }

  public Command command(Object... words) {
    return new Command(scratch).with(words);
  }

  public Command isocube(Object... words) {
    return command(LAUNCHER).with(words);
  }

  /** The words for {@code isocube-mpi} on so many ranks, of one thread each. */
  public Command mpi(int ranks, Object... words) {
    Path launcher = Options.ROOT.resolve("bin/isocube-mpi");
    return command(options.mpirun, "-np", ranks, launcher, "--threads 1").with(words);
  }

  /** Tries a tiny job, which also makes the launcher's class archive; reports what is missing. */
  public boolean hasMpi() throws IOException {
    String cause = "mpirun";
    try {
      if (mpi(1, "-ng --count", problem("graphs 2")).run(SMOKE_CAP).time().done()) {
        return true;
      }
    } catch (IOException e) {
      System.err.println("reproduce: " + e.getMessage());
      cause = "a working MPI job (see `bin/setup-mpi`)";
    }
    report.missing(cause);
    return false;
  }

  /** Runs a command and shows progress on standard error. */
  public Result run(String what, Command command, double cap) throws IOException {
    Result result = command.run(cap);
    System.err.println("  " + what + ": " + result.time());
    if (profile() == Profile.SMOKE && result.time().state() == Timing.State.CAPPED) {
      report.fail(what + ": not checked, since it did not end");
    }
    return result;
  }

  /** Runs a command that must print this count. */
  public Result count(String what, Object expected, Command command, double cap)
      throws IOException {
    Result result = run(what, command, cap);
    if (result.time().done()) {
      report.expect(what, expected, result.out().strip());
    }
    return result;
  }
}
