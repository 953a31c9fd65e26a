package org.isocube.bench.harness;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process, timed by the wall clock from start to exit. No shell sees its words. */
public final class Command {
  /** Done, and the two answers of a SAT solver. */
  private static final Set<Integer> GOOD_EXITS = Set.of(0, 10, 20);

  private static final int GRACE_SECONDS = 3;

  /** What a run took and printed. Its output is empty if it was sent elsewhere. */
  public record Result(Timing time, String out, String err) {}

  private final Path scratch;
  private final ProcessBuilder builder = new ProcessBuilder(new ArrayList<String>());

  /** The scratch folder takes the output while the process runs. */
  public Command(Path scratch) {
    this.scratch = scratch;
  }

  /** Appends words: a string is split at its spaces, and anything else is one word. */
  public Command with(Object... words) {
    for (Object word : words) {
      if (word instanceof String text) {
        Stream.of(text.split("\\s+")).filter(w -> !w.isEmpty()).forEach(builder.command()::add);
      } else {
        builder.command().add(word.toString());
      }
    }
    return this;
  }

  /** Appends one word, spaces and all. */
  public Command word(String word) {
    builder.command().add(word);
    return this;
  }

  public Command javaOptions(String options) {
    builder.environment().merge("JAVA_OPTS", options, (old, added) -> old + " " + added);
    return this;
  }

  public Command writingTo(Path file) {
    builder.redirectOutput(file.toFile());
    return this;
  }

  public Command discardingOutput() {
    builder.redirectOutput(Redirect.DISCARD);
    return this;
  }

  public boolean isInstalled() {
    if (builder.command().isEmpty()) {
      return false;
    }
    String program = builder.command().get(0);
    String path = program.contains("/") ? "" : System.getenv().getOrDefault("PATH", "");
    return Arrays.stream(path.split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder).resolve(program))
        .anyMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file));
  }

  /**
   * Runs it once. At the cap it is ended, with all that it started.
   *
   * @throws IOException if it fails, with its last words
   */
  public Result run(double cap) throws IOException {
    if (!isInstalled()) {
      return new Result(Timing.MISSING, "", "");
    }
    Path out = Files.writeString(scratch.resolve("stdout"), "");
    Path err = scratch.resolve("stderr");
    if (builder.redirectOutput().equals(Redirect.PIPE)) {
      builder.redirectOutput(out.toFile());
    }
    long start = System.nanoTime();
    Process process = builder.redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor((long) (cap * 1e9), TimeUnit.NANOSECONDS)) {
        end(process);
        return new Result(Timing.of(cap, cap), "", "");
      }
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    Timing time = Timing.of((System.nanoTime() - start) / 1e9, cap);
    if (!GOOD_EXITS.contains(process.exitValue())) {
      String cause = read(err).strip().lines().reduce("", (first, second) -> second);
      throw new IOException(
          String.join(" ", builder.command()) + ": exit " + process.exitValue() + ": " + cause);
    }
    return new Result(time, read(out), read(err));
  }

  /** Asks first, so that mpirun and {@code solve} can clean up. */
  private static void end(Process process) throws InterruptedException {
    List<ProcessHandle> started = process.descendants().toList();
    process.destroy();
    process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
    started.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().waitFor();
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
