package org.isocube.solve.backend;

import java.util.List;
import org.isocube.clause.Cnf;

/**
 * Has the conjunction of some formulas a model that extends one of the cubes?
 *
 * @param conflicts the budget for each cube, or {@link #UNLIMITED}
 */
public record Query(List<Cnf> parts, List<int[]> cubes, int conflicts) {
  public static final int UNLIMITED = -1;

  /** The query with one cube, the empty one. */
  public static Query whole(int conflicts, Cnf... parts) {
    return new Query(List.of(parts), List.of(new int[0]), conflicts);
  }

  boolean limited() {
    return conflicts != UNLIMITED;
  }

  int variables() {
    return parts.stream().mapToInt(Cnf::variables).max().orElse(0);
  }

  boolean isSatisfiedBy(Model model) {
    return parts.stream().allMatch(model::satisfies) && cubes.stream().anyMatch(model::extendsCube);
  }
}
