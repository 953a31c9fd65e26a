package org.isocube.mpi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.Failures;
import org.isocube.cli.common.Streams;

/** The entry point of each rank that {@code mpirun} starts. */
public final class MpiMain {
  /** If rank 0 cannot start either, mpirun ends this rank before it repeats the message. */
  private static final long DEFER_MILLIS = 20_000;

  /**
   * After its SIGTERM, mpirun kills all ranks outright as soon as one has ended. So each waits this
   * long, while the others remove their temporary files and child processes.
   */
  private static final long LINGER_NANOS = 800_000_000;

  private MpiMain() {}

  public static void main(String[] args) throws InterruptedException {
    Thread linger = new Thread(() -> LockSupport.parkNanos(LINGER_NANOS));
    Runtime.getRuntime().addShutdownHook(linger);
    int status = run(args, Streams.system());
    try {
      Runtime.getRuntime().removeShutdownHook(linger);
    } catch (IllegalStateException e) {
      return; // A signal is ending the process already.
    }
    System.exit(status);
  }

  private static int run(String[] args, Streams streams) throws InterruptedException {
    OpenMpi mpi;
    try {
      mpi = new OpenMpi(Bindings.find());
    } catch (IOException e) {
      if (!System.getenv().getOrDefault("OMPI_COMM_WORLD_RANK", "0").equals("0")) {
        Thread.sleep(DEFER_MILLIS);
      }
      Failures.report(e, streams.err());
      return BaseCommand.FAILED;
    }
    RankCommand.Exit exit;
    try {
      exit = new RankCommand(mpi, cores()).run(args, streams);
    } catch (IOException | RuntimeException | Error e) {
      Failures.report(e, streams.err());
      exit = new RankCommand.Exit(BaseCommand.FAILED, false);
    }
    try {
      if (exit.orderly()) {
        mpi.leave();
      } else {
        mpi.abort(exit.status());
      }
    } catch (IOException e) {
      Failures.report(e, streams.err());
      return BaseCommand.FAILED;
    }
    return exit.status();
  }

  /** Names the host and the cores that this process is bound to, as far as Linux tells. */
  private static String cores() {
    try {
      return Files.readAllLines(Path.of("/proc/sys/kernel/hostname"))
          + " "
          + Files.readAllLines(Path.of("/proc/self/status")).stream()
              .filter(line -> line.startsWith("Cpus_allowed_list"))
              .toList();
    } catch (IOException e) {
      return "unknown";
    }
  }
}
