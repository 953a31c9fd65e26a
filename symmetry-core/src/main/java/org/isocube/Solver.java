package org.isocube;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.isocube.job.Job;
import org.isocube.job.Settings;
import org.isocube.job.SolveJob;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Decides a formula with the help of its symmetry, as {@code isocube solve} does.
 *
 * <pre>{@code
 * Answer answer = Solver.of(Input.of(Path.of("php.cnf"))).command("cadical").solve();
 * }</pre>
 *
 * <p>Without a {@link #command}, Sat4j ({@code org.ow2.sat4j:org.ow2.sat4j.core}) must be on the
 * class path or among the resolved modules. Each option changes this object and returns it. Not
 * safe from several threads.
 */
public final class Solver {
  private final Input input;
  private final Settings settings = new Settings();
  private @Nullable String command;
  private @Nullable Duration timeout;

  private Solver(Input input) {
    this.input = input;
  }

  /** For an input with a CNF. Its graph and its prefix, if it has them, are used. */
  public static Solver of(Input input) {
    return new Solver(input);
  }

  /**
   * Uses a program that follows the SAT competition's conventions.
   *
   * @param commandLine its name and options, split at spaces outside quotes
   */
  public Solver command(String commandLine) {
    command = commandLine;
    return this;
  }

  /** Gives up after this time, which must be positive. */
  public Solver timeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the timeout must be positive");
    }
    timeout = limit;
    return this;
  }

  /** The default is one thread for each core. */
  public Solver threads(int count) {
    settings.threads = Reduction.checkedThreads(count);
    return this;
  }

  /** Who hears the warnings, one line each. By default nobody does. */
  public Solver onWarning(Consumer<String> listener) {
    settings.log = listener::accept;
    return this;
  }

  /**
   * Reads the input and decides it.
   *
   * @throws IOException for bad input, a graph that is shown to overstate the symmetry, a solver
   *     that is missing or misbehaves, or an interrupt
   */
  public Answer solve() throws IOException {
    Cancellation deadline = Cancellation.after(timeout);
    Job job = input.read(settings);
    try {
      SolveJob.Result result = new SolveJob(job, deadline, note -> {}).run(command);
      return new Answer(Answer.Status.valueOf(result.status().name()), result.model());
    } catch (SolverException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
