package org.isocube.solve.backend;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Says once that a native solver is installed, when the embedded one has run for long. */
public final class SolverAdvice {
  /** Shorter runs have little to gain. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final String path;
  private Cancellation due;

  /** Starts the clock. */
  public SolverAdvice(Backend backend) {
    this(
        Cancellation.after(backend instanceof Sat4jBackend ? PATIENCE : null),
        System.getenv().getOrDefault("PATH", ""));
  }

  SolverAdvice(Cancellation due, String path) {
    this.due = due;
    this.path = path;
  }

  /** Gives the line if it is due. */
  public synchronized void poll(Consumer<String> lines) {
    if (!due.requested()) {
      return;
    }
    due = Cancellation.NEVER;
    for (String solver : List.of("cadical", "kissat")) {
      for (String folder : path.split(File.pathSeparator, -1)) {
        File program = new File(folder, solver);
        if (program.isFile() && program.canExecute()) {
          lines.accept("the embedded solver is slow; --solver " + solver + " is mostly faster");
          return;
        }
      }
    }
  }
}
