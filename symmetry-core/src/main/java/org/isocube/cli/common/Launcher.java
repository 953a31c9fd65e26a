package org.isocube.cli.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.TreeSet;
import org.isocube.canon.text.Printable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses one command's arguments, runs it, and turns every failure into a line and a status. */
public final class Launcher {
  private Launcher() {}

  /**
   * Returns the exit status.
   *
   * @param name how the user calls the command, such as "isocube solve"
   */
  public static int launch(String name, BaseCommand command, String[] args, Streams streams) {
    try {
      CommandLine parser = parser(name, command);
      parser.parseArgs(args);
      if (parser.isUsageHelpRequested()) {
        return print(Usage.of(parser), streams);
      }
      if (parser.isVersionHelpRequested()) {
        String version = Launcher.class.getPackage().getImplementationVersion();
        return print("isocube " + Objects.toString(version, "(unpackaged)") + "\n", streams);
      }
      for (Object mixin : parser.getMixins().values()) {
        if (mixin instanceof JobOptions options) {
          options.cluster = streams.cluster();
        }
      }
      return command.run(streams);
    } catch (ParameterException e) {
      return badUsage(name, explain(e), streams);
    } catch (UsageException e) {
      return badUsage(name, String.valueOf(e.getMessage()), streams);
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      Failures.report(e, streams.err());
      return command.failureStatus();
    }
  }

  /** The parser for a command, which also describes its options. */
  public static CommandLine parser(String name, BaseCommand command) {
    // These converters are found by reflection, which costs start-up time.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    CommandLine parser = new CommandLine(command);
    if (parser.getCommandSpec().findOption('q') == null) {
      // A script may pass it to any command, also to one that has nothing to leave out.
      parser.getCommandSpec().addOption(OptionSpec.builder("-q", "--quiet").hidden(true).build());
    }
    return parser
        .setCommandName(name)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static int print(String text, Streams streams) throws IOException {
    streams.out().write(text.getBytes(StandardCharsets.UTF_8));
    streams.out().flush();
    return BaseCommand.DONE;
  }

  private static int badUsage(String name, String cause, Streams streams) {
    streams.err().println(name + ": " + Printable.escape(cause) + " (see " + name + " --help)");
    return BaseCommand.BAD_USAGE;
  }

  private static String explain(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (!word.startsWith("-")) {
        return "unexpected argument '" + word + "'";
      }
      TreeSet<String> known =
          new TreeSet<>(e.getCommandLine().getCommandSpec().optionsMap().keySet());
      return "unknown option '" + word + "'" + Spelling.suggestion(word, known);
    }
    return String.valueOf(e.getMessage()).replace('\n', ' ');
  }
}
