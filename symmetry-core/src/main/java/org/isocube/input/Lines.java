package org.isocube.input;

import java.util.Locale;
import java.util.function.Consumer;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/** What the sections of a problem file share: comments, headers, and counts that must agree. */
final class Lines {
  /** What {@link #natural} returns for any other token. */
  static final long NO_NUMBER = -1;

  final Tokenizer text;
  final Annotations annotations;
  final boolean lenient;
  private final Consumer<String> warnings;
  private @Nullable String header;

  Lines(Tokenizer text, boolean lenient, Consumer<String> warnings) {
    this.text = text;
    annotations = new Annotations(text.source());
    this.lenient = lenient;
    this.warnings = warnings;
  }

  /** The first byte of the next token in lower case, on whatever line, or END. */
  int peek() throws TextException {
    if (header != null) {
      return 'p';
    }
    return text.hasToken() ? lower(text.peek()) : Tokenizer.END;
  }

  /** The same, past comments. */
  int peekPastComments() throws TextException {
    int c = peek();
    for (; isComment(c); c = peek()) {
      text.read();
      comment();
    }
    return c;
  }

  static boolean isComment(int c) {
    return c == 'c' || c == '#';
  }

  /** Skips a comment whose first byte is read, noting what it means. */
  void comment() throws TextException {
    annotations.read(this);
    text.skipLine();
  }

  /** Consumes a token of any length, and returns its value if it is a natural number. */
  long natural() throws TextException {
    long value = text.peek() == Tokenizer.END ? NO_NUMBER : 0;
    for (int c = text.read(); c > ' '; c = text.read()) {
      boolean digit = c >= '0' && c <= '9' && value != NO_NUMBER && value < Long.MAX_VALUE / 10;
      value = digit ? 10 * value + (c - '0') : NO_NUMBER;
    }
    return value;
  }

  /** The word after the next {@code p}, in lower case; empty if something else comes next. */
  String header() throws TextException {
    if (header == null && peekPastComments() == 'p') {
      keyword("p");
      header = text.word("a section's name after 'p'").toLowerCase(Locale.ROOT);
    }
    return header == null ? "" : header;
  }

  /** Moves past the next header's name if it is this one; its numbers come next. */
  boolean enter(String name) throws TextException {
    boolean found = header().equals(name);
    if (found) {
      header = null;
    }
    return found;
  }

  /** What comes next, for a message. */
  String found() throws TextException {
    if (!header().isEmpty()) {
      return Tokenizer.quote("p " + header());
    }
    return text.hasToken() ? Tokenizer.quote(text.word("")) : "the end of the file";
  }

  /** Moves past the keyword of the next line if that is this letter. */
  boolean starts(char letter) throws TextException {
    boolean found = peekPastComments() == letter;
    if (found) {
      keyword(String.valueOf(letter));
    }
    return found;
  }

  void keyword(String expected) throws TextException {
    String word = text.word("a keyword");
    if (!word.equalsIgnoreCase(expected)) {
      throw text.error("expected '" + expected + "', found " + Tokenizer.quote(word));
    }
  }

  /** Whether at most a comment is left of this line. */
  boolean atEnd() throws TextException {
    return text.peek() == Tokenizer.END || isComment(lower(text.peek()));
  }

  void endLine() throws TextException {
    if (!atEnd()) {
      text.endLine();
    }
    text.skipLine();
  }

  /** A count in a header. Nothing may be allocated for it before the data are seen. */
  int count(String things, int limit) throws TextException {
    long count = text.number("the number of " + things);
    if (count < 0) {
      throw text.error("the number of " + things + " is negative: " + count);
    }
    if (count > limit) {
      throw text.error("the header declares " + count + " " + things + "; the limit is " + limit);
    }
    return (int) count;
  }

  /** Fails on a stray line, which would explain a wrong count, and then on the count. */
  void endSection(long headerLine, String things, long declared, long found) throws TextException {
    int next = peekPastComments();
    if (next != 'p' && next != Tokenizer.END) {
      throw text.error("unexpected " + found() + " among the " + things);
    }
    if (declared != found) {
      disagree(headerLine, things, declared, "the file has " + found);
    }
  }

  /** An error, or a warning if that was asked for. */
  void disagree(long line, String things, long declared, String fact) throws TextException {
    String cause = "the header declares " + declared + " " + things + ", but " + fact;
    if (!lenient) {
      throw new TextException(
          text.source(), line, cause + "; if the file is complete, --lenient accepts it");
    }
    warn(line, cause);
  }

  void warn(long line, String cause) {
    warnings.accept(text.source() + ":" + line + ": warning: " + cause);
  }

  static int lower(int c) {
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
  }
}
