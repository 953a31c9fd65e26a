package org.isocube.structure.counter;

/**
 * Some inputs of a part, and the clauses that have been taken in from them. It is a node of the
 * diagram, whose states are the residues of those clauses.
 */
final class Subtree implements Comparable<Subtree> {
  final int node;
  final int inputs;

  /** Its variables that are in other clauses too. No other subtree has them. */
  final int[] border;

  final Residue[] states;

  /** How many of its inputs it knows only through gates, which cannot count them. */
  final int gated;

  boolean merged;

  /** That of its best move, when last looked at. */
  long cost;

  Subtree(int node, int inputs, int[] border, Residue[] states, int gated) {
    this.node = node;
    this.inputs = inputs;
    this.border = border;
    this.states = states;
    this.gated = gated;
  }

  @Override
  public int compareTo(Subtree other) {
    return cost != other.cost ? Long.compare(cost, other.cost) : node - other.node;
  }
}
