package org.isocube.canon.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.text.Printable;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * One graph as two names a line, and perhaps a colour. The vertices are the names that occur: in
 * ascending order if all are numbers, and else in the order in which they appear.
 */
final class EdgeListParser implements FormatParser {
  /** A first line that states the format. It is written where content would not tell. */
  static final String HEADING = "# edges";

  private static final Set<String> COLUMN_TITLES =
      Set.of("source target", "source destination", "from to", "src dst", "target source");

  /** More words than any good line has: three columns, with two separators standing alone. */
  private static final int MAX_WORDS = 8;

  /** So many digits always fit a {@code long}. */
  private static final int MAX_DIGITS = 18;

  private static final char BLANKS = ' ';
  private static final long NO_NUMBER = -1;

  private final Parsing parsing;
  private final Tokenizer text;
  private final ListedEdges edges;
  private final Object2IntMap<String> vertexOf = new Object2IntOpenHashMap<>();
  private List<String> names = new ArrayList<>();
  private boolean stated;
  private long firstLine;

  EdgeListParser(Parsing parsing) {
    this.parsing = parsing;
    text = parsing.text;
    edges = new ListedEdges(parsing);
    stated = parsing.options.format() != null;
  }

  static boolean isComment(String word) {
    return word.startsWith("#") || word.startsWith("%");
  }

  /** How many columns a file's first line has. */
  static int columns(List<String> words) {
    List<String> data = words.stream().takeWhile(word -> !isComment(word)).toList();
    return fields(data, separator(data)).size();
  }

  /**
   * A comma or a semicolon separates, unless it is inside both names, as in {@code (0,1) (0,2)}.
   */
  private static char separator(List<String> words) {
    for (char c : new char[] {',', ';'}) {
      long inside =
          words.stream().limit(2).filter(w -> w.indexOf(c) > 0 && !w.endsWith("" + c)).count();
      if (inside < 2 && words.stream().anyMatch(word -> word.indexOf(c) >= 0)) {
        return c;
      }
    }
    return BLANKS;
  }

