package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;

/** Says in each error which file it concerns, and what to do about a full disk. */
final class NamedOutput extends OutputStream {
  private final String name;
  private final OutputStream out;

  NamedOutput(String name, OutputStream out) {
    this.name = name;
    this.out = out;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw named(e);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      out.flush();
    } catch (IOException e) {
      throw named(e);
    }
  }

  private IOException named(IOException e) {
    String cause = String.valueOf(e.getMessage());
    if (cause.contains(": cannot write: ")) {
      return e;
    }
    boolean full = cause.contains("space") || cause.contains("quota") || cause.contains("large");
    String advice = full ? "; free some space, write elsewhere, or use --count" : "";
    return new IOException(name + ": cannot write: " + cause + advice, e);
  }
}
