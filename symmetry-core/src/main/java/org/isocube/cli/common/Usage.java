package org.isocube.cli.common;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** A command's help. Many options with short descriptions go in two columns, to fit a screen. */
final class Usage {
  private static final int COLUMN = 40;
  private static final int MANY_OPTIONS = 12;

  private Usage() {}

  static String of(CommandLine parser) {
    List<OptionSpec> options =
        parser.getCommandSpec().options().stream().filter(option -> !option.hidden()).toList();
    if (options.size() > MANY_OPTIONS) {
      parser
          .getHelpSectionMap()
          .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> columns(options));
    }
    return parser.getUsageMessage(Help.Ansi.OFF);
  }

  private static String columns(List<OptionSpec> options) {
    List<String> narrow = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (OptionSpec option : options) {
      String names =
          String.join(" ", option.names())
              + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
      String entry = "  %-17s %s".formatted(names, String.join(" ", option.description()));
      if (entry.length() <= COLUMN) {
        narrow.add(entry);
      } else {
        text.append(entry).append(System.lineSeparator());
      }
    }
    int rows = (narrow.size() + 1) / 2;
    for (int row = 0; row < rows; row++) {
      String left = narrow.get(row);
      String right = row + rows < narrow.size() ? narrow.get(row + rows) : "";
      text.append((left + " ".repeat(COLUMN - left.length()) + right).stripTrailing());
      text.append(System.lineSeparator());
    }
    return text.toString();
  }
}
