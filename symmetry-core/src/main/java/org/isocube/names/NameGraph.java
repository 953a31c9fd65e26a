package org.isocube.names;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.model.GraphBuilder;
import org.isocube.model.Problem;
import org.isocube.model.SymmetryGraph;

/**
 * The graph whose automorphisms are exactly the group that names state.
 *
 * <p>A term is a vertex that is joined to its arguments and coloured by its {@link Term#shape}.
 * Numbers are part of that colour, and so is the position of an argument whose shape no other
 * argument shares. Only a later argument of the same shape is reached through a slot, which all
 * terms share. So {@code edge{v0,v1}} and {@code at(r0,c1)} are one vertex between two points. The
 * points determine every other vertex, which makes the two groups' orders equal.
 */
public final class NameGraph {
  private enum Role {
    VARIABLE,
    UNNAMED,
    LITERAL,
    KEPT,
    ARGUMENT
  }

  /** A term's vertex, or with a shape in place of the term, its colour. */
  private record Use(Role role, Object term) {}

  /** The way to an argument that has so many of its shape before it; likewise for the colour. */
  private record Slot(int rank, Object argument) {}

  private final GraphBuilder graph = new GraphBuilder();
  private final Object2IntOpenHashMap<Object> colours = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<Object> vertices = new Object2IntOpenHashMap<>();

  private NameGraph() {
    vertices.defaultReturnValue(-1);
  }

  /** The problem on the named variables, in ascending order. Value 1 is true. */
  public static Problem problem(Names names, Cnf cnf) {
    int[] variables = names.variables();
    List<String> labels = Arrays.stream(variables).mapToObj(names::label).toList();
    SymmetryGraph graph = new NameGraph().build(names, variables);
    return new Problem(graph, labels, List.of("false", "true"), cnf, variables, 1, true);
  }

  private SymmetryGraph build(Names names, int[] variables) {
    // Only a name for a negative literal lets a symmetry negate, which takes literal vertices.
    boolean signed = Arrays.stream(variables).anyMatch(variable -> names.of(-variable) != null);
    int[] variableVertices = new int[variables.length];
    int[] literalVertices = new int[signed ? 2 * variables.length : 0];
    for (int v = 0; v < variables.length; v++) {
      variableVertices[v] = signed ? vertex(Role.VARIABLE) : literal(names, variables[v]);
      for (int value = 0; signed && value < 2; value++) {
        literalVertices[2 * v + value] = literal(names, value == 1 ? variables[v] : -variables[v]);
        graph.edge(variableVertices[v], literalVertices[2 * v + value]);
      }
    }
    names.kept().forEach(term -> term(Role.KEPT, term));
    return new SymmetryGraph(
        graph.edges(), graph.colours(), variableVertices, 2, new int[0], literalVertices);
  }

  private int literal(Names names, int literal) {
    Term term = names.of(literal);
    return term == null ? vertex(Role.UNNAMED) : term(Role.LITERAL, term);
  }

  private int term(Role role, Term term) {
    Use use = new Use(role, term);
    int vertex = vertices.getInt(use);
    if (vertex >= 0) {
      return vertex;
    }
    vertex = vertex(new Use(role, term.shape()));
    vertices.put(use, vertex);
    if (term.kind() == Term.Kind.POINT && role != Role.ARGUMENT) {
      graph.edge(vertex, term(Role.ARGUMENT, term));
    }
    Object2IntOpenHashMap<String> before = new Object2IntOpenHashMap<>();
    for (Term argument : term.arguments()) {
      if (argument.kind() != Term.Kind.NUMBER) {
        int rank = term.kind() == Term.Kind.TUPLE ? before.addTo(argument.shape(), 1) : 0;
        graph.edge(vertex, rank == 0 ? term(Role.ARGUMENT, argument) : slot(rank, argument));
      }
    }
    return vertex;
  }

  private int slot(int rank, Term argument) {
    Slot slot = new Slot(rank, argument);
    int vertex = vertices.getInt(slot);
    if (vertex < 0) {
      vertex = vertex(new Slot(rank, argument.shape()));
      vertices.put(slot, vertex);
      graph.edge(vertex, term(Role.ARGUMENT, argument));
    }
    return vertex;
  }

  private int vertex(Object colour) {
    colours.putIfAbsent(colour, colours.size());
    return graph.vertex(colours.getInt(colour));
  }
}
