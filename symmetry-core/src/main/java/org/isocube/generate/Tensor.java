package org.isocube.generate;

import java.util.BitSet;
import java.util.List;

/** Whether a random cubic tensor over GF(2) is a sum of so many products of three vectors. */
final class Tensor {
  /** The prefix is this many rows of the first factor matrix, as in the paper. */
  private static final int PREFIX_ROWS = 3;

  private final Instance instance = new Instance(true);
  private final int[][][] factors = new int[3][][];
  private final int rank;

  private Tensor(int side, int rank) {
    this.rank = rank;
    for (int axis = 0; axis < 3; axis++) {
      factors[axis] = instance.newCnfVariables(side, rank);
    }
  }

  static Instance of(int side, int rank, int ones, long seed, boolean graph) {
    Tensor tensor = new Tensor(side, rank);
    List<int[]> entries = Tuples.product(side, side, side);
    BitSet odd = new Twister(seed).sample(entries.size(), ones);
    for (int e = 0; e < entries.size(); e++) {
      int sum = tensor.sum(entries.get(e));
      tensor.instance.clause(odd.get(e) ? sum : -sum);
    }
    for (int row = 0; row < Math.min(side, PREFIX_ROWS); row++) {
      tensor.instance.extendPrefix(tensor.factors[0][row]);
    }
    if (graph) {
      tensor.addGraph(entries, odd);
    }
    return tensor.instance;
  }

  private int[] term(int[] entry, int column) {
    return new int[] {
      factors[0][entry[0]][column], factors[1][entry[1]][column], factors[2][entry[2]][column]
    };
  }

  /** A chain of XOR gates over AND gates, which hides that the terms commute. */
  private int sum(int[] entry) {
    int sum = and(term(entry, 0));
    for (int column = 1; column < rank; column++) {
      sum = xor(sum, and(term(entry, column)));
    }
    return sum;
  }

  private int and(int[] inputs) {
    int gate = instance.newCnfVariable();
    for (int input : inputs) {
      instance.clause(-gate, input);
    }
    instance.clause(gate, -inputs[0], -inputs[1], -inputs[2]);
    return gate;
  }

  private int xor(int a, int b) {
    int gate = instance.newCnfVariable();
    instance.clause(-gate, a, b);
    instance.clause(-gate, -a, -b);
    instance.clause(gate, -a, b);
    instance.clause(gate, a, -b);
    return gate;
  }

  /** Each equation is a vertex, joined to its right-hand side and to its terms. */
  private void addGraph(List<int[]> entries, BitSet odd) {
    for (int[][] factor : factors) {
      Formulas.name(factor, 1, instance);
    }
    int zero = instance.vertex(2);
    int one = instance.vertex(3);
    for (int e = 0; e < entries.size(); e++) {
      int[] parts = new int[1 + rank];
      parts[0] = odd.get(e) ? one : zero;
      for (int column = 0; column < rank; column++) {
        parts[1 + column] = instance.vertex(5, term(entries.get(e), column));
      }
      instance.vertex(4, parts);
    }
    instance.value(6, "false");
    instance.value(7, "true");
  }
}
