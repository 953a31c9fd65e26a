package org.isocube.solve.breaking;

import org.isocube.canon.group.UnionFind;

/** The orbits on literals of the permutations added so far, by union and find. */
public final class LiteralOrbits {
  private final int variables;
  private final UnionFind sets;

  public LiteralOrbits(int variables, Iterable<LiteralPermutation> generators) {
    this.variables = variables;
    sets = new UnionFind(2 * variables + 1);
    generators.forEach(this::add);
  }

  /** Returns whether any two orbits became one. */
  boolean add(LiteralPermutation permutation) {
    boolean merged = false;
    for (int i = 0; i < permutation.size(); i++) {
      merged |= join(permutation.variable(i), permutation.imageAt(i));
    }
    return merged;
  }

  /** Joins the orbits of two literals, and those of their negations. */
  boolean join(int a, int b) {
    boolean apart = sets.union(variables + a, variables + b);
    if (apart) {
      sets.union(variables - a, variables - b);
    }
    return apart;
  }

  /** A name for the literal's orbit, from 0 to twice the number of variables. */
  public int of(int literal) {
    return sets.find(variables + literal);
  }

  /** A name for the orbit of the literal's variable. */
  int ofVariable(int literal) {
    return Math.min(of(literal), of(-literal));
  }
}
