package org.isocube.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes assignments as they come, in constant memory: {@link #begin}, {@link #write} for each, and
 * {@link #finish} if the list is complete. Closing frees what it holds, but not the stream.
 */
public abstract class CubeWriter implements Closeable {
  final Printer out;
  private long count;

  CubeWriter(OutputStream out) {
    this.out = new Printer(out);
  }

  /**
   * Puts a comment line before all else, in the formats that a solver takes for a whole problem.
   */
  public void comment(String text) throws IOException {}

  public void begin() throws IOException {}

  public final void write(Assignment assignment) throws IOException {
    write(++count, assignment);
  }

  /** The index counts from 1. */
  abstract void write(long index, Assignment assignment) throws IOException;

  public final void flush() throws IOException {
    out.flush();
  }

  public final void finish() throws IOException {
    end(count);
    flush();
  }

  void end(long total) throws IOException {}

  @Override
  public void close() throws IOException {}
}
