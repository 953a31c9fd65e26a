package org.isocube.proof;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.isocube.solve.Background;
import org.isocube.solve.Effort;
import org.isocube.solve.Request;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.ScratchFolder;
import org.jspecify.annotations.Nullable;

/** All that the nodes of a {@link ProofTree} share. Each part is made when first needed. */
final class ProofWork implements Closeable {
  final Request request;
  final Backend backend;
  final Effort effort;
  final Derivation input;
  final ProvingSolver solver;
  final Queue<String> notes = new ConcurrentLinkedQueue<>();
  final Background<ProvableAnalysis> analysis = new Background<>(this::analyse);
  final Background<Derivation> sorted = new Background<>(this::sort);
  final Background<Optional<CubeProof>> cubes = new Background<>(this::split);

  private final ScratchFolder scratch = new ScratchFolder();
  private @Nullable Draft draft;

  /** The file of a refutation by cubes. An attempt may still win, so it is not the user's. */
  record Draft(Path file, OutputStream stream, DsrWriter writer) {}

  ProofWork(Request request, Backend backend, Effort effort) {
    this.request = request;
    this.backend = backend;
    this.effort = effort;
    input = Derivation.of(request.cnf());
    solver = new ProvingSolver(backend, scratch);
  }

  private ProvableAnalysis analyse() {
    return ProvableAnalysis.of(request.cnf(), request.given(), request.hints(), effort, notes::add);
  }

  private Derivation sort() {
    return analysis.get(Cancellation.NEVER).fixed().sorted(notes::add);
  }

  private Optional<CubeProof> split() {
    ProvableAnalysis found = analysis.get(Cancellation.NEVER);
    // A user's prefix is meant for the whole group, which fixed literals would break.
    CubeProof plan =
        CubeProof.of(request.hasPrefix() ? found.unfixed() : found.fixed(), request, effort);
    if (plan != null) {
      notes.add(plan.summary());
    }
    return Optional.ofNullable(plan);
  }

  synchronized Draft draft() throws IOException {
    if (draft == null) {
      Path file = scratch.newFile(".dsr");
      OutputStream stream = Files.newOutputStream(file, StandardOpenOption.WRITE);
      draft = new Draft(file, stream, new DsrWriter(stream));
    }
    return draft;
  }

  @Override
  public synchronized void close() throws IOException {
    try {
      if (draft != null) {
        draft.stream.close();
      }
    } finally {
      scratch.close();
    }
  }
}
