/** Canonical labeling, graph isomorphism and permutation groups. */
// fastutil is an automatic module, and the friends named below are built after this one.
@SuppressWarnings({"requires-automatic", "module"})
module org.isocube.canon {
  requires it.unimi.dsi.fastutil.core;
  requires static org.jspecify;

  exports org.isocube.canon;
  exports org.isocube.canon.coloured to
      org.isocube;
  exports org.isocube.canon.format to
      org.isocube;
  exports org.isocube.canon.engine to
      org.isocube;
  exports org.isocube.canon.text to
      org.isocube;
  exports org.isocube.canon.group to
      org.isocube;
  exports org.isocube.canon.graph to
      org.isocube;
}
