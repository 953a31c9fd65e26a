package org.isocube.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isocube.cli.common.BaseCommand;

/** The registry of commands. It names their classes as text, so that a run loads only its own. */
final class Commands {
  /** Each command's name is that of its class, in lower case and without "Command". */
  private static final List<String> CLASSES =
      List.of(
          // Formulas.
          "SolveCommand",
          "ClassifyCommand",
          "BreakCommand",
          "VerifyCommand",

          // Graphs.
          "graph.AutCommand",
          "graph.CanonCommand",
          "graph.IsoCommand",
          "graph.DedupeCommand",

          // Others.
          "GenerateCommand",
          "CompletionCommand");

  private Commands() {}

  static List<String> names() {
    List<String> names = new ArrayList<>();
    for (String type : CLASSES) {
      String name = type.substring(type.lastIndexOf('.') + 1, type.lastIndexOf("Command"));
      names.add(name.toLowerCase(Locale.ROOT));
    }
    return names;
  }

  /** A new command of one of the {@link #names}. */
  static BaseCommand create(String name) {
    String type = "org.isocube.cli.".concat(CLASSES.get(names().indexOf(name)));
    try {
      return Class.forName(type)
          .asSubclass(BaseCommand.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
