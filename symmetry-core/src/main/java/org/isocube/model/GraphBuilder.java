package org.isocube.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isocube.canon.graph.Adjacency;

/** Collects the vertices and edges of an undirected coloured graph. */
public final class GraphBuilder {
  private final IntArrayList colours = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();

  public GraphBuilder() {}

  /** Starts from a copy of a graph. */
  public GraphBuilder(Adjacency edges, int[] vertexColours) {
    colours.addElements(0, vertexColours);
    for (int v = 0; v < edges.vertices(); v++) {
      for (int i = 0; i < edges.degree(v) && edges.neighbour(v, i) <= v; i++) {
        edge(v, edges.neighbour(v, i));
      }
    }
  }

  /** Adds a vertex and returns its number. */
  public int vertex(int colour) {
    colours.add(colour);
    return colours.size() - 1;
  }

  public void edge(int from, int to) {
    ends.add(from);
    ends.add(to);
  }

  public Adjacency edges() {
    return Adjacency.undirected(colours.size(), ends.elements(), ends.size() / 2);
  }

  public int[] colours() {
    return colours.toIntArray();
  }
}
