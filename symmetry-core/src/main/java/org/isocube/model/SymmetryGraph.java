package org.isocube.model;

import org.isocube.canon.graph.Adjacency;

/**
 * A coloured graph whose automorphisms are a problem's symmetries. Vertices, variables and values
 * count from 0. The pair (variable, value) has the number {@code variable * values + value}. The
 * arrays are shared, never copied and never changed.
 *
 * @param colours a non-negative colour for each vertex
 * @param variableVertices the vertex of each variable
 * @param values how many values a variable can take
 * @param valueVertices the vertex of each value; may be empty where literal vertices are given
 * @param literalVertices the vertex of each pair, or empty
 */
@SuppressWarnings("ArrayRecordComponent")
public record SymmetryGraph(
    Adjacency edges,
    int[] colours,
    int[] variableVertices,
    int values,
    int[] valueVertices,
    int[] literalVertices) {

  public int variables() {
    return variableVertices.length;
  }
}
