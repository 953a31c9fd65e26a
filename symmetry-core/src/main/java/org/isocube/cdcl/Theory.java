package org.isocube.cdcl;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link LearningSolver} asks beyond its clauses. Both calls come when propagation has ended
 * without a conflict, and answer with a clause of distinct literals that are all false.
 */
public interface Theory {
  /** Takes the first model. */
  Theory NONE =
      new Theory() {
        @Override
        public int @Nullable [] partial(Trail trail) {
          return null;
        }

        @Override
        public int @Nullable [] total(Trail trail) {
          return null;
        }
      };

  /** Called before each decision. Null lets the search go on. */
  int @Nullable [] partial(Trail trail);

  /** Called for each model. Null ends the search with it. */
  int @Nullable [] total(Trail trail);
}
