package org.isocube.bench.jmh;

import java.io.IOException;
import java.util.Map;
import org.isocube.bench.inputs.Problems;
import org.isocube.search.ClassTree;
import org.openjdk.jmh.annotations.Param;

/** A search tree in either mode, planned before the clock starts. */
@SuppressWarnings("NullAway.Init")
public abstract class TreeBenchmark extends Timed {
  static final Map<String, Integer> CLASSES =
      Map.of("graphs 6", 156, "graphs 8", 12346, "graphs 7", 1044);

  @Param("graphs 7")
  public String problem;

  @Param({"false", "true"})
  public boolean levels;

  ClassTree plan() throws IOException {
    return Problems.tree(problem, levels);
  }
}
