package org.isocube.input;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.model.SymmetryGraph;
import org.jspecify.annotations.Nullable;

/** Reads the sections that say which vertices stand for variables, values and literals. */
final class RoleSections {
  private final Lines lines;
  private final Tokenizer text;
  private final GraphSection graph;
  private final @Nullable Cnf cnf;
  private final IntOpenHashSet taken = new IntOpenHashSet();
  private final Named variables = new Named("variable", 'v');
  private final Named values = new Named("value", 'r');

  private RoleSections(Lines lines, GraphSection graph, @Nullable Cnf cnf) {
    this.lines = lines;
    this.text = lines.text;
    this.graph = graph;
    this.cnf = cnf;
  }

  static Problem read(Lines lines, GraphSection graph, @Nullable Cnf cnf) throws TextException {
    return new RoleSections(lines, graph, cnf).read();
  }

  private Problem read() throws TextException {
    variables.read();
    long valueLine = values.read();
    if (values.names.isEmpty() || (cnf != null && values.names.size() != 2)) {
      String needed =
          cnf == null
              ? "at least one value is needed"
              : "a CNF needs the two values false and true";
      throw new TextException(text.source(), valueLine, needed + ", found " + values.names.size());
    }
    int[] literals = lines.enter("literal") ? literals() : new int[0];
    int[] numbers = new int[cnf == null ? 0 : variables.names.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Integer.parseInt(variables.names.get(i));
    }
    return new Problem(
        new SymmetryGraph(
            graph.edges(),
            graph.colours(),
            variables.vertices.toIntArray(),
            values.names.size(),
            values.vertices.toIntArray(),
            literals),
        List.copyOf(variables.names),
        List.copyOf(values.names),
        cnf,
        numbers,
        cnf == null ? 0 : values.names.indexOf("true"),
        true);
  }

  private int[] literals() throws TextException {
    long header = text.line();
    int declared = lines.count("literals", Limits.VERTICES);
    lines.endLine();
    int width = values.names.size();
    Long2IntOpenHashMap byPair = new Long2IntOpenHashMap();
    while (lines.starts('l')) {
      int vertex = freshVertex();
      int variable = variables.reference();
      long pair = (long) variable * width + values.reference();
      if (byPair.containsKey(pair)) {
        throw text.error(
            "this variable and value have vertex " + (byPair.get(pair) + 1) + " already");
      }
      byPair.put(pair, vertex);
      graph.addEdge(vertex, variables.vertices.getInt(variable));
      lines.endLine();
    }
    lines.endSection(header, "literals", declared, byPair.size());
    int[] literals = new int[byPair.size()];
    for (int pair = 0; pair < (long) variables.names.size() * width; pair++) {
      if (!byPair.containsKey(pair)) {
        throw text.error(
            "no literal vertex is given for variable "
                + Tokenizer.quote(variables.names.get(pair / width))
                + " with value "
                + Tokenizer.quote(values.names.get(pair % width)));
      }
      literals[pair] = byPair.get(pair);
    }
    return literals;
  }

  private int freshVertex() throws TextException {
    int vertex = text.number("a vertex", 1, graph.vertices());
    if (!taken.add(vertex)) {
      throw text.error("vertex " + vertex + " is a variable, value or literal already");
    }
    return vertex - 1;
  }

  /** The variables or the values. */
  private final class Named {
    final String role;
    final char letter;
    final IntArrayList vertices = new IntArrayList();
    final List<String> names = new ArrayList<>();
    final Int2IntOpenHashMap indexOfVertex = new Int2IntOpenHashMap();

    Named(String role, char letter) {
      this.role = role;
      this.letter = letter;
    }

    /** Returns the header's line. */
    long read() throws TextException {
      if (!lines.enter(role)) {
        throw text.error("expected the section 'p " + role + "', found " + lines.found());
      }
      long header = text.line();
      int declared = lines.count(role + "s", Limits.VARIABLES);
      lines.endLine();
      Set<String> seen = new HashSet<>();
      while (lines.starts(letter)) {
        int vertex = freshVertex();
        String name = name();
        if (!seen.add(name)) {
          throw text.error("two " + role + "s are named " + Tokenizer.quote(name));
        }
        indexOfVertex.put(vertex, names.size());
        vertices.add(vertex);
        names.add(name);
        warnOfSecondWord(name);
        lines.endLine();
      }
      lines.endSection(header, role + "s", declared, names.size());
      return header;
    }

    /** Any other second word is an error, but one that starts with c reads as a comment. */
    void warnOfSecondWord(String name) throws TextException {
      if (cnf == null && Lines.lower(text.peek()) == 'c') {
        text.read();
        if (text.read() > ' ') {
          lines.warn(
              text.line(),
              "a name is one word, so this one is "
                  + Tokenizer.quote(name)
                  + "; the rest of the line starts with c, and is taken as a comment");
        }
        text.skipLine();
      }
    }

    String name() throws TextException {
      if (cnf != null && letter == 'v') {
        return Integer.toString(text.number("a CNF variable", 1, cnf.variables()));
      }
      String name = text.word("a name");
      if (name.indexOf('\ufffd') >= 0) {
        throw text.error(
            "the name " + Tokenizer.quote(name) + " is not UTF-8; save the file as UTF-8");
      }
      if (cnf == null) {
        return name;
      }
      if (!name.equalsIgnoreCase("false") && !name.equalsIgnoreCase("true")) {
        throw text.error(
            "with a CNF the values are false and true, found " + Tokenizer.quote(name));
      }
      return name.toLowerCase(Locale.ROOT);
    }

    /** Reads the vertex of one of these, and returns its index. */
    int reference() throws TextException {
      int vertex = text.number("a " + role + " vertex", 1, graph.vertices());
      int index = indexOfVertex.getOrDefault(vertex - 1, -1);
      if (index < 0) {
        throw text.error("vertex " + vertex + " is not a " + role + " vertex");
      }
      return index;
    }
  }
}
