package org.isocube.canon.format;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;

/**
 * Tells a file's format by its first lines, trying the strictest formats first. Almost any two
 * words are an edge, so edge lists come last, after the formats that are refused by name.
 */
final class FormatGuess {
  static final String NOT_A_GRAPH =
      "not a graph in DIMACS, graph6, sparse6, digraph6, dreadnaut's input or an edge list";

  /** dreadnaut's modes. They are also graph6, though with padding that no program writes. */
  private static final Set<String> MODES = Set.of("Ad", "An", "As", "At");

  private static final Set<String> HEADER_KINDS = Set.of("edge", "edges", "col", "cnf", "inccnf");

  /** Comments and options, and then the number of vertices. */
  private static final String DREADNAUT =
      "(?:[-+\\s;,]++|\"(?:[^\"\\\\]++|\\\\.)*+\"|![^\n]*+|\\$\\$"
          + "|[$lwy] ?=? ?\\d++|A[dnst]|[acdmp])*+"
          + "n ?(?:= ?\\d|\\d++ ?(?:\\$|d? ?g))";

  /** How many characters of commands may come before the number of vertices. */
  private static final int PREAMBLE = 500;

  private final FirstLines lines;

  private FormatGuess(Tokenizer text) {
    lines = new FirstLines(text);
  }

  /**
   * The format of a text that has a token. {@code GRAPH6} stands for its whole family. A damaged
   * file gets the format whose parser has the most to say about it.
   */
  static FileFormat of(Tokenizer text) throws TextException {
    return new FormatGuess(text).guess(text);
  }

  private FileFormat guess(Tokenizer text) throws TextException {
    List<String> first = lines.words(0);
    String word = first.get(0);
    if (word.startsWith(">>") || (first.size() == 1 && isOneLineGraph(word))) {
      return FileFormat.GRAPH6;
    }
    if (leadsToDimacsHeader()) {
      return FileFormat.DIMACS;
    }
    if (isDreadnaut()) {
      return FileFormat.DREADNAUT;
    }
    int data = 0;
    while (!lines.words(data).isEmpty() && EdgeListParser.isComment(lines.words(data).get(0))) {
      data++;
    }
    if (data > 0 && String.join(" ", first).equals(EdgeListParser.HEADING)) {
      return FileFormat.EDGES;
    }
    String foreign = ForeignFormats.refusal(lines, data);
    if (foreign != null) {
      throw text.error(foreign);
    }
    int columns = EdgeListParser.columns(lines.words(data));
    boolean comment = Character.toLowerCase(word.charAt(0)) == 'c';
    boolean keyword = word.length() == 1 && "cCpPeEnN".contains(word);
    if (columns == 2 ? onlyDimacsComments() : keyword || (comment && columns != 3)) {
      return FileFormat.DIMACS;
    }
    return columns == 2 || columns == 3 || data > 0 ? FileFormat.EDGES : FileFormat.GRAPH6;
  }

  private static boolean isOneLineGraph(String word) {
    int first = word.charAt(0);
    if (first == ':' || first == ';' || first == '&') {
      return true;
    }
    for (int i = 0; i < word.length(); i++) {
      if (!SixBits.inRange(word.charAt(i))) {
        return false;
      }
    }
    return first == SixBits.LAST
        || (word.length() == 1 + Matrix6.length(first - SixBits.BIAS, false)
            && !MODES.contains(word));
  }

  /**
   * Whether comments and one-letter lines lead to a header, or go on out of sight and are no edges.
   */
  private boolean leadsToDimacsHeader() throws TextException {
    boolean onlyPairs = true;
    for (int i = 0; !lines.words(i).isEmpty(); i++) {
      List<String> words = lines.words(i);
      String keyword = words.get(0).toLowerCase(Locale.ROOT);
      if (keyword.equals("p")
          && words.size() > 1
          && (words.size() > 3 || HEADER_KINDS.contains(words.get(1).toLowerCase(Locale.ROOT)))) {
        return true;
      }
      if (keyword.charAt(0) != 'c'
          && (keyword.length() > 1 || !Character.isLetter(keyword.charAt(0)))) {
        return false;
      }
      // Of the last line in sight, only a part may be there.
      boolean whole = i == 0 || !lines.words(i + 1).isEmpty();
      onlyPairs &= !whole || EdgeListParser.columns(words) == 2;
    }
    return lines.isCut() && (!onlyPairs || onlyDimacsComments());
  }

  private boolean onlyDimacsComments() throws TextException {
    int i = 0;
    while (!lines.words(i).isEmpty() && lines.words(i).get(0).equals("c")) {
      i++;
    }
    return lines.words(i).isEmpty();
  }

  private boolean isDreadnaut() throws TextException {
    StringBuilder commands = new StringBuilder();
    for (int i = 0; commands.length() < PREAMBLE && !lines.words(i).isEmpty(); i++) {
      if (!lines.words(i).get(0).startsWith("!")) {
        commands.append(String.join(" ", lines.words(i))).append('\n');
      }
    }
    commands.setLength(Math.min(commands.length(), PREAMBLE));
    return Pattern.compile(DREADNAUT).matcher(commands).lookingAt();
  }
}
