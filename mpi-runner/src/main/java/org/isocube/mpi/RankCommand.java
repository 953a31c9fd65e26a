package org.isocube.mpi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.isocube.cli.Main;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.Cluster;
import org.isocube.cli.common.Streams;
import org.isocube.input.Source;
import org.isocube.run.Mode;
import org.isocube.run.Runner;
import org.jspecify.annotations.Nullable;

/**
 * Runs the ordinary command line as one rank. Rank 0 runs it as a lone process would. The others
 * wait until it reads a job's input; they then run the same command on those bytes, so that they
 * arrive at the same plan, and nothing that they print is shown.
 */
final class RankCommand implements Cluster {
  /** How long a rank whose command has ended early waits for the others to follow. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /**
   * How a rank's part ended.
   *
   * @param orderly false if some ranks still run, and must be ended by force
   */
  record Exit(int status, boolean orderly) {}

  private final Session session;
  private final int threads;
  private Source.@Nullable Bytes input;

  /**
   * Meets the other ranks.
   *
   * @param cores equal for ranks that may use the same cores
   */
  RankCommand(Transport transport, String cores) throws IOException {
    session = new Session(transport);
    threads = Math.max(1, Runtime.getRuntime().availableProcessors() / session.meet(cores));
  }

  Exit run(String[] args, Streams streams) throws IOException {
    if (leads()) {
      int status =
          Main.run(
              args,
              new Streams(streams.in(), streams.out(), streams.err(), streams.terminal(), this));
      return new Exit(status, session.end(isFailure(status) ? PATIENCE : null));
    }
    input = session.receiveInput();
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int status = BaseCommand.DONE;
    if (input != null) {
      PrintStream err = new PrintStream(said, true, StandardCharsets.UTF_8);
      status =
          Main.run(
              args,
              new Streams(
                  InputStream.nullInputStream(),
                  OutputStream.nullOutputStream(),
                  err,
                  false,
                  this));
    }
    String lines = said.toString(StandardCharsets.UTF_8).strip();
    if (isFailure(status)) {
      session.follow(lines.substring(lines.lastIndexOf('\n') + 1), Duration.ZERO);
    } else {
      // Time ran out while planning, or there is no search: rank 0 is about to find the same.
      session.follow("isocube: the command ended before the search", PATIENCE);
    }
    return new Exit(BaseCommand.DONE, true);
  }

  private static boolean isFailure(int status) {
    return status == BaseCommand.FAILED || status == BaseCommand.BAD_USAGE;
  }

  @Override
  public boolean leads() {
    return session.rank() == 0;
  }

  @Override
  public Source share(Source source) {
    return new Source(source.name(), () -> open(source));
  }

  @Override
  public InputStream shareAnother(Source source) throws IOException {
    if (leads()) {
      try (InputStream in = source.raw().open()) {
        return session.sendInput(in).open();
      }
    }
    Source.Bytes bytes = session.receiveInput();
    if (bytes == null) {
      throw session.dismiss();
    }
    return bytes.open();
  }

  private InputStream open(Source source) throws IOException {
    if (input == null) {
      try (InputStream in = source.raw().open()) {
        input = session.sendInput(in);
      }
    }
    return input.open();
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public Runner runner(Mode mode, @Nullable Integer splitLevel) {
    return new MpiRunner(session, mode, splitLevel);
  }
}
