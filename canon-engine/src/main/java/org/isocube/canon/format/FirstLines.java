package org.isocube.canon.format;

import java.util.ArrayList;
import java.util.List;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;

/**
 * The words of the coming lines that are not blank, without consuming them. It looks no further
 * than it is asked to, so a program can answer each graph before it is sent the next.
 */
final class FirstLines {
  private final Tokenizer text;
  private final List<List<String>> lines = new ArrayList<>();
  private int offset;

  FirstLines(Tokenizer text) {
    this.text = text;
  }

  /** A line's words, with a character for each byte; none past the last line in sight. */
  List<String> words(int index) throws TextException {
    while (index >= lines.size() && text.ahead(offset) != Tokenizer.END) {
      readLine();
    }
    return index < lines.size() ? lines.get(index) : List.of();
  }

  /** Whether the input may go on past the lines seen, of which the last may then be incomplete. */
  boolean isCut() {
    return offset >= Tokenizer.LOOK_AHEAD;
  }

  private void readLine() throws TextException {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean lineEnd = false;
    while (!lineEnd) {
      int c = text.ahead(offset);
      offset += c == Tokenizer.END ? 0 : 1;
      lineEnd = c == Tokenizer.END || c == '\n' || c == '\r';
      if (!lineEnd && !Tokenizer.isBlank(c)) {
        word.append((char) c);
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    if (!words.isEmpty()) {
      lines.add(words);
    }
  }
}
