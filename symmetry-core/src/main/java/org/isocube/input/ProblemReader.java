package org.isocube.input;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Reads DIMACS CNF and its extension by the tool {@code reduce}: a symmetry graph and a prefix.
 * Time and memory are linear in the file's size, whatever its headers claim.
 */
public final class ProblemReader {
  private static final List<String> GRAPH_HEADERS = List.of("edge", "edges", "col");

  /** Which sections a file is said to have. */
  public enum Layout {
    CNF,
    CNF_AND_GRAPH,
    GRAPH,
    /** Whichever it turns out to have. */
    ANY
  }

  private final Lines lines;
  private final Tokenizer text;
  private final Layout layout;
  private long threshold;

  private ProblemReader(Lines lines, Layout layout) {
    this.lines = lines;
    this.text = lines.text;
    this.layout = layout;
  }

  /**
   * Reads the whole file.
   *
   * @param lenient whether a wrong count in a header is a warning instead of an error
   * @throws TextException for bad input
   */
  public static ProblemFile read(
      Source source, Layout layout, boolean lenient, Consumer<String> warnings) throws IOException {
    try (InputStream in = source.open(lenient)) {
      Lines lines = new Lines(new Tokenizer(in, source.name()), lenient, warnings);
      return new ProblemReader(lines, layout).read();
    }
  }

  /** Reads whatever sections the file has, strictly, and drops the warnings. */
  public static ProblemFile read(Source source) throws IOException {
    return read(source, Layout.ANY, false, warning -> {});
  }

  private ProblemFile read() throws TextException {
    while (lines.peekPastComments() == '%') {
      text.skipLine();
    }
    long line = text.line();
    Cnf cnf;
    if (lacksHeader()) {
      cnf = CnfSection.readWithoutHeader(lines);
    } else {
      checkFirstHeader();
      cnf = lines.enter("cnf") ? CnfSection.read(lines) : null;
    }
    Problem given = null;
    if (GRAPH_HEADERS.contains(lines.header())) {
      if (layout == Layout.CNF) {
        throw text.error("a symmetry graph follows the CNF; add -g to use it");
      }
      lines.enter(lines.header());
      line = text.line();
      given = RoleSections.read(lines, new GraphSection(lines), cnf);
    } else if (layout == Layout.CNF_AND_GRAPH) {
      throw text.error("-g needs a graph 'p edge' after the CNF, found " + lines.found());
    }
    ProblemFile.Listed prefix = prefix();
    if (lines.peekPastComments() != Tokenizer.END) {
      throw text.error(
          "unexpected "
              + lines.found()
              + "; the sections come once each, in the order cnf, edge, variable, value, literal,"
              + " prefix");
    }
    return new ProblemFile(text.source(), line, cnf, given, prefix, threshold, lines.annotations);
  }

  /** Whether clauses come first, which only a lenient reading accepts. */
  private boolean lacksHeader() throws TextException {
    int first = lines.peek();
    if (layout == Layout.GRAPH || (first != '-' && (first < '0' || first > '9'))) {
      return false;
    }
    if (!lines.lenient) {
      throw text.error(
          "expected the header 'p cnf', found "
              + lines.found()
              + "; --lenient reads clauses without it, but WCNF, which has none, is not supported");
    }
    lines.warn(
        text.line(),
        "the header 'p cnf' is missing; every number is read as a literal, no weights");
    return true;
  }

  private void checkFirstHeader() throws TextException {
    String expected = layout == Layout.GRAPH ? "p edge" : "p cnf";
    String name = lines.header();
    if (name.isEmpty()) {
      throw text.error(
          text.hasToken()
              ? OtherFormats.ofFirstWord(text.word(""), expected)
              : "the input is empty; expected the header '" + expected + "'");
    }
    if (GRAPH_HEADERS.contains(name)) {
      if (layout == Layout.CNF || layout == Layout.CNF_AND_GRAPH) {
        throw text.error(
            "this is a graph, not a CNF; use -n -g for a symmetry graph without a formula, or the"
                + " commands aut and canon for a plain graph");
      }
    } else if (!name.equals("cnf")) {
      String other = OtherFormats.ofHeader(name);
      throw text.error(
          other != null ? other : "expected the header '" + expected + "', found " + lines.found());
    } else if (layout == Layout.GRAPH) {
      throw text.error("the input has a CNF, but -n says that it has none; leave -n out");
    }
  }

  private ProblemFile.@Nullable Listed prefix() throws TextException {
    if (!lines.enter("prefix")) {
      return null;
    }
    long header = text.line();
    int declared = lines.count("prefix variables", Limits.VARIABLES);
    int preassigned = lines.count("preassigned variables", Limits.VARIABLES);
    threshold = text.number("a threshold");
    if (threshold < 0) {
      throw text.error("the threshold is negative: " + threshold);
    }
    lines.endLine();
    IntArrayList numbers = new IntArrayList();
    LongArrayList places = new LongArrayList();
    while (preassigned == 0 && lines.starts('f')) {
      numbers.add(text.number("a prefix variable", 1, Limits.VERTICES));
      places.add(text.line());
      lines.endLine();
    }
    if (preassigned > 0 || lines.peek() == 'a') {
      throw text.error(
          "preassigned variables ('a' lines) are not supported: reduce reads them but ignores"
              + " their values. List them in 'f' lines, with a preassigned count of 0");
    }
    lines.endSection(header, "prefix variables", declared, numbers.size());
    return new ProblemFile.Listed(numbers.toIntArray(), places.toLongArray());
  }
}
