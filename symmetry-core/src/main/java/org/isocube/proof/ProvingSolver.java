package org.isocube.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Response;
import org.isocube.solve.backend.ScratchFolder;
import org.jspecify.annotations.Nullable;

/** Calls a solver for a model or a DRAT proof. Thread-safe. */
final class ProvingSolver {
  /** Unsatisfiable, but not by propagation. */
  private static final Cnf PROBE =
      Cnf.of(2, new int[] {1, 2}, new int[] {1, -2}, new int[] {-1, 2}, new int[] {-1, -2});

  /** At most one of the two is there, and neither if the budget ran out. */
  record Reply(@Nullable Model model, @Nullable Path proof) {}

  private final Backend backend;
  private final ScratchFolder scratch;

  ProvingSolver(Backend backend, ScratchFolder scratch) {
    this.backend = backend;
    this.scratch = scratch;
  }

  /** Fails now, and not after a long run, if the solver writes no proofs. */
  void probe(Cancellation cancellation) throws IOException {
    Path proof = solve(List.of(PROBE), Query.UNLIMITED, cancellation).proof();
    if (proof != null) {
      copy(proof, new DsrWriter(OutputStream.nullOutputStream()));
    }
  }

  Reply solve(List<Cnf> parts, int conflicts, Cancellation cancellation) throws IOException {
    Path proof = scratch.newFile(".drat");
    boolean refuted = false;
    try {
      Query query = Query.whole(conflicts, parts.toArray(Cnf[]::new)).withProof(proof);
      Response response = backend.solve(query, cancellation);
      refuted = response.refuted();
      return new Reply(response.model(), refuted ? proof : null);
    } finally {
      if (!refuted) {
        Files.deleteIfExists(proof);
      }
    }
  }

  DratReader read(Path proof) throws IOException {
    return new DratReader(proof, backend.name());
  }

  /** Appends a refutation of exactly the live clauses. */
  void copy(Path proof, DsrWriter out) throws IOException {
    try (DratReader reader = read(proof)) {
      for (int[] clause = reader.next(); clause != null; clause = reader.next()) {
        if (reader.isDeletion()) {
          out.delete(clause);
        } else {
          out.add(clause);
        }
      }
    }
    out.add();
  }
}
