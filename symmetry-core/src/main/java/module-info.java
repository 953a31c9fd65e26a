/** Symmetry reduction: one assignment from each isomorphism class. */
// Some modules are automatic, and the friends named below are built after this one.
@SuppressWarnings({"requires-automatic", "module"})
module org.isocube {
  requires org.isocube.canon;
  requires it.unimi.dsi.fastutil.core;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.tukaani.xz;
  // For aircompressor, which is an automatic module and so is resolved along with fastutil.
  requires jdk.unsupported;
  requires static aircompressor;
  requires static info.picocli;
  requires static org.jspecify;
  requires static org.ow2.sat4j.core;

  exports org.isocube;
  exports org.isocube.cli to
      org.isocube.mpi;
  exports org.isocube.cli.common to
      org.isocube.mpi;
  exports org.isocube.input to
      org.isocube.mpi;
  exports org.isocube.run to
      org.isocube.mpi;
  exports org.isocube.tree to
      org.isocube.mpi;
}
