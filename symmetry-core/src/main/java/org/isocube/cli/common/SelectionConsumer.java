package org.isocube.cli.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.isocube.input.Selection;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Takes words for a {@link Selection} while they look like one, so that a file name may follow. */
public final class SelectionConsumer implements IParameterConsumer {
  @Override
  @SuppressWarnings("JdkObsolete")
  public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
    String name = ((OptionSpec) option).longestName();
    if (option.getValue() != null) {
      throw new ParameterException(command.commandLine(), name + " is given twice");
    }
    List<String> words = new ArrayList<>();
    while (!args.isEmpty() && (words.isEmpty() || Selection.resembles(args.peek()))) {
      words.add(args.pop());
    }
    try {
      String list = String.join(",", words);
      Selection.parse(list);
      option.setValue(list);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), name + ": " + e.getMessage(), e);
    }
  }
}
