package org.isocube.solve.backend;

import java.util.List;
import org.isocube.clause.Cnf;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** One Sat4j instance, which keeps what it learns from cube to cube. For one thread. */
public final class Sat4jSession {
  private final ISolver solver = SolverFactory.newDefault();
  private boolean contradictory;

  public Sat4jSession(List<Cnf> parts, Cancellation cancellation) {
    this(parts, cancellation, null);
  }

  Sat4jSession(List<Cnf> parts, Cancellation cancellation, @Nullable Sat4jProof proof) {
    solver.newVar(parts.stream().mapToInt(Cnf::variables).max().orElse(0));
    solver.setSearchListener(new Listener(cancellation, proof));
    try {
      for (Cnf part : parts) {
        for (int clause = 0; clause < part.clauses(); clause++) {
          solver.addClause(new VecInt(part.clause(clause)));
        }
      }
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  /** Decides one cube, within a number of conflicts or {@link Query#UNLIMITED}. */
  public Response solve(int[] cube, int conflicts) {
    boolean limited = conflicts != Query.UNLIMITED;
    while (true) {
      // A limit in conflicts, unlike the default one in seconds, starts no timer thread.
      // Sat4j keeps the limits of earlier calls until one fires, so one is fired first.
      solver.setTimeoutOnConflicts(1);
      solver.expireTimeout();
      solver.setTimeoutOnConflicts(limited ? Math.max(1, conflicts) : Integer.MAX_VALUE);
      try {
        return !contradictory && solver.isSatisfiable(new VecInt(cube.clone()))
            ? Response.of(new Model(solver.model()))
            : new Response(null, List.of());
      } catch (TimeoutException e) {
        if (limited) {
          return new Response(null, List.of(0));
        }
      }
    }
  }

  private static final class Listener extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;
    private final transient Cancellation cancellation;
    private final transient @Nullable Sat4jProof proof;

    Listener(Cancellation cancellation, @Nullable Sat4jProof proof) {
      this.cancellation = cancellation;
      this.proof = proof;
    }

    @Override
    public void learn(IConstr clause) {
      if (proof != null) {
        proof.add(clause);
      }
    }

    @Override
    public void learnUnit(int literal) {
      if (proof != null) {
        proof.addUnit(literal);
      }
    }

    @Override
    public void delete(IConstr clause) {
      if (proof != null) {
        proof.delete(clause);
      }
    }

    /** Leaves the search by an exception, since Sat4j's own stop flag can be reset under us. */
    @Override
    public void beginLoop() {
      cancellation.check();
    }
  }
}