  private static List<String> fields(List<String> words, char separator) {
    List<String> fields = new ArrayList<>(words);
    if (separator != BLANKS) {
      fields.clear();
      for (String field : String.join(" ", words).split(String.valueOf(separator), -1)) {
        String bare = field.strip();
        boolean quoted = bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"");
        fields.add(quoted ? bare.substring(1, bare.length() - 1) : bare);
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    // NetworkX writes this after an edge without attributes.
    return fields.size() == 3 && fields.get(2).equals("{}") ? fields.subList(0, 2) : fields;
  }

  @Override
  public VertexNames names() {
    return new VertexNames(0, names);
  }

  @Override
  public long line() {
    return firstLine;
  }

  @Override
  public @Nullable ColouredGraph next() throws TextException {
    if (!text.hasToken()) {
      return null;
    }
    stated |= startsWithHeading();
    readLines();
    if (names.isEmpty()) {
      return null;
    }
    long[] numbers = names.stream().mapToLong(EdgeListParser::number).toArray();
    if (!stated) {
      refuseHeader(numbers);
    }
    if (Arrays.stream(numbers).allMatch(number -> number != NO_NUMBER)) {
      sortBy(numbers);
    }
    checkLookalikes();
    return new ColouredGraph(edges.build(names.size(), names(), firstLine));
  }

  private boolean startsWithHeading() throws TextException {
    return String.join(" ", new FirstLines(text).words(0)).equals(HEADING);
  }

  private void readLines() throws TextException {
    char separator = BLANKS;
    List<String> titles = List.of();
    while (text.hasToken()) {
      List<String> words = readWords();
      separator = firstLine == 0 ? separator(words) : separator;
      List<String> fields = fields(words, separator);
      if (fields.isEmpty()) {
        continue;
      }
      if (firstLine == 0) {
        firstLine = text.line();
        if (areTitles(fields)) {
          titles = fields;
          continue;
        }
      }
      add(fields);
    }
    if (titles.stream().limit(2).anyMatch(vertexOf::containsKey)) {
      add(titles);
    } else if (!titles.isEmpty()) {
      String arcs = parsing.options.directed() ? "; arcs start in the first column" : "";
      parsing.warn(
          firstLine, "this line is taken for the titles of the columns, not an edge" + arcs);
    }
  }

  private static boolean areTitles(List<String> fields) {
    return fields.size() > 1
        && COLUMN_TITLES.contains((fields.get(0) + " " + fields.get(1)).toLowerCase(Locale.ROOT));
  }

  private List<String> readWords() throws TextException {
    List<String> words = new ArrayList<>();
    for (int c = text.peek(); c != Tokenizer.END && c != '#' && c != '%'; c = text.peek()) {
      if (words.size() == MAX_WORDS) {
        throw text.error("expected two names on a line of an edge list, found many more");
      }
      words.add(text.word("a name"));
    }
    text.skipLine();
    return words;
  }

  private void add(List<String> fields) throws TextException {
    if (fields.size() != 2 && !(fields.size() == 3 && stated)) {
      String hint = fields.size() == 3 ? "; with --from edges a third column is a colour" : "";
      throw text.error(
          "expected two names on a line of an edge list, found "
              + Tokenizer.quote(String.join(" ", fields))
              + hint);
    }
    long colour = fields.size() == 2 ? 0 : number(fields.get(2));
    if (colour == NO_NUMBER || colour > Integer.MAX_VALUE) {
      throw text.error(
          "expected an edge colour from 0 to "
              + Integer.MAX_VALUE
              + ", found "
              + Tokenizer.quote(fields.get(2)));
    }
    edges.add(vertex(fields.get(0)), vertex(fields.get(1)), (int) colour);
  }

  private int vertex(String name) throws TextException {
    int vertex = vertexOf.getOrDefault(name, names.size());
    if (vertex < names.size()) {
      return vertex;
    }
    // Bytes that are not UTF-8 all decode alike, which would merge vertices.
    if (name.indexOf('\ufffd') >= 0 || name.indexOf(0) >= 0) {
      throw text.error("the name " + Tokenizer.quote(name) + " is not text in UTF-8");
    }
    if (name.isEmpty() || name.indexOf(' ') >= 0 || isComment(name)) {
      throw text.error("expected one word as a name, found " + Tokenizer.quote(name));
    }
    if (vertex == ColouredGraph.MAX_VERTICES) {
      throw text.error("there are more vertices than the limit of " + ColouredGraph.MAX_VERTICES);
    }
    vertexOf.put(name, vertex);
    names.add(name);
    return vertex;
  }

  private static long number(String word) {
    boolean digits = !word.isEmpty() && word.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits && word.length() <= MAX_DIGITS ? Long.parseLong(word) : NO_NUMBER;
  }

  /** A first line of two counts, or of two words above numbers, may or may not be an edge. */
  private void refuseHeader(long[] numbers) throws TextException {
    IntArrayList ends = edges.ends();
    long least = Long.MAX_VALUE;
    long most = NO_NUMBER;
    for (int i = 2; i < ends.size(); i++) {
      least = Math.min(least, numbers[ends.getInt(i)]);
      most = Math.max(most, numbers[ends.getInt(i)]);
    }
    if (least == NO_NUMBER || most == NO_NUMBER) {
      return;
    }
    long first = numbers[ends.getInt(0)];
    long second = numbers[ends.getInt(1)];
    boolean counts = second == edges.size() - 1 && (most < first || (most == first && least > 0));
    if (counts || (first == NO_NUMBER && second == NO_NUMBER)) {
      throw new TextException(
          text.source(),
          firstLine,
          "this line looks like "
              + (counts ? "the numbers of vertices and edges" : "a title")
              + "; remove it, or say --from edges if it is an edge");
    }
  }

  /** Spreadsheets and file systems spell one name in two ways, which would make two vertices. */
  private void checkLookalikes() throws TextException {
    Matcher integer = Pattern.compile("\\+?0*(\\d+?)(?:\\.0*)?(?:[eE]\\+?0+)?").matcher("");
    for (String name : names) {
      boolean numeric = name.length() <= MAX_DIGITS && integer.reset(name).matches();
      String usual = numeric ? integer.group(1) : Normalizer.normalize(name, Normalizer.Form.NFC);
      if (!usual.equals(name) && vertexOf.containsKey(usual)) {
        String both = Tokenizer.quote(name) + " and " + Tokenizer.quote(usual);
        parsing.doubtOnce(firstLine, both + " look alike, but are two vertices");
        break;
      }
    }
    if (names.stream().anyMatch(name -> name.contains("\\u"))
        && names.stream().map(Printable::escape).distinct().count() < names.size()) {
      throw text.error("two names are the same once their control characters are escaped");
    }
  }

  private void sortBy(long[] numbers) {
    int[] order = IntStream.range(0, numbers.length).toArray();
    IntArrays.stableSort(order, (a, b) -> Long.compare(numbers[a], numbers[b]));
    int[] rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    IntArrayList ends = edges.ends();
    for (int i = 0; i < ends.size(); i++) {
      ends.set(i, rank[ends.getInt(i)]);
    }
    names = Arrays.stream(order).mapToObj(names::get).toList();
  }
}
