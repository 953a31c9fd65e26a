package org.isocube.solve.backend;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.solve.backend.Transcript.Status;
import org.jspecify.annotations.Nullable;

/**
 * A program that follows the SAT competition's conventions: a DIMACS file as its last argument, and
 * {@code s} and {@code v} lines in return.
 *
 * <p>Before its first query it must solve a tiny satisfiable formula, so a missing or broken solver
 * is an error whatever the input. One that calls itself CaDiCaL, and then behaves like it on a tiny
 * iCNF file, gets its cubes as iCNF and its budgets by {@code -c}.
 */
public final class ExternalSolver implements Backend {
  /** The rate at which a budget is turned into time for a solver that cannot count. */
  private static final int CONFLICTS_A_MILLISECOND = 30;

  /** Added to such a time, for starting the program. */
  private static final int START_MILLIS = 20;

  /** For the same purpose: how many literals a solver reads in a millisecond. */
  private static final int LITERALS_A_MILLISECOND = 2_000;

  private static final Cnf PROBE = Cnf.of(2, new int[] {1, 2}, new int[] {-1, 2});

  private final String name;
  private final Program program;
  private @Nullable Boolean incremental;

  public ExternalSolver(String command) {
    name = command;
    program = new Program(command);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public synchronized boolean countsConflicts(Cancellation cancellation) {
    if (incremental == null) {
      incremental = probe(cancellation);
    }
    return incremental;
  }

  private boolean probe(Cancellation cancellation) {
    Query plain = Query.whole(Query.UNLIMITED, PROBE);
    Transcript first = program.run(plain, false, List.of(), Program.FOR_EVER, cancellation);
    if (first == null || read(plain, first).model() == null) {
      throw new SolverException(name, "calls a satisfiable test formula unsatisfiable");
    }
    if (!first.namesCadical() && !name.toLowerCase(Locale.ROOT).contains("cadical")) {
      return false;
    }
    Query cubes = new Query(List.of(PROBE), List.of(new int[] {-2}, new int[] {1}), 100);
    try {
      Transcript second = program.run(cubes, true, options(cubes), Program.FOR_EVER, cancellation);
      return second != null && second.refutes(0) && read(cubes, second).model() != null;
    } catch (SolverException e) {
      return false; // A wrapper script, say, that passes on one argument only.
    }
  }

  @Override
  public Response solve(Query query, Cancellation cancellation) {
    boolean cadical = countsConflicts(cancellation);
    long millis = Program.FOR_EVER;
    if (query.limited() && !cadical) {
      long literals = query.parts().stream().mapToLong(Cnf::size).sum();
      millis =
          START_MILLIS
              + literals / LITERALS_A_MILLISECOND
              + (long) query.conflicts() * query.cubes().size() / CONFLICTS_A_MILLISECOND;
    }
    // A lone cube goes as units, which a solver can use in preprocessing.
    boolean asIcnf = cadical && query.cubes().size() > 1;
    List<String> options = cadical ? options(query) : List.of();
    Transcript transcript = program.run(query, asIcnf, options, millis, cancellation);
    if (transcript == null) {
      return new Response(null, IntStream.range(0, query.cubes().size()).boxed().toList());
    }
    Response response = read(query, transcript);
    if (asIcnf && response.model() == null) {
      // Each cube needs its own line: the summary alone might speak of the last cube only.
      response = unrefuted(query, transcript);
      if (!query.limited() && !response.refuted()) {
        throw new SolverException(name, "left a cube without an answer");
      }
    }
    return response;
  }

  private static List<String> options(Query query) {
    return query.limited() ? List.of("-c", Integer.toString(query.conflicts())) : List.of();
  }

  private Response read(Query query, Transcript transcript) {
    if (transcript.status() == Status.SATISFIABLE) {
      Model model = transcript.model(query.variables());
      if (!query.isSatisfiedBy(model)) {
        throw new SolverException(
            name,
            transcript.hasValues()
                ? "gave a model that does not satisfy the formula"
                : "printed SATISFIABLE but no model");
      }
      return Response.of(model);
    }
    if (transcript.status() == Status.UNSATISFIABLE) {
      if (transcript.hasValues()) {
        throw new SolverException(name, "printed UNSATISFIABLE and a model");
      }
      return new Response(null, List.of());
    }
    if (!query.limited()) {
      throw new SolverException(name, "gave no answer: no 's SATISFIABLE' or 's UNSATISFIABLE'");
    }
    return unrefuted(query, transcript);
  }

  private static Response unrefuted(Query query, Transcript transcript) {
    IntStream cubes = IntStream.range(0, query.cubes().size());
    return new Response(null, cubes.filter(i -> !transcript.refutes(i)).boxed().toList());
  }

  @Override
  public void close() {
    program.close();
  }
}
