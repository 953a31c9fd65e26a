package org.isocube.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.model.SymmetryGraph;
import org.isocube.testing.Outside;

/** Small problem files, and a way to compare what was read from them. */
final class Samples {
  private Samples() {}

  /** Has a formula, a graph and a prefix. */
  static String twoClauses() throws IOException {
    return Files.readString(Outside.root().resolve("testdata/two-clauses.txt"));
  }

  static byte[] compressed(String format, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static String clauses(Cnf cnf) {
    List<String> clauses = new ArrayList<>();
    for (int c = 0; c < cnf.clauses(); c++) {
      clauses.add(Arrays.toString(cnf.clause(c)));
    }
    return cnf.variables() + " " + clauses;
  }

  /** All that the file means, as text. */
  static String meaning(byte[] bytes) throws IOException {
    ProblemFile file = ProblemReader.read(Source.of("f", bytes));
    List<Object> parts = new ArrayList<>();
    parts.add(file.cnf() == null ? "" : clauses(file.cnf()));
    parts.add(file.prefix() == null ? "" : file.prefix().numbers());
    Problem problem = file.given();
    if (problem != null) {
      SymmetryGraph graph = problem.graph();
      parts.addAll(List.of(problem.variableNames(), problem.valueNames(), graph.colours()));
      parts.addAll(
          List.of(graph.variableVertices(), graph.valueVertices(), graph.literalVertices()));
      for (int v = 0; v < graph.edges().vertices(); v++) {
        for (int i = 0; i < graph.edges().degree(v); i++) {
          parts.add(v + "-" + graph.edges().neighbour(v, i));
        }
      }
    }
    return Arrays.deepToString(parts.toArray());
  }
}
