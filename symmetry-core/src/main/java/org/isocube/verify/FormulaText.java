package org.isocube.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Consumer;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.isocube.input.Limits;

/** Reads the clauses of a DIMACS file, up to its end, a line {@code %} or another section. */
final class FormulaText {
  private static final int LARGEST = Integer.MAX_VALUE;

  private final Tokenizer text;
  private final boolean lenient;
  private final Consumer<String> warnings;

  FormulaText(Tokenizer text, boolean lenient, Consumer<String> warnings) {
    this.text = text;
    this.lenient = lenient;
    this.warnings = warnings;
  }

  /** Skips comments, and returns the first byte of the next token, or {@link Tokenizer#END}. */
  static int next(Tokenizer text) throws TextException {
    while (text.hasToken()) {
      int first = Character.toLowerCase(text.peek());
      if (first != 'c' && first != '#') {
        return first;
      }
      text.skipLine();
    }
    return Tokenizer.END;
  }

  /** Reads DIMACS literals into a list, in place of its content, and then their closing 0. */
  static void readToZero(Tokenizer text, IntArrayList literals) throws TextException {
    literals.clear();
    while (next(text) != Tokenizer.END) {
      int literal = text.number("a literal", -LARGEST, LARGEST);
      if (literal == 0) {
        return;
      }
      literals.add(literal);
    }
    throw text.error("the last line lacks its 0, so the file may be cut short");
  }

  /** Hands over each clause as DIMACS literals, and returns the number of variables. */
  int read(Consumer<IntArrayList> clauses) throws TextException {
    while (next(text) == '%') {
      text.skipLine();
    }
    for (String expected : new String[] {"p", "cnf"}) {
      String word = text.word("the header 'p cnf'");
      if (!word.equalsIgnoreCase(expected)) {
        throw text.error("expected the header 'p cnf', found " + Tokenizer.quote(word));
      }
    }
    int variables = text.number("the number of variables", 0, LARGEST);
    int declared = text.number("the number of clauses", 0, LARGEST);
    long header = text.line();
    if (next(text) != Tokenizer.END && text.line() == header) {
      text.endLine();
    }
    int largest = 0;
    long count = 0;
    boolean loneZero = false;
    IntArrayList clause = new IntArrayList();
    while (hasClause()) {
      readToZero(text, clause);
      if (clause.isEmpty() && count >= declared) {
        // Reading a stray 0 as the empty clause would make every proof valid.
        if (!loneZero) {
          warnings.accept(text.warning("dropped a lone 0 after the declared clauses"));
        }
        loneZero = true;
        continue;
      }
      for (int i = 0; i < clause.size(); i++) {
        largest = Math.max(largest, Math.abs(clause.getInt(i)));
      }
      if (++count <= declared || lenient) {
        clauses.accept(clause);
      } else if (count - declared > Limits.SURPLUS_CLAUSES) {
        disagree(header, declared + " clauses, but the file has more than " + (count - 1));
      }
    }
    if (largest > variables) {
      disagree(header, variables + " variables, but variable " + largest + " is used");
    }
    if (count != declared) {
      disagree(header, declared + " clauses, but the file has " + count);
    }
    return Math.max(variables, largest);
  }

  private boolean hasClause() throws TextException {
    int first = next(text);
    return first != Tokenizer.END && first != '%' && first != 'p';
  }

  private void disagree(long header, String fact) throws TextException {
    String cause = "the header declares " + fact;
    if (!lenient) {
      throw new TextException(
          text.source(), header, cause + "; if the file is complete, --lenient accepts it");
    }
    warnings.accept(text.source() + ":" + header + ": warning: " + cause);
  }
}
