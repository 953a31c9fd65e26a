package org.isocube.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.coloured.Labelings;
import org.isocube.canon.format.GraphParser;
import org.isocube.canon.format.VertexNames;
import org.isocube.canon.text.ByteList;
import org.jspecify.annotations.Nullable;

/** Writes an isomorphism between the graphs of two files, or that there is none. */
public final class Comparison {
  private record Side(ColouredGraph graph, VertexNames names) {
    int[] labels() {
      return Labelings.canonicalLabels(Labelings.interruptibleLabeler(), graph);
    }
  }

  private Comparison() {}

  /** Returns whether the graphs are isomorphic. */
  public static boolean run(GraphInput first, GraphInput second, int threads, OutputStream out)
      throws IOException {
    Side a = read(first);
    Side b = read(second);
    int[] map = isomorphism(a, b, threads);
    ByteList text = new ByteList().addAscii(map == null ? "not isomorphic\n" : "isomorphic\n");
    for (int v = 0; map != null && v < map.length; v++) {
      a.names().write(v, text).addAscii(" -> ");
      b.names().write(map[v], text).add('\n');
    }
    out.write(text.elements(), 0, text.size());
    return map != null;
  }

  private static Side read(GraphInput input) throws IOException {
    try (InputStream in = input.open()) {
      GraphParser parser = input.parser(in);
      if (!parser.next()) {
        throw parser.error("there is no graph");
      }
      Side side = new Side(parser.graph(), parser.names());
      if (parser.next()) {
        throw parser.error("a second graph; iso compares one graph a file, dedupe compares many");
      }
      return side;
    }
  }

  private static int @Nullable [] isomorphism(Side a, Side b, int threads) {
    if (!Labelings.mayBeIsomorphic(a.graph(), b.graph())) {
      return null;
    }
    ExecutorService helper = Executors.newSingleThreadExecutor();
    try {
      CompletableFuture<int[]> labelsOfB =
          CompletableFuture.supplyAsync(b::labels, threads == 1 ? Runnable::run : helper);
      return Labelings.isomorphism(a.graph(), a.labels(), b.graph(), labelsOfB.join());
    } finally {
      helper.shutdownNow();
    }
  }
}
