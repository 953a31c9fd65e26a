package org.isocube.canon.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Splits bytes into lines and tokens, in constant memory however long a line is. A line ends at LF,
 * CR or CRLF; blanks separate tokens. Only {@link #hasToken} moves on to another line, so an error
 * always names the line that was being read.
 *
 * <p>A parameter {@code what} names the thing expected, with its article: "a vertex".
 */
public final class Tokenizer {
  /** What {@link #peek} and {@link #read} return at the end of a line or of the input. */
  public static final int END = -1;

  /** The longest token, in bytes. */
  public static final int MAX_TOKEN = 1 << 16;

  /** How far {@link #ahead} sees. */
  public static final int LOOK_AHEAD = 1 << 16;

  /** Buffers start small and double, as many inputs are one short line. */
  private static final int FIRST_BUFFER = 1 << 8;

  private static final int BUFFER = 1 << 16;
  private static final int QUOTED_CHARACTERS = 40;
  private static final int DOS_END_OF_FILE = 0x1a;

  /** So many digits always fit a {@code long}. */
  private static final int SAFE_DIGITS = 18;

  private final InputStream in;
  private final String source;
  private byte[] buffer = new byte[FIRST_BUFFER];
  private byte[] token = new byte[FIRST_BUFFER];
  private int position;
  private int limit;
  private boolean exhausted;
  private long line = 1;

  /** Reads {@code in}, which the caller closes. Messages call it {@code source}. */
  public Tokenizer(InputStream in, String source) {
    this.in = in;
    this.source = source;
  }

  public String source() {
    return source;
  }

  /** The current line, from 1. At the end of the input, the last line that was not blank. */
  public long line() {
    return line;
  }

  /** Skips blanks and line ends, and tells whether a token follows. */
  public boolean hasToken() throws TextException {
    long start = line;
    int previous = 0;
    while (position < limit || fill()) {
      int c = buffer[position];
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
      } else if (c != '\n' && !isBlank(c)) {
        return true;
      }
      previous = c;
      position++;
    }
    line = start;
    return false;
  }

  /** Skips blanks, and returns the first byte of this line's next token, or {@link #END}. */
  public int peek() throws TextException {
    int c = current();
    while (isBlank(c)) {
      position++;
      c = current();
    }
    return c;
  }

  /** Consumes one byte of this line, blank or not, or returns {@link #END}. */
  public int read() throws TextException {
    int c = current();
    if (c != END) {
      position++;
    }
    return c;
  }

  /**
   * The byte that lies {@code offset} bytes on, line ends included, or {@link #END} past the input
   * or {@link #LOOK_AHEAD}. It consumes nothing, and waits for no later byte.
   */
  public int ahead(int offset) throws TextException {
    while (position + offset >= limit) {
      if (offset >= LOOK_AHEAD) {
        return END;
      }
      int kept = limit - position;
      byte[] room = kept == buffer.length ? new byte[2 * kept] : buffer;
      System.arraycopy(buffer, position, room, 0, kept);
      buffer = room;
      position = 0;
      limit = kept;
      limit += readAt(kept);
      if (exhausted) {
        return END;
      }
    }
    return offset < LOOK_AHEAD ? buffer[position + offset] & 0xff : END;
  }

  /** Whether nothing is left of the input, not even a line end. */
  public boolean atEndOfInput() throws TextException {
    return position == limit && !fill();
  }

  /** Skips the rest of this line. */
  public void skipLine() throws TextException {
    while (current() != END) {
      position++;
    }
  }

  /** Fails unless the rest of this line is blank. */
  public void endLine() throws TextException {
    if (peek() != END) {
      throw error("expected the end of the line, found " + quote(word("")));
    }
  }

  /** The next token of this line, decoded as UTF-8. */
  public String word(String what) throws TextException {
    if (peek() == END) {
      String end = atEndOfInput() ? "file" : "line";
      throw error("expected " + what + ", found the end of the " + end);
    }
    int length = 0;
    for (int c = current(); c != END && !isBlank(c); c = current()) {
      if (length == MAX_TOKEN) {
        throw error("a word is longer than the limit of " + MAX_TOKEN + " bytes");
      }
      if (length == token.length) {
        token = Arrays.copyOf(token, 2 * length);
      }
      token[length++] = (byte) c;
      position++;
    }
    return new String(token, 0, length, StandardCharsets.UTF_8);
  }

  /** The next token of this line as a decimal integer from {@code min} to {@code max}. */
  public int number(String what, int min, int max) throws TextException {
    long value = number(what);
    if (value < min || value > max) {
      throw error("expected " + what + " from " + min + " to " + max + ", found " + value);
    }
    return (int) value;
  }

  /** The next token of this line as a decimal integer, with an optional sign. */
  public long number(String what) throws TextException {
    // The usual case: the token and the byte after it lie in the buffer.
    boolean negative = peek() == '-';
    int first = negative ? position + 1 : position;
    int end = Math.min(limit, first + SAFE_DIGITS + 1);
    long value = 0;
    for (int i = first; i < end; i++) {
      int c = buffer[i];
      if (c >= '0' && c <= '9') {
        value = 10 * value + (c - '0');
      } else if (i > first && (c == ' ' || c == '\n' || c == '\r')) {
        position = i;
        return negative ? -value : value;
      } else {
        break;
      }
    }
    return parse(what, word(what));
  }

  /** A token that was read already, as a decimal integer. */
  public long parse(String what, String word) throws TextException {
    int first = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
    boolean digits = word.length() > first;
    for (int i = first; i < word.length(); i++) {
      digits &= word.charAt(i) >= '0' && word.charAt(i) <= '9';
    }
    if (!digits) {
      throw error("expected " + what + ", found " + quote(word));
    }
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException e) {
      throw error("the number " + quote(word) + " is too large for " + what);
    }
  }

  /** An error at the current line, to be thrown. */
  public TextException error(String cause) {
    return new TextException(source, line, cause);
  }

  /** The text of a warning about the current line. */
  public String warning(String cause) {
    return warning(line, cause);
  }

  public String warning(long at, String cause) {
    return source + ":" + at + ": warning: " + cause;
  }

  /** Input made fit for a message: quoted, shortened, and with all but plain ASCII escaped. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), QUOTED_CHARACTERS); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c <= '~') {
        quoted.append(c);
      } else {
        quoted.append(Printable.code(c));
      }
    }
    return quoted.append(text.length() > QUOTED_CHARACTERS ? "...'" : "'").toString();
  }

  /** Whether the byte separates tokens within a line. */
  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f' || c == 0x0b || c == DOS_END_OF_FILE;
  }

  private int current() throws TextException {
    if (position == limit && !fill()) {
      return END;
    }
    int c = buffer[position] & 0xff;
    return c == '\n' || c == '\r' ? END : c;
  }

  private boolean fill() throws TextException {
    if (!exhausted && limit == buffer.length && limit < BUFFER) {
      buffer = new byte[2 * limit];
    }
    position = 0;
    limit = 0;
    limit = readAt(0);
    return limit > 0;
  }

  /** Reads into the buffer from {@code start} on, and returns how much: 0 only at the end. */
  private int readAt(int start) throws TextException {
    try {
      while (!exhausted) {
        int count = in.read(buffer, start, buffer.length - start);
        exhausted = count < 0;
        if (count > 0) {
          return count;
        }
      }
      return 0;
    } catch (EOFException e) {
      throw error("the file is cut short");
    } catch (IOException e) {
      throw error("cannot read on: " + e.getMessage());
    }
  }
}
