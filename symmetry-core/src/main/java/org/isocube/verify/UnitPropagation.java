package org.isocube.verify;

import java.util.Arrays;

/**
 * Unit propagation with two watched literals, which stand first in a clause's array. Clauses come
 * and go only at the <i>root</i>, where nothing is assumed. What is true there stays true.
 */
final class UnitPropagation {
  /** The clauses that watch one literal, each with another of its literals to look at first. */
  private static final class Watches {
    int[][] clauses = new int[2][];
    int[] blockers = new int[2];
    int size;

    void add(int[] clause, int blocker) {
      if (size == blockers.length) {
        clauses = Arrays.copyOf(clauses, 2 * size);
        blockers = Arrays.copyOf(blockers, 2 * size);
      }
      clauses[size] = clause;
      blockers[size++] = blocker;
    }

    void removeAt(int index) {
      clauses[index] = clauses[--size];
      blockers[index] = blockers[size];
    }
  }

  private Watches[] watches = {};

  /** For each literal 1 if it is true, -1 if it is false, and else 0. */
  private byte[] values = {};

  private int[] trail = {};
  private int assigned;

  /** Makes room for the literals below this, which is more than before. */
  void reserve(int literals) {
    int old = values.length;
    values = Arrays.copyOf(values, literals);
    trail = Arrays.copyOf(trail, literals / 2);
    watches = Arrays.copyOf(watches, literals);
    for (int literal = old; literal < literals; literal++) {
      watches[literal] = new Watches();
    }
  }

  int value(int literal) {
    return values[literal];
  }

  /** Adds a clause at the root, and returns whether the root has a conflict now. */
  boolean add(int[] clause) {
    int notFalse = 0;
    for (int i = 0; i < clause.length; i++) {
      int literal = clause[i];
      if (values[literal] >= 0) {
        clause[i] = clause[notFalse];
        clause[notFalse++] = literal;
      }
    }
    if (clause.length >= 2) {
      watches[clause[0]].add(clause, clause[1]);
      watches[clause[1]].add(clause, clause[0]);
    }
    return notFalse == 0 || (notFalse == 1 && refutesNegation(new int[] {clause[0] ^ 1}, 1));
  }

  /** Whether the clause could be the reason of a true literal: all its others are false. */
  boolean isReason(int[] clause) {
    int notFalse = 0;
    for (int literal : clause) {
      notFalse += values[literal] >= 0 ? 1 : 0;
    }
    return notFalse == 1;
  }

  /** Removes an array that was added and is no reason. */
  void remove(int[] clause) {
    for (int watched = 0; watched < 2; watched++) {
      Watches list = watches[clause[watched]];
      int index = list.size - 1;
      while (list.clauses[index] != clause) {
        index--;
      }
      list.removeAt(index);
    }
  }

  /** The state to which {@link #backtrack} can return. */
  int mark() {
    return assigned;
  }

  void backtrack(int mark) {
    while (assigned > mark) {
      int literal = trail[--assigned];
      values[literal] = 0;
      values[literal ^ 1] = 0;
    }
  }

  /**
   * Assumes that the first literals of an array are false, and returns whether that propagates to a
   * conflict. The assumptions stay.
   */
  boolean refutesNegation(int[] clause, int length) {
    int next = assigned;
    for (int i = 0; i < length; i++) {
      if (values[clause[i]] > 0) {
        return true;
      }
      if (values[clause[i]] == 0) {
        assign(clause[i] ^ 1);
      }
    }
    while (next < assigned) {
      if (conflictsOn(trail[next++] ^ 1)) {
        return true;
      }
    }
    return false;
  }

  private void assign(int literal) {
    values[literal] = 1;
    values[literal ^ 1] = -1;
    trail[assigned++] = literal;
  }

  /** Visits the clauses that watch a literal which has become false. */
  private boolean conflictsOn(int falsified) {
    Watches list = watches[falsified];
    for (int i = 0; i < list.size; i++) {
      if (values[list.blockers[i]] > 0) {
        continue;
      }
      int[] clause = list.clauses[i];
      int other = clause[0] ^ clause[1] ^ falsified;
      if (values[other] > 0) {
        list.blockers[i] = other;
        continue;
      }
      int k = 2;
      while (k < clause.length && values[clause[k]] < 0) {
        k++;
      }
      if (k < clause.length) {
        clause[0] = other;
        clause[1] = clause[k];
        clause[k] = falsified;
        watches[clause[1]].add(clause, other);
        list.removeAt(i--);
      } else if (values[other] < 0) {
        return true;
      } else {
        assign(other);
      }
    }
    return false;
  }
}
