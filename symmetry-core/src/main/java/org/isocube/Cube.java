package org.isocube;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.isocube.job.Setup;
import org.isocube.model.Problem;
import org.isocube.output.Assignment;

/** An assignment that stands for its isomorphism class. Immutable, and safe to keep. */
public final class Cube {
  private final Problem problem;
  private final int[] prefix;
  private final Assignment assignment;

  Cube(Setup setup, Assignment assignment) {
    problem = setup.problem();
    prefix = setup.prefix();
    this.assignment = assignment;
  }

  /** How many variables have a value: all of the prefix, unless a threshold ended it early. */
  public int size() {
    return assignment.size();
  }

  /**
   * The value at a position of the prefix, both from 0. Values count in the order in which the
   * input declares them; for a formula without a graph, false is 0 and true is 1.
   */
  public int value(int position) {
    return assignment.value(Objects.checkIndex(position, size()));
  }

  /** The name of each variable and of its value, in the order of the prefix. */
  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < size(); i++) {
      values.put(problem.variableNames().get(prefix[i]), problem.valueNames().get(value(i)));
    }
    return Collections.unmodifiableMap(values);
  }

  /**
   * The DIMACS literals, in the order of the prefix.
   *
   * @throws IllegalStateException if the input has no formula
   */
  public int[] literals() {
    if (problem.cnf() == null) {
      throw new IllegalStateException("the input has no CNF");
    }
    int[] literals = new int[size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = problem.literal(prefix[i], value(i));
    }
    return literals;
  }

  /** The order of the automorphism group of the graph with this assignment. */
  public BigInteger stabiliserOrder() {
    return assignment.order();
  }

  /** How many assignments of the same variables the class has. */
  public BigInteger orbitSize() {
    return assignment.orbitSize();
  }

  @Override
  public String toString() {
    return values().toString();
  }
}
