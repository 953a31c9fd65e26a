package org.isocube.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.isocube.clause.Cnf;

/** A problem file under construction. Vertices and CNF variables count from 1. */
public final class Instance {
  private final Cnf.Builder clauses = new Cnf.Builder();
  private final IntArrayList colours = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final List<String> variableLines = new ArrayList<>();
  private final List<String> valueLines = new ArrayList<>();
  private final List<String> literalLines = new ArrayList<>();
  private final IntArrayList prefix = new IntArrayList();
  private final boolean hasCnf;
  private int cnfVariables;

  Instance(boolean hasCnf) {
    this.hasCnf = hasCnf;
  }

  public boolean hasCnf() {
    return hasCnf;
  }

  /** Writes the file; if bare, its CNF alone. */
  public void write(Appendable out, boolean bare) throws IOException {
    if (hasCnf) {
      Cnf cnf = clauses.build(cnfVariables);
      out.append("p cnf " + cnf.variables() + " " + cnf.clauses() + "\n");
      for (int c = 0; c < cnf.clauses(); c++) {
        StringBuilder line = new StringBuilder(cnf.length(c) == 0 ? " " : "");
        for (int literal : cnf.clause(c)) {
          line.append(literal).append(' ');
        }
        out.append(line.append("0\n"));
      }
    }
    if (bare) {
      return;
    }
    if (!colours.isEmpty()) {
      writeGraph(out);
    }
    out.append("p prefix " + prefix.size() + " 0 0\n");
    for (int i = 0; i < prefix.size(); i++) {
      out.append("f " + prefix.getInt(i) + "\n");
    }
  }

  private void writeGraph(Appendable out) throws IOException {
    out.append("p edge " + colours.size() + " " + ends.size() / 2 + "\n");
    for (int i = 0; i < ends.size(); i += 2) {
      out.append("e " + ends.getInt(i) + " " + ends.getInt(i + 1) + "\n");
    }
    for (int v = 1; v <= colours.size(); v++) {
      out.append("c " + v + " " + colours.getInt(v - 1) + "\n");
    }
    writeSection(out, "variable", variableLines);
    writeSection(out, "value", valueLines);
    if (!literalLines.isEmpty()) {
      writeSection(out, "literal", literalLines);
    }
  }

  private static void writeSection(Appendable out, String name, List<String> lines)
      throws IOException {
    out.append("p " + name + " " + lines.size() + "\n");
    for (String line : lines) {
      out.append(line).append('\n');
    }
  }

  int newCnfVariable() {
    return ++cnfVariables;
  }

  /** A table of new CNF variables, numbered row by row. */
  int[][] newCnfVariables(int rows, int columns) {
    int[][] table = new int[rows][columns];
    for (int[] row : table) {
      for (int j = 0; j < columns; j++) {
        row[j] = newCnfVariable();
      }
    }
    return table;
  }

  void clause(int... literals) {
    clauses.clause(literals);
  }

  int vertex(int colour, int... neighbours) {
    colours.add(colour);
    for (int neighbour : neighbours) {
      edge(colours.size(), neighbour);
    }
    return colours.size();
  }

  int[] vertices(int count, int colour) {
    int[] vertices = new int[count];
    for (int i = 0; i < count; i++) {
      vertices[i] = vertex(colour);
    }
    return vertices;
  }

  void edge(int u, int v) {
    ends.add(u);
    ends.add(v);
  }

  /** A new vertex for a variable. */
  int variable(int colour, String name) {
    int vertex = vertex(colour);
    variableLines.add("v " + vertex + " " + name);
    return vertex;
  }

  /** A new vertex for a value. */
  int value(int colour, String name) {
    int vertex = vertex(colour);
    valueLines.add("r " + vertex + " " + name);
    return vertex;
  }

  void literal(int vertex, int variableVertex, int valueVertex) {
    literalLines.add("l " + vertex + " " + variableVertex + " " + valueVertex);
  }

  void extendPrefix(int... numbers) {
    prefix.addElements(prefix.size(), numbers);
  }
}
