package org.isocube.mpi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.isocube.cli.Main;
import org.isocube.cli.common.Streams;

/** What a command printed, and its exit status. */
record Said(int status, String out, String err) {
  /** Runs on some streams, and returns an exit status. */
  interface Command {
    int run(Streams streams) throws IOException;
  }

  static Said by(String input, Command command) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream errors = new PrintStream(err, true, UTF_8);
    int status =
        command.run(
            new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, errors, false));
    return new Said(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The command in one process, without MPI. */
  static Said alone(String input, String words) throws IOException {
    return by(input, streams -> Main.run(words.split(" "), streams));
  }

  static String generate(String family) throws IOException {
    return alone("", "generate " + family).out;
  }

  /** The lines of the output, without their numbers and in a fixed order. */
  List<String> results() {
    return out.lines().map(line -> line.replaceFirst("^[0-9]+: ", "")).sorted().toList();
  }
}
