package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;

/**
 * The formula, and that one of the cubes holds. The header must count the cubes' clauses, so these
 * wait in a spool and nothing is written until the list is complete.
 */
final class CnfWriter extends CubeWriter {
  private final Cnf cnf;

  /** By position and value, with a space after each. */
  private final byte[][] literals;

  private final OutputStream stream;
  private final Spool spool = new Spool();
  private final Printer waiting = new Printer(spool);
  private long implications;

  CnfWriter(Problem problem, int[] prefix, OutputStream out) {
    super(out);
    cnf = Objects.requireNonNull(problem.cnf());
    literals = new byte[2 * prefix.length][];
    Arrays.setAll(literals, i -> Printer.encode(problem.literal(prefix[i / 2], i % 2) + " "));
    stream = out;
  }

  @Override
  public void comment(String text) throws IOException {
    out.text("c " + text + "\n");
  }

  @Override
  void write(long index, Assignment assignment) throws IOException {
    long selector = cnf.variables() + index;
    if (selector > Integer.MAX_VALUE) {
      throw new IOException(
          "isocube: too many cubes for CNF, which takes a variable for each; use -i");
    }
    byte[] rest = Printer.encode(-selector + " 0\n");
    for (int i = 0; i < assignment.size(); i++) {
      waiting.bytes(literals[2 * i + assignment.value(i)]).bytes(rest);
    }
    implications += assignment.size();
  }

  @Override
  void end(long total) throws IOException {
    waiting.flush();
    out.text(
        "p cnf " + (cnf.variables() + total) + " " + (cnf.clauses() + implications + 1) + "\n");
    out.clauses(cnf).flush();
    spool.copyTo(stream);
    for (long index = 1; index <= total; index++) {
      out.number(cnf.variables() + index).character(' ');
    }
    out.text("0\n");
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
