package org.isocube.canon;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.coloured.Labelings;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.group.Factors;
import org.isocube.canon.group.SparsePermutation;

/**
 * The group of a graph. Membership is a check of the edges and a stabiliser is the group of a
 * recoloured graph, so it needs no stabiliser chain, which for a large star would not fit in
 * memory.
 */
final class AutomorphismGroup implements Group {
  private final ColouredGraph graph;
  private final List<SparsePermutation> generators;
  private final Supplier<BigInteger> order;

  AutomorphismGroup(ColouredGraph graph) {
    Labeler labeler = Labelings.interruptibleLabeler();
    this.graph = graph;
    this.generators = Labelings.automorphisms(labeler, graph);
    int[] factors = labeler.orderFactors();
    this.order = new Lazy<>(() -> Factors.product(factors));
  }

  @Override
  public int degree() {
    return graph.vertices();
  }

  @Override
  public List<SparsePermutation> generators() {
    return generators;
  }

  @Override
  public BigInteger order() {
    return order.get();
  }

  @Override
  public boolean contains(SparsePermutation permutation) {
    return graph.hasAutomorphism(permutation);
  }

  @Override
  public Group stabiliser(int[] points) {
    return new AutomorphismGroup(graph.individualised(points));
  }
}
