package org.isocube.cli.common;

import java.io.IOException;
import java.io.InputStream;
import org.isocube.input.Source;
import org.isocube.run.Mode;
import org.isocube.run.Runner;
import org.jspecify.annotations.Nullable;

/** The MPI job of which this process is one rank. All ranks run the same command line. */
public interface Cluster {
  /** Whether this is rank 0, the only one that reads and writes the user's files. */
  boolean leads();

  /** The input: rank 0 reads it from this source, and the others get its bytes from rank 0. */
  Source share(Source source);

  /** The same for a further input, once the first has been opened. */
  InputStream shareAnother(Source source) throws IOException;

  /** This rank's share of the cores that it may use. */
  int threads();

  Runner runner(Mode mode, @Nullable Integer splitLevel);
}
