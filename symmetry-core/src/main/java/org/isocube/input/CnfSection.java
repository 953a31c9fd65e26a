package org.isocube.input;

import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.isocube.clause.Cnf;

/** Reads DIMACS CNF, from the numbers of its header to the next section. */
final class CnfSection {
  private final Lines lines;
  private final Tokenizer text;
  private final Cnf.Builder clauses = new Cnf.Builder();
  private final boolean hasHeader;
  private final int declaredVariables;
  private final int declaredClauses;
  private int literals;
  private boolean open;
  private long firstSurplusVariable;
  private long firstSurplusClause;

  /** Empty clauses past the declared count. They count only if a clause follows. */
  private int loneZeros;

  private long firstLoneZero;

  private CnfSection(Lines lines, boolean hasHeader) throws TextException {
    this.lines = lines;
    this.hasHeader = hasHeader;
    text = lines.text;
    declaredVariables = hasHeader ? lines.count("variables", Limits.VARIABLES) : Limits.VARIABLES;
    declaredClauses = hasHeader ? lines.count("clauses", Limits.CLAUSES) : Limits.CLAUSES;
  }

  static Cnf read(Lines lines) throws TextException {
    CnfSection section = new CnfSection(lines, true);
    if (lines.text.peek() >= '0' && lines.text.peek() <= '9') {
      // Projected model counters state here how many variables are shown.
      lines.count("shown variables", Limits.VARIABLES);
    }
    lines.endLine();
    return section.read();
  }

  static Cnf readWithoutHeader(Lines lines) throws TextException {
    return new CnfSection(lines, false).read();
  }

  private Cnf read() throws TextException {
    int c = lines.peekPastComments();
    for (; c != Tokenizer.END && c != 'p' && c != '%'; c = lines.peekPastComments()) {
      if (c > '9') {
        throw text.error(OtherFormats.inClauses(text.word("")));
      }
      long literal = text.number("a literal");
      if (literal == 0) {
        zero();
      } else {
        literal(literal);
      }
    }
    if (open) {
      String declared =
          hasHeader ? "the header declares " + declaredClauses + " clauses, and " : "";
      throw text.error(
          "the last clause lacks its 0, so the file may be cut short: "
              + declared
              + clauses.clauses()
              + " are complete");
    }
    Cnf cnf = clauses.build(hasHeader ? declaredVariables : 0);
    if (hasHeader) {
      compareWithHeader(cnf);
    }
    if (c == '%') {
      skipTrailer();
    }
    return cnf;
  }

  private void literal(long literal) throws TextException {
    if (literal > declaredVariables || literal < -declaredVariables) {
      if (literal > Limits.VARIABLES || literal < -Limits.VARIABLES) {
        throw text.error(
            "the literal " + literal + " is past the limit of " + Limits.VARIABLES + " variables");
      }
      if (firstSurplusVariable == 0) {
        firstSurplusVariable = text.line();
      }
    }
    if (literals++ == Limits.LITERALS) {
      throw text.error("the formula is past the limit of " + Limits.LITERALS + " literals");
    }
    for (; loneZeros > 0; loneZeros--) {
      endClause();
    }
    clauses.literal((int) literal);
    open = true;
  }

  private void zero() throws TextException {
    if (open || clauses.clauses() < declaredClauses) {
      endClause();
    } else if (loneZeros < Limits.CLAUSES && loneZeros++ == 0) {
      firstLoneZero = text.line();
    }
    open = false;
  }

  private void endClause() throws TextException {
    if (clauses.clauses() == declaredClauses) {
      firstSurplusClause = text.line();
    }
    if (clauses.clauses() - declaredClauses == Limits.SURPLUS_CLAUSES && !lines.lenient) {
      String fact = "the file has more than " + clauses.clauses();
      lines.disagree(firstSurplusClause, "clauses", declaredClauses, fact);
    }
    if (clauses.clauses() == Limits.CLAUSES) {
      throw text.error("the formula is past the limit of " + Limits.CLAUSES + " clauses");
    }
    clauses.endClause();
  }

  private void compareWithHeader(Cnf cnf) throws TextException {
    if (firstSurplusVariable > 0) {
      String fact = "variable " + cnf.variables() + " is used";
      lines.disagree(firstSurplusVariable, "variables", declaredVariables, fact);
    }
    if (cnf.clauses() != declaredClauses) {
      long line = firstSurplusClause > 0 ? firstSurplusClause : text.line();
      lines.disagree(line, "clauses", declaredClauses, "the file has " + cnf.clauses());
    }
    if (loneZeros > 0) {
      lines.warn(
          firstLoneZero, "dropped a lone 0 after the " + declaredClauses + " declared clauses");
    }
  }

  /** SATLIB's files end in a line {@code %} and a line {@code 0}. */
  private void skipTrailer() throws TextException {
    text.skipLine();
    boolean warned = false;
    for (int c = lines.peekPastComments();
        c != Tokenizer.END && c != 'p';
        c = lines.peekPastComments()) {
      if (c != '0' && !warned) {
        lines.warn(text.line(), "ignored what follows the '%' that ends the clauses");
        warned = true;
      }
      text.skipLine();
    }
  }
}
