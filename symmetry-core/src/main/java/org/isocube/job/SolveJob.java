package org.isocube.job;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.output.Destination;
import org.isocube.proof.ProofNode;
import org.isocube.proof.ProofTree;
import org.isocube.run.ChosenRunner;
import org.isocube.run.Delivery;
import org.isocube.run.Outcome;
import org.isocube.run.RunOptions;
import org.isocube.run.Shard;
import org.isocube.solve.Crew;
import org.isocube.solve.Effort;
import org.isocube.solve.GraphCheck;
import org.isocube.solve.Request;
import org.isocube.solve.SolveNode;
import org.isocube.solve.SolveTree;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.ExternalSolver;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Sat4jBackend;
import org.isocube.solve.backend.SolverAdvice;
import org.isocube.structure.Hints;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Decides a job's formula. Good for one run. */
public final class SolveJob {
  private final Job job;
  private final Settings settings;
  private final Cnf cnf;
  private final Cancellation deadline;

  /**
   * How a run ended.
   *
   * @param model a literal for each variable if the formula is satisfiable
   * @param refuted whether it is unsatisfiable
   * @param reason how the answer was found, or why there is none
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Result(int @Nullable [] model, boolean refuted, String reason) {}

  /** Prepares a run that gives up at the deadline. */
  public SolveJob(Job job, Cancellation deadline) throws IOException {
    this.job = job;
    this.deadline = deadline;
    settings = job.settings();
    cnf = job.formula("solve");
  }

  /** Runs with the solver that this command starts, or with the embedded one for null. */
  public Result run(@Nullable String command) throws IOException {
    try (Backend backend = command == null ? new Sat4jBackend() : new ExternalSolver(command)) {
      // Even a formula that symmetry alone refutes is no reason to overlook a broken solver.
      backend.countsConflicts(deadline);
      return run(backend);
    } catch (CancellationException e) {
      return unfinished();
    }
  }

  private Result run(Backend backend) throws IOException {
    Problem given = job.stated();
    int[] prefix = prefix(given);
    if (settings.proof != null) {
      return prove(prefix, backend, settings.proof);
    }
    GraphCheck.Verdict verdict =
        given == null ? null : GroupSource.check(job, given, backend, deadline);
    job.warnOfOldShard();
    Crew crew =
        new Crew(
            settings.threads,
            ChosenRunner.get().processes(),
            settings.checkpoint == null ? null : settings.checkpointInterval);
    SolveTree tree = new SolveTree(request(verdict, prefix), backend, Effort.of(cnf), crew);
    AtomicReference<SolveNode> found = new AtomicReference<>();
    Outcome outcome = search(tree, tree.notes(), purpose(prefix), backend, found);
    Model known = verdict == null ? null : verdict.model();
    if (known != null) {
      return finished(known, "in checking the graph");
    }
    if (found.get() instanceof SolveNode.Answer answer) {
      return finished(answer.model(), answer.method());
    }
    return outcome.status() == Outcome.Status.COMPLETE
        ? finished(null, "in " + outcome.tally().generated() + " cubes")
        : unfinished();
  }

  /** Runs a tree up to its first result. */
  private <N> Outcome search(
      Tree<N> tree, Queue<String> notes, String purpose, Backend backend, AtomicReference<N> found)
      throws IOException {
    RunOptions options = job.options(Delivery.FIRST, purpose, tally -> Double.NaN);
    SolverAdvice advice = new SolverAdvice(backend);
    options =
        options
            .withCancel(deadline::requested)
            .withProgress(
                options
                    .progress()
                    .andThen(tally -> advice.poll(notes::add))
                    .andThen(tally -> tell(notes)));
    Outcome outcome = job.run(tree, node -> !found.compareAndSet(null, node), options);
    tell(notes);
    Map<String, Object> statistics = job.statistics().members();
    // The counts by level are those of the main job; this tree's levels are kinds of node.
    statistics.keySet().removeAll(List.of("classes", "generated", "canonical", "levels"));
    statistics.put("solver", backend.name());
    statistics.put("refuted_cubes", outcome.tally().generated());
    return outcome;
  }

  private Result prove(int @Nullable [] prefix, Backend backend, Path file) throws IOException {
    Request request = request(WitnessGroup.of(job, cnf, deadline), prefix);
    try (Destination destination = Destination.of(file);
        ProofTree tree = new ProofTree(request, backend, Effort.of(cnf))) {
      tree.probe(deadline);
      if (settings.levels || job.threshold() > 0) {
        settings.log.notes.accept("proof: levels and the threshold are left out");
      }
      AtomicReference<ProofNode> found = new AtomicReference<>();
      search(tree, tree.notes(), "", backend, found);
      if (found.get() instanceof ProofNode.Refuted refuted) {
        settings.log.phase("writing the proof");
        refuted.proof().writeTo(destination.stream());
        destination.commit();
        return finished(null, refuted.method());
      }
      return found.get() instanceof ProofNode.Satisfied satisfied
          ? finished(satisfied.model(), satisfied.method())
          : unfinished();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The user's prefix as variables of the formula, cut to the length asked for; null for none. */
  private int @Nullable [] prefix(@Nullable Problem given) throws IOException {
    if (settings.prefix == null && job.file().prefix() == null) {
      return null;
    }
    int[] all = IntStream.rangeClosed(1, cnf.variables()).toArray();
    Problem named = given != null ? given : new CnfGraph(cnf, all, false).problem();
    int[] prefix = job.givenPrefix(named);
    if (prefix == null || prefix.length == 0) {
      return null;
    }
    return Arrays.stream(prefix)
        .limit(settings.length == Settings.UNSET ? prefix.length : settings.length)
        .map(variable -> named.cnfVariables()[variable])
        .toArray();
  }

  private Request request(GraphCheck.@Nullable Verdict verdict, int @Nullable [] prefix) {
    Symmetry given = verdict == null ? null : verdict.symmetry();
    return new Request(
        cnf,
        job.followsFirstRules() ? Hints.NO_COUNTERS : job.hints(cnf),
        given,
        verdict == null ? null : verdict.model(),
        prefix,
        Math.max(0, settings.length),
        settings.levels,
        job.threshold(),
        settings.shard.count(),
        job.followsFirstRules());
  }

  /** Part of a checkpoint's digest. The solver is not: any other may take over. */
  private String purpose(int @Nullable [] prefix) {
    return "solve with prefix " + Arrays.toString(prefix) + " and length " + settings.length;
  }

  private void tell(Queue<String> lines) {
    for (String line = lines.poll(); line != null; line = lines.poll()) {
      settings.log.notes.accept(line);
    }
  }

  private Result finished(@Nullable Model model, String method) {
    if (settings.check) {
      job.statistics()
          .findings
          .add("no orbit sum is checked, since cubes are pruned; models always are");
    }
    if (model != null) {
      // A model has been checked against the clauses, whatever group led to it.
      job.statistics().takenOnTrust = false;
      return new Result(model.literals(cnf.variables()), false, "solved " + method);
    }
    return refuted(settings.shard, method);
  }

  static Result refuted(Shard shard, String method) {
    if (shard.isWhole()) {
      return new Result(null, true, "refuted " + method);
    }
    String reason =
        "shard %s is refuted; the formula is unsatisfiable if all %s shards are"
            .formatted(shard, shard.count());
    return new Result(null, false, reason);
  }

  private Result unfinished() throws InterruptedIOException {
    if (!deadline.requested()) {
      throw new InterruptedIOException("isocube: interrupted");
    }
    return new Result(null, false, "out of time");
  }
}
