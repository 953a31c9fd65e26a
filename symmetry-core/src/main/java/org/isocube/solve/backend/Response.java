package org.isocube.solve.backend;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solver's answer: a model, or else that all cubes but the open ones are refuted.
 *
 * @param open the positions of the cubes whose budget ran out, ascending
 */
public record Response(@Nullable Model model, List<Integer> open) {
  static Response of(Model model) {
    return new Response(model, List.of());
  }

  /** Whether every cube is refuted. */
  public boolean refuted() {
    return model == null && open.isEmpty();
  }
}
