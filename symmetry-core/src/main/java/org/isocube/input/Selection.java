package org.isocube.input;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** A list of variables as a user gives it: numbers from 1 and ranges of them, or all. */
public final class Selection {
  /** Every variable, in the problem's order. */
  public static final Selection ALL = new Selection(new int[0]);

  private static final Pattern WORD = Pattern.compile("all|[0-9][0-9,-]*");
  private static final Pattern RANGE = Pattern.compile("[0-9]{1,9}(-[0-9]{1,9})?");

  /** The first and last number of each range. Not expanded before the numbers can be checked. */
  private final int[] bounds;

  private Selection(int[] bounds) {
    this.bounds = bounds;
  }

  public static Selection of(int... numbers) {
    int[] bounds = new int[2 * numbers.length];
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = numbers[i / 2];
    }
    return new Selection(bounds);
  }

  /** Whether a word is meant as part of a list, rightly or wrongly. */
  public static boolean resembles(String word) {
    return WORD.matcher(word).matches();
  }

  /**
   * Reads words such as {@code 7}, {@code 1-33} and {@code 1,5-8}, or the one word {@code all}.
   *
   * @throws IllegalArgumentException for anything else
   */
  public static Selection parse(String words) {
    if (words.strip().equals("all")) {
      return ALL;
    }
    IntArrayList bounds = new IntArrayList();
    for (String range : words.strip().split("[,\\s]+", 0)) {
      if (!RANGE.matcher(range).matches()) {
        throw new IllegalArgumentException(
            "expected numbers, ranges such as 1-33, or 'all' alone, found '" + range + "'");
      }
      int dash = range.indexOf('-');
      int first = Integer.parseInt(dash < 0 ? range : range.substring(0, dash));
      int last = Integer.parseInt(range.substring(dash + 1));
      if (first < 1 || first > last) {
        throw new IllegalArgumentException("numbers start at 1 and ranges go up, found " + range);
      }
      bounds.add(first);
      bounds.add(last);
    }
    return new Selection(bounds.toIntArray());
  }

  public boolean isAll() {
    return this == ALL;
  }

  /** The numbers from 1 to {@code largest} that are named; none for {@link #ALL}. */
  public int[] namedUpTo(int largest) {
    IntArrayList named = new IntArrayList();
    for (int i = 0; i < bounds.length; i += 2) {
      for (int n = Math.max(1, bounds[i]); n <= Math.min(largest, bounds[i + 1]); n++) {
        named.add(n);
      }
    }
    return named.toIntArray();
  }

  /**
   * The selected variables, from 0, in the given order.
   *
   * @param numbers the number by which the user knows each variable
   * @param noun what such a number is, for a message
   * @param failure makes the exception from a position in the list and a cause
   */
  public <E extends Exception> int[] resolve(
      int[] numbers, String noun, BiFunction<Integer, String, E> failure) throws E {
    Int2IntOpenHashMap variableOf = new Int2IntOpenHashMap(numbers.length);
    IntArrayList variables = new IntArrayList();
    for (int variable = 0; variable < numbers.length; variable++) {
      variableOf.put(numbers[variable], variable);
      if (isAll()) {
        variables.add(variable);
      }
    }
    boolean[] seen = new boolean[numbers.length];
    for (int i = 0; i < bounds.length; i += 2) {
      for (long number = bounds[i]; number <= bounds[i + 1]; number++) {
        int variable = variableOf.getOrDefault((int) number, -1);
        if (variable < 0 || seen[variable]) {
          String cause = variable < 0 ? ", which is no " + noun : " twice";
          throw failure.apply(variables.size(), "names " + number + cause);
        }
        seen[variable] = true;
        variables.add(variable);
      }
    }
    return variables.toIntArray();
  }
}
