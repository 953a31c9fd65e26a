package org.isocube.proof;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.isocube.clause.Cnf;
import org.isocube.output.Printer;
import org.isocube.solve.breaking.LiteralPermutation;

/** Writes the lines of text DSR. No clause may repeat a variable. For one thread at a time. */
final class DsrWriter {
  private final Printer out;
  private int largest;

  /** Variables above the first are written this much higher. */
  private int lastShared = Integer.MAX_VALUE;

  private int shift;

  DsrWriter(OutputStream stream) {
    out = new Printer(stream);
  }

  /** From now on, the variables above this one stand for variables that no line has had. */
  void freshAbove(int variable) {
    lastShared = variable;
    shift = Math.max(0, largest - variable);
  }

  /** Adds a clause that is RUP, or RAT on its first literal. */
  void add(int... clause) throws IOException {
    for (int literal : clause) {
      literal(literal);
    }
    out.text("0\n");
  }

  void addAll(Cnf clauses) throws IOException {
    for (int clause = 0; clause < clauses.clauses(); clause++) {
      add(clauses.clause(clause));
    }
  }

  void delete(int... clause) throws IOException {
    out.text("d ");
    add(clause);
  }

  void deleteAll(Cnf clauses) throws IOException {
    for (int clause = 0; clause < clauses.clauses(); clause++) {
      delete(clauses.clause(clause));
    }
  }

  /**
   * Adds the negation of a cube, because a symmetry takes each solution with that cube to one with
   * the target. Every live clause that the symmetry does not map to a live one must be satisfied by
   * the target, or have an image that is RUP under the cube.
   *
   * @param target contradicts the cube, and the symmetry maps it into the cube
   */
  void redirect(int[] cube, int[] target, LiteralPermutation symmetry) throws IOException {
    IntSet set = new IntOpenHashSet(target);
    assert new IntOpenHashSet(cube)
        .containsAll(IntOpenHashSet.toSet(Arrays.stream(target).map(symmetry::image)));
    int pivot = Arrays.stream(negation(cube)).filter(set::contains).findFirst().orElseThrow();
    for (int[] part : new int[][] {negation(cube), target}) {
      literal(pivot);
      for (int literal : part) {
        if (literal != pivot) {
          literal(literal);
        }
      }
    }
    boolean opened = false;
    for (int i = 0; i < symmetry.size(); i++) {
      int variable = symmetry.variable(i);
      if (!set.contains(variable) && !set.contains(-variable)) {
        if (!opened) {
          literal(pivot);
          opened = true;
        }
        literal(variable);
        literal(symmetry.imageAt(i));
      }
    }
    out.text("0\n");
  }

  static int[] negation(int[] literals) {
    int[] negation = new int[literals.length];
    Arrays.setAll(negation, i -> -literals[i]);
    return negation;
  }

  private void literal(int literal) throws IOException {
    int variable = Math.abs(literal);
    variable = variable > lastShared ? Math.addExact(variable, shift) : variable;
    largest = Math.max(largest, variable);
    out.number(literal > 0 ? variable : -variable);
    out.character(' ');
  }

  void flush() throws IOException {
    out.flush();
  }
}
