package org.isocube.tree;

import java.util.Arrays;

/** Reads back what a {@link Tree#identity} says in the form {@code word [1, 2, 3]}. */
public final class Identities {
  private Identities() {}

  /** The natural numbers that follow a word; none if the identity has no such list. */
  public static int[] numbers(String identity, String word) {
    int start = identity.indexOf(" " + word + " [");
    int end = identity.indexOf(']', start + 1);
    if (start < 0 || end < 0) {
      return new int[0];
    }
    return Arrays.stream(identity.substring(start + word.length() + 3, end).split(", ", -1))
        .filter(number -> number.matches("[0-9]{1,9}"))
        .mapToInt(Integer::parseInt)
        .toArray();
  }
}
