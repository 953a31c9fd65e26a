package org.isocube.solve.breaking;

/** The orbits on literals of the permutations added so far, by union and find. */
public final class LiteralOrbits {
  private final int variables;
  private final int[] parent;

  public LiteralOrbits(int variables, Iterable<Permutation> generators) {
    this.variables = variables;
    parent = new int[2 * variables + 1];
    for (int i = 0; i < parent.length; i++) {
      parent[i] = i;
    }
    generators.forEach(this::add);
  }

  /** Returns whether any two orbits became one. */
  boolean add(Permutation permutation) {
    boolean merged = false;
    for (int i = 0; i < permutation.size(); i++) {
      merged |= join(permutation.variable(i), permutation.imageAt(i));
    }
    return merged;
  }

  /** Joins the orbits of two literals, and those of their negations. */
  boolean join(int a, int b) {
    if (of(a) == of(b)) {
      return false;
    }
    link(of(a), of(b));
    link(of(-a), of(-b));
    return true;
  }

  private void link(int a, int b) {
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  /** A name for the literal's orbit, from 0 to twice the number of variables. */
  public int of(int literal) {
    int at = variables + literal;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** A name for the orbit of the literal's variable. */
  int ofVariable(int literal) {
    return Math.min(of(literal), of(-literal));
  }
}
