package org.isocube.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.Launcher;
import org.isocube.cli.common.Streams;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Writes the shell's completion script, from the commands' own options. */
@Command(
    description = "Prints a script that completes commands and options in bash and zsh.",
    footer = {"Examples:", "  source <(isocube completion)"})
final class CompletionCommand extends BaseCommand {
  @Override
  public int run(Streams streams) throws IOException {
    CommandLine all = Launcher.parser("isocube", new ReduceCommand());
    for (String name : Commands.names()) {
      all.addSubcommand(name, Launcher.parser(name, Commands.create(name)));
    }
    streams.out().write(AutoComplete.bash("isocube", all).getBytes(StandardCharsets.UTF_8));
    return DONE;
  }
}
