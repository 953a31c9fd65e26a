package org.isocube.solve.backend;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Sat4j, in this process. */
public final class Sat4jBackend implements Backend {
  private static final String NAME = "Sat4j";

  /** Budgets are sized for a native solver; a conflict takes Sat4j about this much longer. */
  private static final int SLOWDOWN = 3;

  public Sat4jBackend() {
    requireAvailable();
  }

  /** Fails with a clear message if the optional dependency is absent. */
  public static void requireAvailable() {
    if (!isAvailable()) {
      throw new SolverException(NAME, "needs org.ow2.sat4j.core on the class or module path");
    }
  }

  public static boolean isAvailable() {
    try {
      Class.forName("org.sat4j.core.VecInt");
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean countsConflicts(Cancellation cancellation) {
    return true;
  }

  @Override
  public Response solve(Query query, Cancellation cancellation) {
    if (query.proof() == null) {
      return solve(query, new Sat4jSession(query.parts(), cancellation));
    }
    try (Sat4jProof proof = new Sat4jProof(query.proof())) {
      Response response = solve(query, new Sat4jSession(query.parts(), cancellation, proof));
      if (response.refuted()) {
        proof.addEmptyClause();
      }
      return response;
    } catch (IOException | UncheckedIOException e) {
      throw new SolverException(NAME, "has no usable temporary file: " + e.getMessage());
    }
  }

  private Response solve(Query query, Sat4jSession session) {
    int conflicts = query.limited() ? query.conflicts() / SLOWDOWN : Query.UNLIMITED;
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < query.cubes().size(); i++) {
      Response response = session.solve(query.cubes().get(i), conflicts);
      Model model = response.model();
      if (model != null) {
        if (!query.isSatisfiedBy(model)) {
          throw new SolverException(name(), "gave a model that does not satisfy the formula");
        }
        return response;
      }
      if (!response.refuted()) {
        open.add(i);
      }
    }
    return new Response(null, open);
  }
}
