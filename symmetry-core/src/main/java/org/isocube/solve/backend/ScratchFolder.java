package org.isocube.solve.backend;

import java.io.IOException;
import java.nio.file.Path;

/** Temporary files beside the solvers' own, which go when it is closed or the JVM stops. */
public final class ScratchFolder implements AutoCloseable {
  private final ChildProcesses owner = new ChildProcesses();

  public ScratchFolder() {}

  /** A new empty file. */
  public Path newFile(String suffix) throws IOException {
    return owner.newFile(suffix);
  }

  @Override
  public void close() {
    owner.close();
  }
}
