package org.isocube.solve.breaking;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A permutation of literals that commutes with negation, stored by its support. Immutable. */
public final class Permutation {
  private final int[] variables;
  private final int[] images;

  private Permutation(int[] variables, int[] images) {
    this.variables = variables;
    this.images = images;
  }

  /** Maps each of these distinct variables to its image, a literal, and fixes all others. */
  public static Permutation of(int[] variables, IntUnaryOperator image) {
    long[] pairs = new long[variables.length];
    int size = 0;
    for (int variable : variables) {
      int to = image.applyAsInt(variable);
      if (to != variable) {
        pairs[size++] = (long) variable << 32 | Integer.toUnsignedLong(to);
      }
    }
    return sorted(pairs, size);
  }

  private static Permutation sorted(long[] pairs, int size) {
    Arrays.sort(pairs, 0, size);
    Permutation result = new Permutation(new int[size], new int[size]);
    for (int i = 0; i < size; i++) {
      result.variables[i] = (int) (pairs[i] >>> 32);
      result.images[i] = (int) pairs[i];
    }
    return result;
  }

  /** The number of variables that are moved or negated. */
  public int size() {
    return variables.length;
  }

  /** The moved variables, ascending. */
  public int variable(int index) {
    return variables[index];
  }

  IntStream variables() {
    return Arrays.stream(variables);
  }

  public int imageAt(int index) {
    return images[index];
  }

  public int image(int literal) {
    int index = Arrays.binarySearch(variables, Math.abs(literal));
    return index < 0 ? literal : literal > 0 ? images[index] : -images[index];
  }

  /** Whether it only negates variables. */
  public boolean isFlip() {
    for (int i = 0; i < size(); i++) {
      if (images[i] != -variables[i]) {
        return false;
      }
    }
    return true;
  }

  /** The same permutation after an injective, sign-respecting renaming of the literals. */
  Permutation renamed(IntUnaryOperator name) {
    long[] pairs = new long[size()];
    for (int i = 0; i < size(); i++) {
      int from = name.applyAsInt(variables[i]);
      int to = name.applyAsInt(images[i]);
      pairs[i] = (long) Math.abs(from) << 32 | Integer.toUnsignedLong(from > 0 ? to : -to);
    }
    return sorted(pairs, size());
  }

  boolean commutesWith(Permutation other) {
    // It is enough that conjugation by the other maps each of our pairs to one of ours.
    for (int i = 0; i < size(); i++) {
      int from = other.image(variables[i]);
      int to = other.image(images[i]);
      if (to != (from == variables[i] ? images[i] : image(from))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Permutation that
        && Arrays.equals(variables, that.variables)
        && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(variables) + Arrays.hashCode(images);
  }
}
