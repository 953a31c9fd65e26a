package org.isocube.input;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.isocube.names.Names;
import org.isocube.names.ObjectKind;
import org.isocube.names.Term;
import org.jspecify.annotations.Nullable;

/**
 * The comments that mean something: {@code c p show}, {@code c ind}, {@code c p name} and {@code c
 * p keep}. A comment is no reason to refuse a file, so they are checked only by a run that uses
 * them.
 */
public final class Annotations {
  private static final int LONGEST_KEYWORD = 4;

  /** So many bytes have more characters than any term may, whatever comes before it. */
  private static final int LONGEST_LINE = 4 * Term.MAX_LENGTH;

  private static final Pattern NAME = Pattern.compile("(?s)([-+]?[0-9]+)(?:\\s+(.*))?");

  /** A kept term has no literal. */
  private record Entry(long line, @Nullable String literal, String term) {}

  private final String source;
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable IntArrayList shown;
  private long shownLine;

  /** Those of {@code c p show} lines alone. */
  private @Nullable IntArrayList shownAtFirst;

  private boolean hasInd;
  private long firstName;

  Annotations(String source) {
    this.source = source;
  }

  /** Reads a comment from after its first byte, as far as it means something. */
  void read(Lines lines) throws TextException {
    Tokenizer text = lines.text;
    String first = keyword(text);
    if (first.equals("ind") && text.peek() >= '0' && text.peek() <= '9') {
      hasInd = true;
      show(lines);
    } else if (first.equals("p")) {
      switch (keyword(text)) {
        case "show" -> {
          shownAtFirst = shownAtFirst == null ? new IntArrayList() : shownAtFirst;
          shownAtFirst.addAll(show(lines));
        }
        case "name" -> name(text);
        case "keep" -> entries.add(new Entry(text.line(), null, rest(text)));
        default -> {}
      }
    }
  }

  /** A short word in lower case, or the start of a longer one. */
  private static String keyword(Tokenizer text) throws TextException {
    text.peek();
    StringBuilder word = new StringBuilder();
    for (int c = text.read(); c > ' ' && word.length() <= LONGEST_KEYWORD; c = text.read()) {
      word.append((char) Lines.lower(c));
    }
    return word.toString();
  }

  /** Returns the variables of the line. */
  private IntList show(Lines lines) throws TextException {
    if (shown == null) {
      shown = new IntArrayList();
      shownLine = lines.text.line();
    }
    int before = shown.size();
    while (lines.text.peek() != Tokenizer.END) {
      long variable = lines.natural();
      if (variable == 0) {
        break;
      }
      shown.add((int) Math.min(variable, Integer.MAX_VALUE));
    }
    return shown.subList(before, shown.size());
  }

  private void name(Tokenizer text) throws TextException {
    Matcher line = NAME.matcher(rest(text));
    if (line.matches()) {
      firstName = firstName == 0 ? text.line() : firstName;
      entries.add(
          new Entry(text.line(), line.group(1), line.group(2) == null ? "" : line.group(2)));
    }
  }

  private static String rest(Tokenizer text) throws TextException {
    text.peek();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int c = text.read(); c != Tokenizer.END && bytes.size() < LONGEST_LINE; c = text.read()) {
      bytes.write(c);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /**
   * Forgets the lines that release 0.1.0 took for comments, names and {@code c ind}, and returns
   * whether there were any.
   */
  public boolean forgetNewLines() {
    boolean any = hasInd || !entries.isEmpty();
    shown = shownAtFirst;
    hasInd = false;
    entries.clear();
    firstName = 0;
    return any;
  }

  /** The shown variables of a formula with so many, perhaps with repeats; null without a list. */
  public int @Nullable [] shown(int variables) throws TextException {
    if (shown == null) {
      return null;
    }
    if (shown.intStream().anyMatch(variable -> variable < 1 || variable > variables)) {
      throw shownError("must list variables from 1 to " + variables);
    }
    return shown.toIntArray();
  }

  /** An error about the list of shown variables, to be thrown. */
  public TextException shownError(String cause) {
    return new TextException(source, shownLine, (hasInd ? "'c ind' " : "'c p show' ") + cause);
  }

  /**
   * The names of a formula with so many variables; null if neither the file nor an object has any.
   */
  public @Nullable Names names(
      int variables, @Nullable ObjectKind object, Consumer<String> warnings) throws TextException {
    if (object != null && firstName > 0) {
      throw new TextException(
          source, firstName, "the file has names, and --object is for a file without");
    }
    if (object == null && firstName == 0) {
      if (!entries.isEmpty()) {
        warnings.accept(
            "%s:%s: warning: 'c p keep' is ignored, as no variable has a name"
                .formatted(source, entries.get(0).line));
      }
      return null;
    }
    Names names = object == null ? new Names() : object.names();
    for (Entry entry : entries) {
      try {
        if (entry.literal == null) {
          names.keep(Term.parse(entry.term));
        } else {
          names.name(literal(entry.literal, variables), Term.parse(entry.term));
        }
      } catch (IllegalArgumentException e) {
        throw new TextException(source, entry.line, String.valueOf(e.getMessage()));
      }
    }
    return names;
  }

  private static int literal(String digits, int variables) {
    long literal = digits.length() > 18 ? 0 : Long.parseLong(digits);
    if (literal == 0 || Math.abs(literal) > variables) {
      throw new IllegalArgumentException(
          Tokenizer.quote(digits) + " is no literal of the formula's " + variables + " variables");
    }
    return (int) literal;
  }
}
