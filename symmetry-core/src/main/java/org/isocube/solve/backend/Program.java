package org.isocube.solve.backend;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isocube.input.Source;
import org.jspecify.annotations.Nullable;

/** Runs a solver's command on one file, and holds its exit status against its answer. */
final class Program implements AutoCloseable {
  static final long FOR_EVER = Long.MAX_VALUE;

  private static final int POLL_MILLIS = 10;

  /** Looking for a solver's descendants reads the whole process table, so it is done seldom. */
  private static final int POLLS_A_LOOK = 50;

  private static final int FIRST_LOOK = 10;

  /** Those of SIGHUP, SIGINT and SIGTERM. */
  private static final List<Integer> STOP_STATUSES = List.of(129, 130, 143);

  private static final int GRACE_MILLIS = 300;
  private static final int LONGEST_QUOTE = 160;

  /** Beyond a model's worth of output, this much means a program that prints without end. */
  private static final long MOST_CHATTER = 1L << 27;

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+");

  /** Programs that write their answer to a second file. Wrappers with other names need not. */
  private static final Pattern WITH_RESULT_FILE =
      Pattern.compile(
          "(?i)(minisat|glucose)([-_]?(core|simp|static|release|syrup|[\\d.]+))*(\\.exe)?");

  private final String name;
  private final List<String> words = new ArrayList<>();
  private final ChildProcesses children;

  /** Splits the command at spaces outside quotes, unless all of it names a file. */
  Program(String command) {
    name = command;
    if (new File(command).isFile()) {
      words.add(command);
    } else {
      for (Matcher word = WORD.matcher(command); word.find(); ) {
        words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0));
      }
    }
    if (words.isEmpty()) {
      throw new SolverException(name, "is an empty command");
    }
    children = new ChildProcesses();
  }

  /** Runs the command with the options and then the query's files; null if the time ran out. */
  @Nullable Transcript run(
      Query query, boolean incremental, List<String> options, long millis, Cancellation stop) {
    List<Path> files = new ArrayList<>();
    try {
      for (String suffix : List.of(incremental ? ".icnf" : ".cnf", ".out", ".err")) {
        files.add(children.newFile(suffix));
      }
      Path second = query.proof();
      if (WITH_RESULT_FILE.matcher(new File(words.get(0)).getName()).matches()) {
        if (second != null) {
          throw new SolverException(name, "writes no DRAT proof as its second argument");
        }
        second = children.newFile(".result");
        files.add(second);
      }
      try (OutputStream out = Files.newOutputStream(files.get(0), StandardOpenOption.WRITE)) {
        QueryWriter.write(query, incremental, out);
      }
      Process process = start(options, files.get(0), second, files.get(1), files.get(2));
      try {
        long mostBytes = MOST_CHATTER + 16L * query.variables();
        if (!await(process, millis, files.subList(1, files.size()), mostBytes, stop)) {
          return null;
        }
      } finally {
        children.end(process);
      }
      children.checkOpen();
      return transcript(
          process.exitValue(), files.get(1), files.get(2), files.size() > 3 ? second : null);
    } catch (IOException e) {
      children.checkOpen();
      throw new SolverException(
          name, "has no usable temporary file (TMPDIR sets the folder): " + e.getMessage());
    } finally {
      files.forEach(ChildProcesses::delete);
    }
  }

  private Process start(
      List<String> options, Path input, @Nullable Path second, Path output, Path errors) {
    List<String> command = new ArrayList<>(words);
    command.addAll(options);
    command.add(input.toString());
    if (second != null) {
      command.add(second.toString());
    }
    try {
      return children.start(
          new ProcessBuilder(command)
              .redirectOutput(output.toFile())
              .redirectError(errors.toFile()));
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst(".*(error[=:] ?\\d+,?|\":) ", "");
      throw new SolverException(name, "cannot be started: " + cause);
    }
  }

  private boolean await(
      Process process, long millis, List<Path> outputs, long mostBytes, Cancellation stop)
      throws IOException {
    long start = System.nanoTime();
    try {
      for (long polls = 1; !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS); polls++) {
        stop.check();
        if (polls % POLLS_A_LOOK == 0 || polls == FIRST_LOOK) {
          children.watch(process);
        }
        for (Path output : outputs) {
          if (Files.size(output) > mostBytes) {
            throw new SolverException(name, "prints without end");
          }
        }
        if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) > millis) {
          return false;
        }
      }
      if (STOP_STATUSES.contains(process.exitValue())) {
        // Ctrl-C reaches the solver too, and sooner: it is not to blame if we are stopping.
        Thread.sleep(GRACE_MILLIS);
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private Transcript transcript(int exit, Path output, Path errors, @Nullable Path result)
      throws IOException {
    if (exit != 0 && exit != 10 && exit != 20) {
      throw new SolverException(name, "failed with exit status " + exit + firstLine(errors));
    }
    try (BufferedReader reader = text(output)) {
      Transcript transcript = new Transcript(name, reader);
      if (result != null) {
        try (BufferedReader lines = text(result)) {
          transcript.readResultFile(lines);
        }
      }
      int expected =
          switch (transcript.status()) {
            case SATISFIABLE -> 10;
            case UNSATISFIABLE -> 20;
            case UNKNOWN, MISSING -> 0;
          };
      if (exit != 0 && exit != expected) {
        throw new SolverException(name, "left with status " + exit + " but no 's' line to match");
      }
      return transcript;
    } catch (IOException e) {
      children.checkOpen();
      throw new SolverException(name, "printed something that cannot be read: " + e.getMessage());
    }
  }

  /** Decoded like any input, as a wrapper script may add a byte-order mark or print UTF-16. */
  private static BufferedReader text(Path file) throws IOException {
    return new BufferedReader(
        new InputStreamReader(Source.of(file).open(), StandardCharsets.ISO_8859_1));
  }

  private static String firstLine(Path errors) throws IOException {
    try (BufferedReader reader = text(errors)) {
      String line = reader.readLine();
      if (line == null || line.isBlank()) {
        return "";
      }
      String start = line.substring(0, Math.min(line.length(), LONGEST_QUOTE));
      return ": " + start.replaceAll("[^ -~]", "?");
    }
  }

  @Override
  public void close() {
    children.close();
  }
}
