package org.isocube.canon;

import java.util.Objects;
import org.isocube.canon.coloured.CertificateCodec;
import org.isocube.canon.group.Dense;

/**
 * A graph's canonical graph, and a labeling that turns the one into the other. Two graphs have
 * equal canonical graphs exactly if they are isomorphic, in this release and in later ones.
 *
 * <p>The labeling is determined only up to an automorphism, and a later release may choose another.
 * Forms are compared through {@link #graph} or {@link #certificate}, not by {@code equals}.
 */
public final class CanonicalForm {
  private final Graph graph;
  private final int[] labels;
  private final int[] vertices;

  CanonicalForm(Graph graph, int[] labels) {
    this.graph = graph;
    this.labels = labels;
    this.vertices = Dense.inverse(labels);
  }

  /** The canonical graph. Its vertices come in ascending order of colour. */
  public Graph graph() {
    return graph;
  }

  /** The canonical graph as a compact value, to key a map or to store. */
  public Certificate certificate() {
    return new Certificate(CertificateCodec.encode(graph.internal()));
  }

  /** The vertex of the canonical graph that a vertex of the original graph becomes. */
  public int canonicalVertexOf(int originalVertex) {
    return labels[Objects.checkIndex(originalVertex, labels.length)];
  }

  /** The vertex of the original graph that becomes a vertex of the canonical graph. */
  public int originalVertexOf(int canonicalVertex) {
    return vertices[Objects.checkIndex(canonicalVertex, vertices.length)];
  }

  /** The permutation p for which {@code original.permutedBy(p)} is the canonical graph. */
  public Permutation originalToCanonical() {
    return new Permutation(labels);
  }
}
