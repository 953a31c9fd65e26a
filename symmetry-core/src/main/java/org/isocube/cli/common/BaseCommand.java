package org.isocube.cli.common;

import java.io.IOException;
import java.nio.file.Path;
import org.isocube.input.Source;
import org.isocube.output.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * A command. Its subclass has picocli's annotations, with a one-line description and examples as
 * the footer, and reports failure by throwing: {@link Launcher} prints the message as one line.
 */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class BaseCommand {
  /** Exit status: done. */
  public static final int DONE = 0;

  /** Exit status: bad input or a failure. */
  public static final int FAILED = 1;

  /** Exit status: bad usage. */
  public static final int BAD_USAGE = 2;

  @Option(
      names = {"-h", "--help", "-u", "--usage"},
      usageHelp = true,
      hidden = true)
  boolean help;

  @Option(names = "--version", versionHelp = true, hidden = true)
  boolean version;

  protected BaseCommand() {}

  /** Does the work, and returns the exit status. */
  public abstract int run(Streams streams) throws IOException, InterruptedException;

  /** The exit status for bad input or a failure. */
  public int failureStatus() {
    return FAILED;
  }

  /** The file, or standard input for null and {@code -}. */
  public static Source source(@Nullable Path file, Streams streams) {
    if (file != null && !file.toString().equals("-")) {
      return Source.of(file);
    }
    if (streams.terminal() && Streams.isTerminal(0)) {
      streams.err().println("c reading standard input; see --help for how to name a file");
    }
    return Source.of(Source.STANDARD_INPUT, streams.in());
  }

  /** The file, or standard output for null and {@code -}. */
  public static Destination destination(@Nullable Path file, Streams streams) throws IOException {
    return file == null || file.toString().equals("-")
        ? Destination.of("<stdout>", streams.out())
        : Destination.of(file);
  }
}
