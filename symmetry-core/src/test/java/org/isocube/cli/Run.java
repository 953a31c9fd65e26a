package org.isocube.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.isocube.cli.common.Streams;

/** What a command line did, run in this process. */
public record Run(int status, String out, String err) {
  /** Runs the arguments, each turned into text, with nothing on standard input. */
  public static Run of(Object... args) {
    return withInput("", args);
  }

  public static Run withInput(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  public static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
    int status = Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new), streams);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
