package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;
import org.isocube.model.Problem;

/** Incremental CNF, or its cubes alone. */
final class IcnfWriter extends LiteralWriter {
  private final boolean withClauses;

  IcnfWriter(Problem problem, int[] prefix, OutputStream out, boolean withClauses) {
    super(problem, prefix, out);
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
    for (int i = 0; i < assignment.size(); i++) {
      out.bytes(literal(assignment, i));
    }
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
