package org.isocube.verify;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.StringJoiner;

/**
 * Numbers variables as they appear, so that memory follows the files' size and not their claims.
 */
final class Numbering {
  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
  private final IntArrayList variables = IntArrayList.of(0);

  /** Our literal for a DIMACS literal. */
  int literal(int dimacs) {
    int number = numbers.get(Math.abs(dimacs));
    if (number == 0) {
      number = variables.size();
      numbers.put(Math.abs(dimacs), number);
      variables.add(Math.abs(dimacs));
    }
    return dimacs > 0 ? 2 * number : 2 * number + 1;
  }

  /** All literals so far are below this. */
  int literals() {
    return 2 * variables.size();
  }

  /** The start of a clause as the files write it, for a message. */
  String text(int[] clause) {
    StringJoiner text = new StringJoiner(" ", "'", " 0'").setEmptyValue("'0'");
    for (int literal : clause) {
      if (text.length() > 80) {
        return text.add("...").toString();
      }
      text.add((literal % 2 == 0 ? "" : "-") + variables.getInt(literal / 2));
    }
    return text.toString();
  }
}
