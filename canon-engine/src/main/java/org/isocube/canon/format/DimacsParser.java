package org.isocube.canon.format;

import java.util.Locale;
import java.util.Set;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/** The lines of a DIMACS file. Each 'p edge' line starts a graph. */
final class DimacsParser implements FormatParser {
  private static final Set<String> GRAPH_KINDS = Set.of("edge", "edges", "col");

  /** The sections that follow the graph in an input of the main job. */
  private static final Set<String> JOB_SECTIONS = Set.of("variable", "value", "literal", "prefix");

  private static final String ARCS = "write 'p edge' and 'e' lines for --directed, or digraph6";

  private final Tokenizer text;
  private final Parsing parsing;
  private @Nullable DimacsGraph open;
  private boolean anyHeader;
  private long line;

  DimacsParser(Parsing parsing) {
    this.parsing = parsing;
    text = parsing.text;
  }

  @Override
  public VertexNames names() {
    return VertexNames.FROM_ONE;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public @Nullable ColouredGraph next() throws TextException {
    while (text.hasToken()) {
      String keyword = keyword();
      DimacsGraph graph = open;
      if (keyword.equals("p")) {
        readHeader();
        if (graph != null && open != graph) {
          return build(graph);
        }
      } else if (graph != null) {
        readLine(keyword, graph);
      } else if (keyword.equals("c")) {
        text.skipLine();
      } else {
        skipUnknown(keyword, "the header 'p edge'");
      }
    }
    if (!anyHeader) {
      throw text.error(
          "found no 'p edge' header, and no graph6 line of the right length; an edge list needs --from edges");
    }
    DimacsGraph last = open;
    open = null;
    return last == null ? null : build(last);
  }

  private ColouredGraph build(DimacsGraph graph) throws TextException {
    line = graph.headerLine();
    return graph.build();
  }

  /** The line's first word in lower case. Any word that starts with a 'c' starts a comment. */
  private String keyword() throws TextException {
    int first = Character.toLowerCase(text.peek());
    if (first != 'c') {
      String word = text.word("a keyword");
      return word.equals("e") ? word : word.toLowerCase(Locale.ROOT);
    }
    text.read();
    int second = text.read();
    if (second != ' ' && second != '\t') {
      text.skipLine();
    }
    return "c";
  }

  private void readHeader() throws TextException {
    String kind = text.word("'edge'").toLowerCase(Locale.ROOT);
    if (GRAPH_KINDS.contains(kind)) {
      open = new DimacsGraph(parsing);
      anyHeader = true;
    } else if (open != null && JOB_SECTIONS.contains(kind)) {
      parsing.warnOnce("only the graph is read, not its variables, values and prefix");
      open.endsEarly();
      text.skipLine();
    } else {
      throw text.error(otherKind(kind));
    }
  }

  private static String otherKind(String kind) {
    String header = Tokenizer.quote("p " + kind);
    return switch (kind) {
      case "cnf", "wcnf", "inccnf", "sat", "knf" ->
          header + " starts a formula, not a graph; 'isocube -s FILE' gives a CNF's symmetry";
      case "band" ->
          header
              + " is a bandwidth colouring problem with weighted edges, which is not read;"
              + " under 'p edge' the weights would be edge colours";
      case "sp", "max", "min", "asn", "arc" ->
          header + " is a network of weighted arcs, which is not read; " + ARCS;
      default -> "expected 'p edge', 'p edges' or 'p col', found " + header;
    };
  }

  private void readLine(String keyword, DimacsGraph graph) throws TextException {
    switch (keyword) {
      case "e" -> graph.readEdge();
      case "n" -> graph.readColour();
      case "c" -> graph.readComment();
      default -> {
        if (graph.hasEnded() && keyword.length() == 1) {
          text.skipLine();
        } else {
          skipUnknown(keyword, "an 'e', 'n' or 'c' line");
        }
      }
    }
  }

  /** Collections add lines of their own, each kind under a letter. Lost edges would not do. */
  private void skipUnknown(String keyword, String expected) throws TextException {
    if (keyword.equals("a")) {
      throw text.error("arcs ('a' lines) are not read; " + ARCS);
    }
    char letter = keyword.charAt(0);
    if (keyword.length() > 1 || letter < 'a' || letter > 'z' || letter == 'e' || letter == 'n') {
      throw text.error("expected " + expected + ", found " + Tokenizer.quote(keyword));
    }
    parsing.warnOnce("'" + keyword + "' lines are ignored");
    text.skipLine();
  }
}
