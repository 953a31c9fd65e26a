package org.isocube.solve.backend;

import java.nio.file.Path;
import java.util.List;
import org.isocube.clause.Cnf;
import org.jspecify.annotations.Nullable;

/**
 * Has the conjunction of some formulas a model that extends one of the cubes?
 *
 * @param conflicts the budget for each cube, or {@link #UNLIMITED}
 * @param proof an empty file in which a refutation leaves its DRAT proof, as text or binary
 */
public record Query(List<Cnf> parts, List<int[]> cubes, int conflicts, @Nullable Path proof) {
  public static final int UNLIMITED = -1;

  public Query {
    assert proof == null || (cubes.size() == 1 && cubes.get(0).length == 0);
  }

  public Query(List<Cnf> parts, List<int[]> cubes, int conflicts) {
    this(parts, cubes, conflicts, null);
  }

  /** The query with one cube, the empty one. */
  public static Query whole(int conflicts, Cnf... parts) {
    return new Query(List.of(parts), List.of(new int[0]), conflicts);
  }

  /** The same {@link #whole} query, with a proof. */
  public Query withProof(Path file) {
    return new Query(parts, cubes, conflicts, file);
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
