package org.isocube.solve.backend;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.isocube.clause.Cnf;

/** Writes a query as iCNF, or as one DIMACS formula. */
final class QueryWriter {
  private static final int LONGEST_TOKEN = 13;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  private QueryWriter(OutputStream out) {
    this.out = out;
  }

  static void write(Query query, boolean incremental, OutputStream out) throws IOException {
    QueryWriter writer = new QueryWriter(out);
    Cnf choice = incremental ? Cnf.of(0) : choice(query.cubes(), query.variables());
    long clauses = choice.clauses() + query.parts().stream().mapToLong(Cnf::clauses).sum();
    String header =
        incremental ? "p inccnf\n" : "p cnf " + choice.variables() + " " + clauses + "\n";
    out.write(header.getBytes(StandardCharsets.US_ASCII));
    for (Cnf part : query.parts()) {
      writer.clauses(part);
    }
    writer.clauses(choice);
    if (incremental) {
      for (int[] cube : query.cubes()) {
        writer.cube(cube);
      }
    }
    out.write(writer.buffer, 0, writer.used);
  }

  /** Clauses that say "one of these cubes": units for one cube, else a selector for each. */
  private static Cnf choice(List<int[]> cubes, int variables) {
    Cnf.Builder choice = new Cnf.Builder();
    if (cubes.size() == 1) {
      for (int literal : cubes.get(0)) {
        choice.clause(literal);
      }
      return choice.build(variables);
    }
    int[] selectors = new int[cubes.size()];
    for (int i = 0; i < selectors.length; i++) {
      selectors[i] = variables + 1 + i;
      for (int literal : cubes.get(i)) {
        choice.clause(literal, -selectors[i]);
      }
    }
    choice.clause(selectors);
    return choice.build(variables);
  }

  private void clauses(Cnf cnf) throws IOException {
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      for (int i = 0; i < cnf.length(clause); i++) {
        number(cnf.literal(clause, i));
      }
      token('0', '\n');
    }
  }

  private void cube(int[] cube) throws IOException {
    token('a', ' ');
    for (int literal : cube) {
      number(literal);
    }
    token('0', '\n');
  }

  private void number(int literal) throws IOException {
    makeRoom();
    if (literal < 0) {
      buffer[used++] = '-';
    }
    for (int rest = Math.abs(literal); rest > 0; rest /= 10) {
      used++;
    }
    int at = used;
    for (int rest = Math.abs(literal); rest > 0; rest /= 10) {
      buffer[--at] = (byte) ('0' + rest % 10);
    }
    buffer[used++] = ' ';
  }

  private void token(char text, char separator) throws IOException {
    makeRoom();
    buffer[used++] = (byte) text;
    buffer[used++] = (byte) separator;
  }

  private void makeRoom() throws IOException {
    if (used + LONGEST_TOKEN > buffer.length) {
      out.write(buffer, 0, used);
      used = 0;
    }
  }
}
