package org.isocube.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.isocube.input.Source;
import org.jspecify.annotations.Nullable;

/** Reads a proof step by step, and holds each against the rules of {@link Redundancy}. */
public final class ProofChecker {
  /**
   * What a check found.
   *
   * @param failure the first step that is malformed or invalid; null if all steps hold
   * @param refutes whether all hold, and the empty clause is among them or in the formula
   * @param additions how many clauses were added
   * @param lastLine the proof's last line that was read
   */
  public record Finding(
      @Nullable TextException failure, boolean refutes, long additions, long lastLine) {}

  private final Numbering numbering = new Numbering();
  private final Redundancy rules = new Redundancy();
  private final Tokenizer text;

  /** The DIMACS literals of the current step, and the line where it starts. */
  private final IntArrayList step = new IntArrayList();

  private long line;

  /** For each literal, the last list that had it. */
  private long[] seenIn = {};

  private long lists;
  private int largestVariable;
  private long additions;
  private boolean hasEmptyClause;

  private ProofChecker(Tokenizer text) {
    this.text = text;
  }

  /**
   * Checks every step of a proof.
   *
   * @param lenient whether a wrong count in the formula's header is a warning instead of an error
   * @throws IOException if a file cannot be opened, the formula is malformed, or on an interrupt
   */
  public static Finding check(
      Source formula, Source proof, boolean lenient, Consumer<String> warnings) throws IOException {
    try (InputStream clauses = formula.open(lenient);
        InputStream steps = proof.open(lenient)) {
      ProofChecker checker = new ProofChecker(new Tokenizer(steps, proof.name()));
      checker.largestVariable =
          new FormulaText(new Tokenizer(clauses, formula.name()), lenient, warnings)
              .read(clause -> checker.add(checker.distinct(clause, clause.size())));
      return checker.checkSteps();
    }
  }

  private Finding checkSteps() throws InterruptedIOException {
    try {
      for (int first = FormulaText.next(text);
          first != Tokenizer.END;
          first = FormulaText.next(text)) {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException("isocube: interrupted");
        }
        line = text.line();
        boolean deletion = first > '9' && readDeletionMark();
        FormulaText.readToZero(text, step);
        if (deletion) {
          deletion();
        } else {
          addition();
        }
      }
      return new Finding(null, hasEmptyClause, additions, text.line());
    } catch (TextException e) {
      return new Finding(e, false, additions, e.line());
    }
  }

  private boolean readDeletionMark() throws TextException {
    String word = text.word("a step");
    if (word.equalsIgnoreCase("d")) {
      return true;
    }
    throw error(
        word.matches("(?s)[ad].*[^ -~].*")
            ? "this is a binary proof, and only text is read; CaDiCaL and Kissat take --no-binary"
            : "expected a literal or 'd', found " + Tokenizer.quote(word));
  }

  private void deletion() throws TextException {
    int[] clause = distinct(step, step.size());
    if (!rules.delete(clause)) {
      throw error("the deleted clause " + numbering.text(clause) + " is not there");
    }
  }

  /** The pivot's second occurrence opens the witness's true literals, and its third the pairs. */
  private void addition() throws TextException {
    int truths = nextPivot(0);
    int pairs = nextPivot(truths);
    int[] clause = distinct(step, truths);
    for (int i = 0; i < truths; i++) {
      largestVariable = Math.max(largestVariable, Math.abs(step.getInt(i)));
    }
    for (int literal : clause) {
      if (seenIn[literal ^ 1] == lists) {
        throw error("the clause " + numbering.text(clause) + " is a tautology");
      }
    }
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    readWitness(truths, pairs, from, to);
    int[] obstacle = rules.obstacle(clause, from.toIntArray(), to.toIntArray());
    if (obstacle != null) {
      throw error(
          clause.length == 0
              ? "the empty clause does not follow by unit propagation"
              : "the clause %s does not follow by unit propagation, and its witness fails on %s"
                  .formatted(numbering.text(clause), numbering.text(obstacle)));
    }
    additions++;
    add(clause);
  }

  private int nextPivot(int after) {
    int at = after + 1;
    while (at < step.size() && step.getInt(at) != step.getInt(0)) {
      at++;
    }
    return Math.min(at, step.size());
  }

  private void readWitness(int truths, int pairs, IntArrayList from, IntArrayList to)
      throws TextException {
    lists++;
    if (!step.isEmpty()) {
      from.add(replaced(step.getInt(0)));
      to.add(Redundancy.TRUE);
    }
    for (int i = truths + 1; i < pairs; i++) {
      from.add(replaced(step.getInt(i)));
      to.add(Redundancy.TRUE);
    }
    for (int i = pairs + 1; i < step.size(); i += 2) {
      if (i + 1 == step.size()) {
        throw error("the witness's last pair lacks its second literal");
      }
      if (step.getInt(i) == step.getInt(i + 1)) {
        throw error("the witness replaces " + step.getInt(i) + " by itself");
      }
      from.add(replaced(step.getInt(i)));
      to.add(known(step.getInt(i + 1)));
    }
  }

  private int replaced(int dimacs) throws TextException {
    int literal = known(dimacs);
    if (seenIn[literal] == lists || seenIn[literal ^ 1] == lists) {
      throw error("the witness sets variable " + Math.abs(dimacs) + " twice");
    }
    seenIn[literal] = lists;
    return literal;
  }

  private int known(int dimacs) throws TextException {
    if (Math.abs(dimacs) > largestVariable) {
      throw error("the witness has variable " + Math.abs(dimacs) + ", which is above all so far");
    }
    return literal(dimacs);
  }

  private void add(int[] clause) {
    hasEmptyClause |= clause.length == 0;
    rules.assume(clause);
  }

  /** Our literals for the first ones of a list, without repeats. */
  private int[] distinct(IntArrayList dimacs, int length) {
    int[] clause = new int[length];
    int size = 0;
    lists++;
    for (int i = 0; i < length; i++) {
      int literal = literal(dimacs.getInt(i));
      if (seenIn[literal] != lists) {
        seenIn[literal] = lists;
        clause[size++] = literal;
      }
    }
    return size == length ? clause : Arrays.copyOf(clause, size);
  }

  private int literal(int dimacs) {
    int literal = numbering.literal(dimacs);
    if (literal >= seenIn.length) {
      seenIn = Arrays.copyOf(seenIn, 2 * numbering.literals());
      rules.reserve(seenIn.length);
    }
    return literal;
  }

  private TextException error(String cause) {
    return new TextException(text.source(), line, cause);
  }
}
