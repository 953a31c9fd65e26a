package org.isocube.solve.breaking;

import static org.isocube.clause.Literals.literalOf;
import static org.isocube.clause.Literals.pairOf;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isocube.canon.group.SparsePermutation;

/**
 * A permutation that commutes with negation, read in terms of DIMACS literals.
 *
 * @param onPairs what it does to the literals as {@link org.isocube.clause.Literals} numbers them
 */
public record LiteralPermutation(SparsePermutation onPairs) {
  /** The number of variables that are moved or negated. */
  public int size() {
    return onPairs.supportSize() / 2;
  }

  /** The moved variables, ascending. */
  public int variable(int index) {
    return Math.abs(literalOf(onPairs.movedPoint(2 * index)));
  }

  IntStream variables() {
    return IntStream.range(0, size()).map(this::variable);
  }

  public int imageAt(int index) {
    return literalOf(onPairs.movedImage(2 * index + pairOf(1)));
  }

  public int image(int literal) {
    return literalOf(onPairs.imageOf(pairOf(literal)));
  }

  /** Whether it only negates variables. */
  public boolean isFlip() {
    return IntStream.range(0, size()).allMatch(i -> imageAt(i) == -variable(i));
  }

  /** The same permutation with each variable v called {@code names[v]}. */
  LiteralPermutation renamed(int[] names) {
    return new LiteralPermutation(onPairs.renamed(p -> 2 * (names[p / 2 + 1] - 1) + p % 2));
  }

  /** What it does to a set of variables that it keeps. */
  public LiteralPermutation on(IntPredicate kept) {
    int[] points = IntStream.of(onPairs.support()).filter(p -> kept.test(p / 2 + 1)).toArray();
    int[] images = IntStream.of(points).map(onPairs::imageOf).toArray();
    return new LiteralPermutation(SparsePermutation.ofSupport(points, images));
  }

  boolean commutesWith(LiteralPermutation other) {
    // It is enough that conjugation by the other maps each of our moves to one of ours.
    for (int i = 0; i < 2 * size(); i += 2) {
      int from = other.onPairs.imageOf(onPairs.movedPoint(i));
      int to = other.onPairs.imageOf(onPairs.movedImage(i));
      if (to != (from == onPairs.movedPoint(i) ? onPairs.movedImage(i) : onPairs.imageOf(from))) {
        return false;
      }
    }
    return true;
  }
}
