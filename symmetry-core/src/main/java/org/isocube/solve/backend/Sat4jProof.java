package org.isocube.solve.backend;

import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.sat4j.specs.IConstr;

/** Writes what Sat4j learns and forgets as binary DRAT, whose literals are numbered as Sat4j's. */
final class Sat4jProof implements Closeable {
  private final OutputStream out;

  Sat4jProof(Path file) throws IOException {
    out = new FastBufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE));
  }

  void add(IConstr clause) {
    step('a', clause);
  }

  void delete(IConstr clause) {
    step('d', clause);
  }

  void addUnit(int dimacs) {
    number('a');
    number(dimacs > 0 ? 2 * dimacs : 1 - 2 * dimacs);
    number(0);
  }

  void addEmptyClause() {
    number('a');
    number(0);
  }

  private void step(char kind, IConstr clause) {
    number(kind);
    for (int i = 0; i < clause.size(); i++) {
      number(clause.get(i));
    }
    number(0);
  }

  private void number(int number) {
    try {
      int rest = number;
      for (; rest > 0x7f; rest >>>= 7) {
        out.write(rest | 0x80);
      }
      out.write(rest);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
