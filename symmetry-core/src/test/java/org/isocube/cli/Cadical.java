package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.isocube.testing.Outside;

/** An outside judge of our CNF and iCNF, which also refuses a header that is not exact. */
public final class Cadical {
  private Cadical() {}

  public static boolean satisfiable(String formula) throws IOException, InterruptedException {
    Process solver =
        new ProcessBuilder(Outside.tool("cadical"), "-q").redirectErrorStream(true).start();
    try (OutputStream in = solver.getOutputStream()) {
      in.write(formula.getBytes(StandardCharsets.UTF_8));
    }
    String said = new String(solver.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = solver.waitFor();
    assertTrue(status == 10 || status == 20, said);
    return status == 10;
  }
}
