package org.isocube.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.io.FastBufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.isocube.solve.backend.SolverException;
import org.jspecify.annotations.Nullable;

/** Reads a solver's proof, text or binary, up to its empty clause. */
final class DratReader implements Closeable {
  /** A binary proof has a byte that no text has within its first step, or else among these. */
  private static final int HEAD = 1 << 12;

  private final String solver;
  private final InputStream in;
  private final @Nullable Tokenizer text;
  private final IntArrayList clause = new IntArrayList();
  private boolean deletion;

  DratReader(Path file, String solver) throws IOException {
    this.solver = solver;
    boolean binary = isBinary(file);
    in = new FastBufferedInputStream(Files.newInputStream(file));
    text = binary ? null : new Tokenizer(in, file.toString());
  }

  private static boolean isBinary(Path file) throws IOException {
    try (InputStream start = Files.newInputStream(file)) {
      byte[] head = start.readNBytes(HEAD);
      boolean odd = false;
      for (byte b : head) {
        odd |= b <= 0;
      }
      return odd && (head[0] == 'a' || head[0] == 'd');
    }
  }

  /**
   * The literals of the next step; null for the empty clause.
   *
   * @throws SolverException if the file is no DRAT, or ends before that
   */
  int @Nullable [] next() throws IOException {
    do {
      clause.clear();
      if (text == null) {
        readBinary();
      } else {
        readText(text);
      }
    } while (deletion && clause.isEmpty());
    return clause.isEmpty() ? null : clause.toIntArray();
  }

  /** Whether the step just read deletes its clause. */
  boolean isDeletion() {
    return deletion;
  }

  private void readBinary() throws IOException {
    int kind = in.read();
    if (kind != 'a' && kind != 'd') {
      throw failure();
    }
    deletion = kind == 'd';
    for (int code = number(); code != 0; code = number()) {
      if (code == 1) {
        throw failure();
      }
      clause.add((code & 1) == 0 ? code >>> 1 : -(code >>> 1));
    }
  }

  private int number() throws IOException {
    int number = 0;
    for (int shift = 0, b = 0x80; b >= 0x80; shift += 7) {
      b = in.read();
      if (b < 0 || shift >= Integer.SIZE) {
        throw failure();
      }
      number |= (b & 0x7f) << shift;
    }
    return number;
  }

  private void readText(Tokenizer words) {
    try {
      while (words.hasToken() && words.peek() == 'c') {
        words.skipLine();
      }
      deletion = words.peek() == 'd' && words.read() == 'd';
      while (true) {
        words.hasToken();
        int literal = words.number("a literal", -Integer.MAX_VALUE, Integer.MAX_VALUE);
        if (literal == 0) {
          return;
        }
        clause.add(literal);
      }
    } catch (TextException e) {
      throw failure();
    }
  }

  private SolverException failure() {
    return new SolverException(
        solver,
        "left no complete DRAT proof in the file after its input; CaDiCaL and Kissat write one"
            + " there, unless the disk is full");
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
