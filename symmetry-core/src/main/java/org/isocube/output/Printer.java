package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import org.isocube.clause.Cnf;

/** Buffers text and formats numbers without locks or garbage. For one thread. */
public final class Printer {
  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_NUMBER = 20;

  private final OutputStream out;
  private final byte[] buffer = new byte[BUFFER];
  private int size;

  public Printer(OutputStream out) {
    this.out = out;
  }

  /** Text made ready for printing many times. */
  public static byte[] encode(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public Printer text(String text) throws IOException {
    return bytes(encode(text));
  }

  public Printer bytes(byte[] bytes) throws IOException {
    makeRoom(bytes.length);
    if (bytes.length > BUFFER) {
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
    return this;
  }

  /** Prints an ASCII character. */
  public Printer character(char c) throws IOException {
    makeRoom(1);
    buffer[size++] = (byte) c;
    return this;
  }

  /** Prints any number but {@link Long#MIN_VALUE}. */
  public Printer number(long number) throws IOException {
    makeRoom(LONGEST_NUMBER);
    if (number < 0) {
      buffer[size++] = '-';
    }
    long rest = Math.abs(number);
    for (long digits = rest; digits >= 10; digits /= 10) {
      size++;
    }
    int at = size++;
    do {
      buffer[at--] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    return this;
  }

  public Printer number(BigInteger number) throws IOException {
    return number.bitLength() < Long.SIZE - 1
        ? number(number.longValue())
        : text(number.toString());
  }

  /** Prints the clauses as DIMACS, one a line. */
  public Printer clauses(Cnf cnf) throws IOException {
    for (int c = 0; c < cnf.clauses(); c++) {
      for (int i = 0; i < cnf.length(c); i++) {
        number(cnf.literal(c, i)).character(' ');
      }
      character('0').character('\n');
    }
    return this;
  }

  public void flush() throws IOException {
    makeRoom(BUFFER);
    out.flush();
  }

  private void makeRoom(int needed) throws IOException {
    if (needed > BUFFER - size) {
      out.write(buffer, 0, size);
      size = 0;
    }
  }
}
