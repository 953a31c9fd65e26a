package org.isocube;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.isocube.input.Selection;
import org.isocube.job.Job;
import org.isocube.job.SolveJob;
import org.isocube.job.SolveWithoutJob;
import org.isocube.solve.backend.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Decides a formula with the help of its symmetry, as {@code isocube solve} does.
 *
 * <pre>{@code
 * Answer answer = Solver.of(Input.of(Path.of("php.cnf"))).command("cadical").solve();
 * }</pre>
 *
 * <p>Without a {@link #command}, Sat4j ({@code org.ow2.sat4j:org.ow2.sat4j.core}) must be on the
 * class path or among the resolved modules.
 */
public final class Solver extends Task<Solver> {
  private @Nullable String command;
  private @Nullable Duration timeout;

  private Solver(Input input) {
    super(input);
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
    require(limit.compareTo(Duration.ZERO) > 0, "the timeout must be positive");
    timeout = limit;
    return this;
  }

  /**
   * Uses only steps that it can prove, and writes a refutation in text DSR for a {@link Verifier}
   * or another checker. The file is written only if the answer is {@code UNSATISFIABLE}. A {@link
   * #command} must write DRAT to the file after its input, as CaDiCaL and Kissat do. This does not
   * go with shards or checkpoints.
   */
  public Solver proof(Path file) {
    return with(() -> settings.proof = file);
  }

  /**
   * Asks for a solution with whose shown values a second formula has none, as {@link
   * Classification#without} does. The input must show or name its variables. This search has its
   * own solver and no prefix, and writes no proof.
   */
  public Solver without(Input formula) {
    return with(() -> settings.without.add(formula::read));
  }

  /** Splits on these vertices of the input's graph or else variables of its CNF. */
  public Solver prefix(int... numbers) {
    return with(() -> settings.prefix = Selection.of(numbers));
  }

  /** The same from numbers and ranges, as in {@code "4 7 10-33"}, or from {@code "all"}. */
  public Solver prefix(String list) {
    return with(() -> settings.prefix = Selection.parse(list));
  }

  /** Extends or cuts the prefix, or chooses one, to so many variables. */
  public Solver length(int variables) {
    return withLength(variables);
  }

  /** Ends a cube as soon as its stabiliser has at most this order; 0 for never. */
  public Solver threshold(long order) {
    return withThreshold(order);
  }

  /**
   * Reads the input and decides it.
   *
   * @throws IOException for bad input, a graph that is shown to overstate the symmetry, a solver
   *     that is missing or misbehaves, or an interrupt
   */
  public Answer solve() throws IOException {
    require(
        settings.proof == null || (settings.shard.isWhole() && settings.checkpoint == null),
        "a proof is written by one run, so it does not go with shards or checkpoints");
    require(
        settings.proof == null || settings.without.isEmpty(),
        "a proof cannot speak of a second formula");
    Cancellation deadline = Cancellation.after(timeout);
    return run(job -> answer(job, deadline), answer -> answer);
  }

  private Answer answer(Job job, Cancellation deadline) throws IOException {
    SolveJob.Result result =
        settings.without.isEmpty()
            ? new SolveJob(job, deadline).run(command)
            : SolveWithoutJob.run(job, command != null, deadline);
    Answer answer = new Answer(result, job.statistics().takenOnTrust);
    job.statistics().put("answer", answer.status().name());
    job.statistics().put("reason", answer.reason());
    job.statistics().conclude(answer.reason());
    return answer;
  }

  // Programs compiled against 0.1.0 link to these by their return type.

  @Override
  public Solver threads(int count) {
    return super.threads(count);
  }

  @Override
  public Solver onWarning(Consumer<String> listener) {
    return super.onWarning(listener);
  }
}
