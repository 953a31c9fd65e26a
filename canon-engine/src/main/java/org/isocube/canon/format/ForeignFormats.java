package org.isocube.canon.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.isocube.canon.text.TextException;
import org.jspecify.annotations.Nullable;

/** Names the graph formats that are not read, so that none is taken for an edge list. */
final class ForeignFormats {
  private record Signature(String name, String start) {}

  /** Each is held against the first lines in lower case, with single spaces between words. */
  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("GraphML", "(?s)(?=<).*<graphml"),
          new Signature("GEXF", "(?s)(?=<).*<gexf"),
          new Signature("XML", "<[?!]"),
          new Signature(
              "DOT (Graphviz)",
              "(?s)(?:(?://|#|/\\*).*\n)?(?:strict\\s)?(?:di)?graph\\b\\s?(?:\"[^\"]*\"|[^\\s{]*)\\s?\\{"),
          new Signature("GML", "(?s)(?:(?:creator|version|comment|#).*\n)?graph\\s?\\["),
          new Signature("JSON", "\\{\\s?\"|\\[\\s?[\\[{]"),
          new Signature("Matrix Market", "%%matrixmarket"),
          new Signature("Pajek", "(?s)(?:%.*\n)?\\*(?:vertices|network)"),
          new Signature("LEDA", "(?s)(?:#.*\n)?leda\\.graph"),
          new Signature("a listing by nauty's showg or listg", "graph \\d+, order"));

  /** How many characters are held against the signatures. */
  private static final int SAMPLE = 2000;

  private static final String UNLESS = "; if it is an edge list, say --from edges";

  private ForeignFormats() {}

  /** Why the file is not read, or null. Line {@code data} is the first that is no comment. */
  static @Nullable String refusal(FirstLines lines, int data) throws TextException {
    StringBuilder start = new StringBuilder();
    for (int i = 0; start.length() < SAMPLE && !lines.words(i).isEmpty(); i++) {
      start.append(String.join(" ", lines.words(i))).append('\n');
    }
    String sample = start.substring(0, Math.min(start.length(), SAMPLE)).toLowerCase(Locale.ROOT);
    for (Signature signature : SIGNATURES) {
      if (Pattern.compile(signature.start()).matcher(sample).lookingAt()) {
        return "this is "
            + signature.name()
            + ", which is not read; convert it to DIMACS, graph6"
            + " or an edge list";
      }
    }
    if (isMatrix(lines, data) || isMatrixAfterSize(lines, data)) {
      return "this looks like an adjacency matrix, which is not read (nauty's amtog converts it)"
          + UNLESS;
    }
    if (isSaucy(lines, data)) {
      return "this looks like saucy's format, which is not read; convert it to DIMACS" + UNLESS;
    }
    return null;
  }

  /** The entries of a row: numbers with separators, or else the digits of one word of bits. */
  private static int width(List<String> words) {
    String row = String.join(" ", words);
    if (row.matches("[01]++")) {
      return row.length();
    }
    return row.matches("[-0-9.e+,; ]++") ? row.split("[,; ]+").length : 0;
  }

  private static boolean isMatrix(FirstLines lines, int from) throws TextException {
    int width = width(lines.words(from));
    if (width == 2) {
      // Two rows of two bits; but if the first is "0 1", both readings mostly give the same graph.
      String rows =
          String.join("", lines.words(from)) + "/" + String.join("", lines.words(from + 1));
      String bits = rows.replaceAll("[,;]", "");
      return lines.words(from + 2).isEmpty()
          && bits.matches("[01]{2}/[01]{2}")
          && !bits.startsWith("01/1");
    }
    int rows = 0;
    while (width > 2 && rows < width && width(lines.words(from + rows)) == width) {
      rows++;
    }
    // Three columns are an edge list unless there are just three rows.
    boolean last = lines.words(from + rows).isEmpty();
    return width > 2 && (rows == width ? width > 3 || last : width > 3 && lines.isCut());
  }

  private static boolean isMatrixAfterSize(FirstLines lines, int from) throws TextException {
    int width = width(lines.words(from + 1));
    return lines.words(from).equals(List.of(Integer.toString(width))) && isMatrix(lines, from + 1);
  }

  /** The numbers of vertices, edges and colours, then where colours start, then pairs. */
  private static boolean isSaucy(FirstLines lines, int from) throws TextException {
    String header = String.join(" ", lines.words(from));
    if (!header.matches("[1-9]\\d{0,8} \\d{1,9} [1-9]\\d{0,8}")) {
      return false;
    }
    long numbers = 0;
    boolean pairs = false;
    for (int i = from + 1; !lines.words(i).isEmpty(); i++) {
      numbers += lines.words(i).size();
      pairs |= lines.words(i).size() == 2;
    }
    List<String> counts = lines.words(from);
    return pairs
        || numbers == 2 * Long.parseLong(counts.get(1)) + Long.parseLong(counts.get(2)) - 1;
  }
}
