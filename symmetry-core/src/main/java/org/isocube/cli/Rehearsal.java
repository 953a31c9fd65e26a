package org.isocube.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.Streams;

/**
 * Runs the common commands on tiny inputs. The launcher has the JVM list the classes that this
 * loads, and archives them for a faster start.
 */
final class Rehearsal {
  /** At most one of four variables, by a counter that must be recovered to prove their group. */
  private static final String LADDER =
      "p cnf 7 8\n-1 5 0 -2 6 0 -3 7 0 -5 6 0 -6 7 0 -2 -5 0 -3 -6 0 -4 -7 0\n";

  private Rehearsal() {}

  /** The argument is a path that is free for a checkpoint. */
  public static void main(String[] args) throws IOException {
    try {
      byte[] formula = run(new byte[0], "generate php 10 9 1 --bare");
      run(formula, "--threads 2 -p 1-2 -l 8 --checkpoint", args[0]);
      run(formula, "solve --threads 1");
      run(run(new byte[0], "generate graphs 7"), "-ng");
      run(run(new byte[0], "generate ramsey 3 4 6 1 --bare"), "classify --count");
      run(LADDER.getBytes(StandardCharsets.US_ASCII), "classify --object matrix:1x4");
      run("Dhc\n".getBytes(StandardCharsets.US_ASCII), "canon");
    } finally {
      Files.deleteIfExists(Path.of(args[0]));
    }
  }

  private static byte[] run(byte[] input, String words, String... more) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrintStream err =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    String[] args =
        Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more)).toArray(String[]::new);
    int status = Main.run(args, new Streams(new ByteArrayInputStream(input), out, err, false));
    if (status == BaseCommand.FAILED || status == BaseCommand.BAD_USAGE) {
      throw new IOException("isocube " + words + " failed");
    }
    return out.toByteArray();
  }
}
