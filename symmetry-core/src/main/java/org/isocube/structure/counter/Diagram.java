package org.isocube.structure.counter;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Boolean function as a decision diagram in the shape of a tree: a deterministic tree automaton.
 * The leaves are the inputs, with the states 0 and 1. A table gives each other node's state from
 * its children's. The last node is the root.
 */
final class Diagram {
  /** In a restriction, an input that may take either value. */
  static final int FREE = -1;

  /** An inner node. Its table has the first child's state as the lowest digit of an index. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Branch(int[] children, int[] table, int states) {}

  private final int inputs;
  private final List<Branch> branches = new ArrayList<>();
  private boolean[] accepting = {};

  Diagram(int inputs) {
    this.inputs = inputs;
  }

  /** Returns the new node's number; the inputs have the first ones. */
  int add(int[] children, int[] table, int states) {
    branches.add(new Branch(children, table, states));
    return root();
  }

  /** Says for each state of the root whether the function is true in it. */
  void finish(boolean[] acceptingStates) {
    accepting = acceptingStates;
  }

  int inputs() {
    return inputs;
  }

  private int root() {
    return inputs + branches.size() - 1;
  }

  private Branch branch(int node) {
    return branches.get(node - inputs);
  }

  private int states(int node) {
    return node < inputs ? 2 : branch(node).states;
  }

  private int index(Branch branch, int[] state) {
    int index = 0;
    for (int i = branch.children.length - 1; i >= 0; i--) {
      index = index * states(branch.children[i]) + state[branch.children[i]];
    }
    return index;
  }

  private int[] run(int[] values) {
    int[] state = Arrays.copyOf(values, root() + 1);
    for (int node = inputs; node < state.length; node++) {
      state[node] = branch(node).table[index(branch(node), state)];
    }
    return state;
  }

  boolean accepts(int[] values) {
    return accepting[run(values)[root()]];
  }

  /** For each input and value, the function where that input alone is given that value. */
  boolean[][] neighbours(int[] values) {
    int[] state = run(values);
    boolean[][] accepts = new boolean[state.length][];
    accepts[root()] = accepting;
    for (int node = root(); node >= inputs; node--) {
      Branch branch = branch(node);
      int index = index(branch, state);
      int stride = 1;
      for (int child : branch.children) {
        accepts[child] = new boolean[states(child)];
        for (int s = 0; s < accepts[child].length; s++) {
          accepts[child][s] = accepts[node][branch.table[index + (s - state[child]) * stride]];
        }
        stride *= accepts[child].length;
      }
    }
    return accepts;
  }

  /** Values within a restriction at which the function is as wanted, or null. */
  int @Nullable [] witness(int[] restriction, boolean wanted) {
    int[][] entry = new int[root() + 1][]; // For each state an index that leads to it, plus 1.
    for (int input = 0; input < inputs; input++) {
      entry[input] = new int[] {restriction[input] == 1 ? 0 : 1, restriction[input] == 0 ? 0 : 1};
    }
    for (int node = inputs; node < entry.length; node++) {
      entry[node] = entries(branch(node), entry);
    }
    int[] state = new int[entry.length];
    int last = 0;
    while (last < accepting.length && (accepting[last] != wanted || entry[root()][last] == 0)) {
      last++;
    }
    if (last == accepting.length) {
      return null;
    }
    state[root()] = last;
    for (int node = root(); node >= inputs; node--) {
      int index = entry[node][state[node]] - 1;
      for (int child : branch(node).children) {
        state[child] = index % states(child);
        index /= states(child);
      }
    }
    return Arrays.copyOf(state, inputs);
  }

  private static int[] entries(Branch branch, int[][] entry) {
    int[] entries = new int[branch.states];
    for (int index = 0; index < branch.table.length; index++) {
      boolean reached = entries[branch.table[index]] == 0;
      for (int i = 0, rest = index; i < branch.children.length && reached; i++) {
        int[] below = entry[branch.children[i]];
        reached = below[rest % below.length] > 0;
        rest /= below.length;
      }
      if (reached) {
        entries[branch.table[index]] = index + 1;
      }
    }
    return entries;
  }

  /**
   * The sums of all assignments at which the function is false, and then true, as sets of bits.
   *
   * @param weights what each input adds to a sum when it is false, and when it is true
   */
  BigInteger[] sums(int[][] weights) {
    BigInteger[][] sums = new BigInteger[root() + 1][];
    for (int input = 0; input < inputs; input++) {
      sums[input] =
          new BigInteger[] {
            BigInteger.ONE.shiftLeft(weights[input][0]), BigInteger.ONE.shiftLeft(weights[input][1])
          };
    }
    for (int node = inputs; node < sums.length; node++) {
      sums[node] = sums(branch(node), sums);
      for (int child : branch(node).children) {
        sums[child] = new BigInteger[0]; // A long chain would else fill the memory.
      }
    }
    BigInteger[] result = {BigInteger.ZERO, BigInteger.ZERO};
    for (int state = 0; state < accepting.length; state++) {
      int value = accepting[state] ? 1 : 0;
      result[value] = result[value].or(sums[root()][state]);
    }
    return result;
  }

  private static BigInteger[] sums(Branch branch, BigInteger[][] below) {
    BigInteger[] sums = new BigInteger[branch.states];
    Arrays.fill(sums, BigInteger.ZERO);
    for (int index = 0; index < branch.table.length; index++) {
      BigInteger sum = BigInteger.ONE;
      int rest = index;
      for (int child : branch.children) {
        sum = sumset(sum, below[child][rest % below[child].length]);
        rest /= below[child].length;
      }
      sums[branch.table[index]] = union(sums[branch.table[index]], sum);
    }
    return sums;
  }

  /** All sums of a member of one set and one of the other. */
  private static BigInteger sumset(BigInteger a, BigInteger b) {
    if (a.bitCount() > b.bitCount()) {
      return sumset(b, a);
    }
    BigInteger sums = BigInteger.ZERO;
    for (int bit = a.getLowestSetBit(); bit < a.bitLength(); bit++) {
      sums = a.testBit(bit) ? union(sums, b.shiftLeft(bit)) : sums;
    }
    return sums;
  }

  private static BigInteger union(BigInteger a, BigInteger b) {
    return a.signum() == 0 || a.equals(b) ? b : a.or(b);
  }
}
