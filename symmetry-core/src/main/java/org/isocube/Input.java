package org.isocube;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.isocube.generate.Families;
import org.isocube.input.ProblemReader.Layout;
import org.isocube.input.Source;
import org.isocube.job.Job;
import org.isocube.job.Settings;
import org.isocube.names.ObjectKind;
import org.jspecify.annotations.Nullable;

/**
 * A problem to work on: DIMACS CNF, a symmetry graph, or both, perhaps with a prefix. Its sections
 * and its compression are told by its content. It is read by each run that uses it, and bad input
 * fails that run with an {@link IOException} whose message is {@code file:line: cause}. Immutable.
 */
public final class Input {
  private final Source source;
  private final boolean lenient;
  private final Layout layout;
  private final @Nullable ObjectKind object;

  private Input(Source source) {
    this(source, false, Layout.ANY, null);
  }

  private Input(Source source, boolean lenient, Layout layout, @Nullable ObjectKind object) {
    this.source = source;
    this.lenient = lenient;
    this.layout = layout;
    this.object = object;
  }

  /** A file. */
  public static Input of(Path file) {
    return new Input(Source.of(file));
  }

  /** A stream, which serves one run and stays open. Messages call it {@code name}. */
  public static Input of(String name, InputStream in) {
    return new Input(Source.of(name, in));
  }

  /** The text of a file. */
  public static Input ofText(String text) {
    return new Input(Source.of("<text>", text));
  }

  /**
   * A formula on the variables 1 to {@code variables}, as clauses of DIMACS literals.
   *
   * @throws IllegalArgumentException if a literal is 0 or out of range
   */
  public static Input ofClauses(int variables, int[]... clauses) {
    StringBuilder text = new StringBuilder("p cnf " + variables + " " + clauses.length + "\n");
    for (int[] clause : clauses) {
      appendClause(text, variables, clause);
    }
    return ofText(text.toString());
  }

  /** Appends nothing if the clause is refused. */
  static void appendClause(StringBuilder text, int variables, int[] clause) {
    for (int literal : clause) {
      if (literal == 0 || literal > variables || literal < -variables) {
        throw new IllegalArgumentException(
            literal + " is no literal of " + variables + " variables");
      }
    }
    for (int literal : clause) {
      text.append(literal).append(' ');
    }
    text.append("0\n");
  }

  /**
   * What {@code isocube generate} writes for these words, such as {@code "graphs 7"}.
   *
   * @throws IllegalArgumentException if they name no instance
   */
  public static Input generate(String words) {
    return new Input(Source.of(words, Families.text(words)));
  }

  /** The same input, in which a wrong count in a header, or no header, is only a warning. */
  public Input lenient() {
    return new Input(source, true, layout, object);
  }

  /**
   * The same input, which is bad unless it has just these sections: what the command line's {@code
   * -g} and {@code -n} say.
   *
   * @throws IllegalArgumentException if both are false
   */
  public Input expecting(boolean cnf, boolean graph) {
    Task.require(cnf || graph, "an input has a CNF, a graph or both");
    return new Input(
        source, lenient, !cnf ? Layout.GRAPH : graph ? Layout.CNF_AND_GRAPH : Layout.CNF, object);
  }

  /**
   * The same formula, with its first variables named as those of {@code graph:N}, {@code
   * digraph:N}, {@code matrix:RxC} or {@code table:N}. It must have no names of its own.
   *
   * @throws IllegalArgumentException for any other kind
   */
  public Input object(String kind) {
    return new Input(source, lenient, layout, ObjectKind.parse(kind));
  }

  Source source() {
    return source;
  }

  boolean isLenient() {
    return lenient;
  }

  Job read(Settings settings) throws IOException {
    settings.lenient = lenient;
    settings.object = object;
    settings.layout = layout;
    return Job.read(source, settings);
  }
}
