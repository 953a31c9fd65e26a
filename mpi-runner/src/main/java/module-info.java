/** Runs isocube over Open MPI, and simulates such runs. It has no API. */
// fastutil is an automatic module.
@SuppressWarnings("requires-automatic")
module org.isocube.mpi {
  requires org.isocube;
  requires it.unimi.dsi.fastutil.core;
  requires static org.jspecify;
}
