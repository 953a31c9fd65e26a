package org.isocube.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.proof.ProofNode.Branch;
import org.isocube.proof.ProofNode.Phase;
import org.isocube.proof.ProofNode.Refuted;
import org.isocube.proof.ProofNode.Satisfied;
import org.isocube.proof.ProvingSolver.Reply;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.tree.Expander;

/**
 * The strategy of a {@link ProofTree}. Each attempt has a derivation of its own, so one that fails
 * leaves nothing in the proof. Budgets are in units of {@link org.isocube.solve.Effort#conflicts}.
 */
final class ProofExpander implements Expander<ProofNode> {
  private static final int FIRST_LOOK = 12;
  private static final int SHORT_ATTEMPT = 100;
  private static final int PLAIN_ATTEMPT = 260;

  /** Cubes make a proof many times larger, so they come late. */
  private static final int LONG_ATTEMPT = 3_000;

  /** Conflicts in a large formula may be slow, so a plain attempt also ends by the clock. */
  private static final long MILLIS_A_UNIT = 15;

  private static final long LITERALS_A_MILLISECOND = 2_000;

  /** Cubes pay only where the group permutes one more than this many objects freely. */
  private static final int PROMISING_PATH = 3;

  private static final String SORTED = "with symmetry-breaking clauses";

  private final ProofWork work;
  private volatile boolean cancelled;
  private final Cancellation cancellation = () -> cancelled;

  ProofExpander(ProofWork work) {
    this.work = work;
  }

  @Override
  public long expand(ProofNode node, List<ProofNode> children) {
    try {
      if (node instanceof Branch branch) {
        List<ProofNode> result = solve(branch);
        children.addAll(result);
        return result.stream().anyMatch(Satisfied.class::isInstance) ? 0 : 1;
      }
      children.addAll(next((Phase) node));
      return 0;
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException("isocube: a temporary file of the proof failed: " + e.getMessage(), e));
    }
  }

  private List<ProofNode> next(Phase phase) throws IOException {
    return switch (phase) {
      case START -> {
        List<ProofNode> answer = plain(FIRST_LOOK);
        yield answer.isEmpty() ? afterAnalysis(work.analysis.get(cancellation)) : answer;
      }
      case TRY_FIXED -> attempt(work.sorted.get(cancellation), SHORT_ATTEMPT);
      case TRY_UNFIXED ->
          attempt(work.analysis.get(cancellation).unfixed().sorted(note -> {}), SHORT_ATTEMPT);
      case TRY_PLAIN -> plain(PLAIN_ATTEMPT);
      case TRY_LONG -> attempt(work.sorted.get(cancellation), LONG_ATTEMPT);
      case WHOLE -> whole(work.sorted.get(cancellation), Query.UNLIMITED, cancellation, SORTED);
      case SPLIT -> split();
    };
  }

  private List<ProofNode> afterAnalysis(ProvableAnalysis analysis) {
    Derivation fixed = analysis.fixed().derivation();
    if (analysis.refuted()) {
      return List.of(refuted(fixed, DsrWriter::add, "by symmetry and propagation"));
    }
    List<ProofNode> phases = new ArrayList<>();
    if (analysis.fixesLiterals() || work.sorted.get(cancellation).clauses() > fixed.clauses()) {
      phases.add(Phase.TRY_FIXED);
      if (analysis.fixesLiterals()) {
        phases.add(Phase.TRY_UNFIXED);
      }
      phases.add(Phase.TRY_PLAIN);
    }
    if (work.request.hasPrefix()) {
      phases.add(Phase.SPLIT);
    } else if (analysis.fixed().longestPath() >= PROMISING_PATH) {
      phases.addAll(List.of(Phase.TRY_LONG, Phase.SPLIT));
    } else {
      phases.add(Phase.WHOLE);
    }
    return phases;
  }

  private List<ProofNode> plain(int units) throws IOException {
    if (work.effort.conflicts() == 0) {
      return List.of();
    }
    long millis = MILLIS_A_UNIT * units + work.request.cnf().size() / LITERALS_A_MILLISECOND;
    Cancellation late = Cancellation.after(Duration.ofMillis(millis));
    try {
      return whole(
          work.input,
          units * work.effort.conflicts(),
          () -> cancelled || late.requested(),
          "by the solver alone");
    } catch (CancellationException e) {
      cancellation.check();
      if (late.requested()) {
        return List.of();
      }
      throw e;
    }
  }

  private List<ProofNode> attempt(Derivation derivation, int units) throws IOException {
    return work.effort.conflicts() == 0
        ? List.of()
        : whole(derivation, units * work.effort.conflicts(), cancellation, SORTED);
  }

  private List<ProofNode> whole(
      Derivation derivation, int conflicts, Cancellation stop, String method) throws IOException {
    if (derivation.hasEmptyClause()) {
      // A solver owes no proof for that.
      return List.of(refuted(derivation, DsrWriter::add, "by its empty clause"));
    }
    Reply reply = work.solver.solve(derivation.live(), conflicts, stop);
    Path proof = reply.proof();
    if (proof != null) {
      return List.of(refuted(derivation, out -> work.solver.copy(proof, out), method));
    }
    return reply.model() == null ? List.of() : List.of(satisfied(reply.model(), method));
  }

  private static Refuted refuted(Derivation derivation, ProofSteps end, String method) {
    return new Refuted(
        stream -> {
          DsrWriter out = new DsrWriter(stream);
          derivation.write(out);
          end.write(out);
          out.flush();
        },
        method);
  }

  private List<ProofNode> split() throws IOException {
    CubeProof cubes = work.cubes.get(cancellation).orElse(null);
    if (cubes == null) {
      return List.of(Phase.WHOLE);
    }
    return cubes.begin(work.draft().writer())
        ? byCubes(cubes)
        : IntStream.range(0, cubes.cubes()).<ProofNode>mapToObj(Branch::new).toList();
  }

  private List<ProofNode> solve(Branch branch) throws IOException {
    CubeProof cubes = work.cubes.get(cancellation).orElseThrow();
    Leaf leaf = cubes.leaf(branch.index());
    Reply reply = work.solver.solve(leaf.formula(), Query.UNLIMITED, cancellation);
    if (reply.model() != null) {
      return List.of(satisfied(reply.model(), "in a cube"));
    }
    Path proof = Objects.requireNonNull(reply.proof());
    try (DratReader refutation = work.solver.read(proof)) {
      return cubes.add(leaf, refutation, work.draft().writer()) ? byCubes(cubes) : List.of();
    } finally {
      Files.deleteIfExists(proof);
    }
  }

  private List<ProofNode> byCubes(CubeProof cubes) throws IOException {
    Path file = work.draft().file();
    return List.of(new Refuted(out -> Files.copy(file, out), "in " + cubes.cubes() + " cubes"));
  }

  /** The solver finds values for the variables that recovery has dropped. */
  private Satisfied satisfied(Model model, String method) {
    Cnf cnf = work.request.cnf();
    if (model.satisfies(cnf)) {
      return new Satisfied(model, method);
    }
    ProvableAnalysis analysis = work.analysis.get(cancellation);
    int[] kept =
        Arrays.stream(model.literals(cnf.variables()))
            .filter(literal -> !analysis.hasDropped(Math.abs(literal)))
            .toArray();
    Query query = Query.whole(Query.UNLIMITED, cnf, Derivation.units(kept));
    Model extended = work.backend.solve(query, cancellation).model();
    if (extended == null) {
      throw new IllegalStateException("a model fails the original clauses");
    }
    return new Satisfied(extended, method);
  }

  @Override
  public void cancel() {
    cancelled = true;
  }
}
