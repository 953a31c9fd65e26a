package org.isocube.cli;

import java.util.Arrays;
import org.isocube.cli.common.Launcher;
import org.isocube.cli.common.Streams;

/** The entry point: a first word that names a command runs it, anything else the main job. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(args, Streams.system()));
  }

  /** Runs a command line in this process, and returns its exit status. */
  public static int run(String[] args, Streams streams) {
    if (args.length > 0 && Commands.names().contains(args[0])) {
      String[] rest = Arrays.copyOfRange(args, 1, args.length);
      return Launcher.launch("isocube ".concat(args[0]), Commands.create(args[0]), rest, streams);
    }
    return Launcher.launch("isocube", new ReduceCommand(), args, streams);
  }
}
