package org.isocube.classify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.isocube.cdcl.LearningSolver;
import org.isocube.cdcl.Theory;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.jspecify.annotations.Nullable;

/**
 * Co-certificate learning (Kirchweger, Peitl and Szeider, 2023) for one second formula, on one
 * thread. A solution of it rests on a few shown literals, and excludes every object with them.
 *
 * <p>Each shown literal is a variable of its own here, which is true only if the literal is. So a
 * model is fixed values of the formula's own variables that satisfy it with the assigned literals
 * alone, and partial and total assignments are treated alike.
 */
final class CoCertificates {
  /** Neighbouring candidates mostly fall to one of the latest so many. */
  private static final int RECENT = 64;

  /** A partial assignment is worth this many conflicts. */
  private static final int PARTIAL_CONFLICTS = 20;

  /** The number of shown literals. The solver's variables below it stand for them. */
  private final int shown;

  /** Each clause as the solver's literals: first the formula's own, then the shown ones. */
  private final int[][] own;

  private final int[][] needs;
  private final int[] mentioned;
  private final int[] cube;
  private final LearningSolver solver;
  private final List<int[]> recent = new ArrayList<>();
  private final boolean[] taken;
  private long steps;

  CoCertificates(Shown problem, Cnf cnf) {
    shown = 2 * problem.size();
    int[] names = new int[2 * cnf.variables()];
    for (int literal = 0; literal < shown; literal++) {
      int pair = Literals.pairOf(problem.dimacs(literal));
      if (pair < names.length) {
        names[pair] = literal + 1;
      }
    }
    int variables = shown;
    Cnf.Builder renamed = new Cnf.Builder();
    own = new int[cnf.clauses()][];
    needs = new int[cnf.clauses()][];
    for (int c = 0; c < cnf.clauses(); c++) {
      int[] clause = Literals.pairsOf(cnf.clause(c));
      for (int i = 0; i < clause.length; i++) {
        if (names[clause[i]] == 0) {
          names[clause[i] | 1] = ++variables;
          names[clause[i] & ~1] = -variables;
        }
        clause[i] = names[clause[i]];
      }
      renamed.clause(clause);
      own[c] = IntStream.of(Literals.pairsOf(clause)).filter(l -> l >> 1 >= shown).toArray();
      needs[c] = IntStream.of(clause).filter(l -> l > 0 && l <= shown).map(l -> l - 1).toArray();
    }
    mentioned = Arrays.stream(needs).flatMapToInt(IntStream::of).distinct().sorted().toArray();
    cube = new int[mentioned.length];
    taken = new boolean[shown];
    int[] decisions = IntStream.range(shown, variables).map(variable -> 2 * variable).toArray();
    solver =
        new LearningSolver(new int[0], List.of(renamed.build(variables)), List.of(), decisions);
  }

  /**
   * A false clause that excludes only objects for which the formula has a solution. For a total
   * assignment, null says that it has none.
   */
  int @Nullable [] exclude(byte[] values, boolean total, BooleanSupplier stop) {
    int[] clause = recall(values);
    if (clause != null) {
      return clause;
    }
    for (int i = 0; i < cube.length; i++) {
      cube[i] = 2 * mentioned[i] + (values[mentioned[i]] > 0 ? 1 : 0);
    }
    long limit = total ? Long.MAX_VALUE : solver.trail().conflicts() + PARTIAL_CONFLICTS;
    LearningSolver.Result result =
        solver.search(
            cube, Theory.NONE, () -> solver.trail().conflicts() >= limit || stop.getAsBoolean());
    if (result == LearningSolver.Result.STOPPED && total) {
      throw new CancellationException();
    } else if (result != LearningSolver.Result.MODEL) {
      return null;
    }
    clause = shrink(solver.trail().values(), values);
    recent.add(0, clause);
    if (recent.size() > RECENT) {
      recent.remove(RECENT);
    }
    return clause;
  }

  private int @Nullable [] recall(byte[] values) {
    for (int i = 0; i < recent.size(); i++) {
      int[] clause = recent.get(i);
      int at = clause.length - 1;
      while (at >= 0 && values[clause[at]] < 0) {
        at--;
      }
      steps++;
      if (at < 0) {
        recent.set(i, recent.get(i / 2));
        recent.set(i / 2, clause);
        return clause;
      }
    }
    return null;
  }

  /** Takes a true shown literal for each clause that needs one, first where there is no choice. */
  private int[] shrink(byte[] model, byte[] values) {
    IntArrayList clause = new IntArrayList();
    IntArrayList choices = new IntArrayList();
    for (int c = 0; c < own.length; c++) {
      if (!anyTrue(own[c], model) && !take(needs[c], values, clause, false)) {
        choices.add(c);
      }
    }
    for (int i = 0; i < choices.size(); i++) {
      take(needs[choices.getInt(i)], values, clause, true);
    }
    steps += own.length / 2;
    int[] literals = clause.toIntArray();
    for (int literal : literals) {
      taken[literal ^ 1] = false;
    }
    return literals;
  }

  private static boolean anyTrue(int[] literals, byte[] values) {
    for (int literal : literals) {
      if (values[literal] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether one of the literals is taken now. */
  private boolean take(int[] literals, byte[] values, IntArrayList clause, boolean choose) {
    int first = -1;
    int count = 0;
    for (int literal : literals) {
      if (taken[literal]) {
        return true;
      }
      if (values[literal] > 0 && count++ == 0) {
        first = literal;
      }
    }
    if (count == 0) {
      throw new IllegalStateException("a model fails the second formula");
    } else if (count > 1 && !choose) {
      return false;
    }
    taken[first] = true;
    clause.add(first ^ 1);
    return true;
  }

  long steps() {
    return steps + solver.trail().steps();
  }
}
