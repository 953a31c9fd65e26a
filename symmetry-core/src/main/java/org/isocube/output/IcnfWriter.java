package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;

/** Incremental CNF, or its cubes alone. */
final class IcnfWriter extends CubeWriter {
  private final Cnf cnf;
  private final AssignmentText literals;
  private final boolean withClauses;

  IcnfWriter(Problem problem, int[] prefix, OutputStream out, boolean withClauses) {
    super(out);
    cnf = Objects.requireNonNull(problem.cnf());
    literals =
        new AssignmentText(prefix.length, 2, (i, value) -> problem.literal(prefix[i], value) + " ");
    this.withClauses = withClauses;
  }

  @Override
  public void comment(String text) throws IOException {
    if (withClauses) {
      out.text("c " + text + "\n");
    }
  }

  @Override
  public void begin() throws IOException {
    if (withClauses) {
      out.text("p inccnf\n").clauses(cnf);
    }
  }

  @Override
  void write(long index, Assignment assignment) throws IOException {
    out.character('a').character(' ');
    literals.print(assignment, out);
    out.character('0').character('\n');
  }

  @Override
  void end(long total) throws IOException {
    // Without any cube a solver would solve the clauses as they are.
    if (withClauses && total == 0) {
      out.text("0\n");
    }
  }
}
