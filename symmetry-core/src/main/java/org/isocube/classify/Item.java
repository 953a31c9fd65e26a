package org.isocube.classify;

import java.math.BigInteger;
import org.isocube.search.Node;
import org.jspecify.annotations.Nullable;

/** A node of a {@link SolutionTree}. */
public sealed interface Item {
  /** A node of canonical extension. Where that goes all the way, it may be a result. */
  record Extension(Node node) implements Item {}

  /**
   * The completions of a seed that start with a word.
   *
   * @param seed null where the method has none
   * @param pieces if positive, it is not searched but cut into about so many parts, in a way that
   *     every process can repeat
   */
  record Part(@Nullable Node seed, Word word, int pieces) implements Item {}

  /**
   * A result: the completion that stands for its class.
   *
   * @param values of the open variables, in their order
   * @param order of its stabiliser
   */
  record Leader(Word values, BigInteger order) implements Item {}

  /** A result that is no class, but a term of the {@link DoubleCount}. */
  record Completions(BigInteger count) implements Item {}
}
