package org.isocube.cli.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.isocube.Input;
import picocli.CommandLine.Option;

/** The option that {@code solve} and {@code classify} share, as a mixin. */
public final class WithoutOption {
  @Option(
      names = "--without",
      paramLabel = "FILE",
      description = "a CNF that must have no solution with the shown values")
  List<Path> files = new ArrayList<>();

  public boolean isGiven() {
    return !files.isEmpty();
  }

  public void handTo(Consumer<Input> task, JobOptions options) throws IOException {
    for (Path file : files) {
      task.accept(options.secondInput("--without", file));
    }
  }
}
