package org.isocube.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Resolves a conflict up to its first unique implication point (Marques-Silva and Sakallah, 1999),
 * and drops the literals that the others imply (Sörensson and Biere, 2009).
 */
final class ConflictAnalysis {
  private static final byte KEPT = 1;
  private static final byte IMPLIED = 2;
  private static final byte NOT_IMPLIED = 3;
  private static final int DEEPEST = 100;

  /** The result. Its literal of the highest level is first, and one of the next level second. */
  final IntArrayList lemma = new IntArrayList();

  /** The number of levels in the lemma. */
  int glue;

  private final Trail trail;
  private final ClauseStore clauses;
  private final Counters counters;
  private final Activities activities;
  private final byte[] marks;
  private final IntArrayList marked = new IntArrayList();

  /** Reasons under way, one above the other. */
  private final IntArrayList stack = new IntArrayList();

  /** For each level of the lemma its earliest position on the trail, plus 1; else 0. */
  private final int[] earliest;

  ConflictAnalysis(Trail trail, ClauseStore clauses, Counters counters, Activities activities) {
    this.trail = trail;
    this.clauses = clauses;
    this.counters = counters;
    this.activities = activities;
    marks = new byte[trail.levels.length];
    earliest = new int[trail.levels.length + 2];
  }

  /** Analyses a conflict that propagation has met. */
  void analyse(int conflict) {
    stack.clear();
    if (conflict < 0 && Trail.isBinary(conflict)) {
      stack.add(clauses.failed);
    }
    push(conflict, -1);
    resolve();
  }

  /** Analyses {@link #lemma} itself, which has several literals of the current level. */
  void analyseLemma() {
    stack.clear();
    stack.addAll(lemma);
    resolve();
  }

  /** Makes a false clause the lemma, less the literals that the others imply. */
  void shorten(int[] clause) {
    lemma.clear();
    for (int literal : clause) {
      assert trail.values[literal] < 0 && marks[literal >> 1] == 0 : "not a false clause";
      if (trail.levels[literal >> 1] > 0) {
        mark(literal >> 1, KEPT);
        lemma.add(literal);
      }
    }
    minimise(0);
  }

  private void resolve() {
    lemma.clear();
    lemma.add(0);
    int open = 0;
    int position = trail.size;
    int pivot;
    while (true) {
      int[] literals = stack.elements();
      for (int i = stack.size() - 1; i >= 0; i--) {
        int variable = literals[i] >> 1;
        if (marks[variable] == 0 && trail.levels[variable] > 0) {
          mark(variable, KEPT);
          activities.bump(variable);
          if (trail.levels[variable] == trail.level()) {
            open++;
          } else {
            lemma.add(literals[i]);
          }
        }
      }
      trail.steps += stack.size();
      stack.clear();
      assert open > 0 : "the conflict has no literal of the current level";
      do {
        pivot = trail.literals[--position];
      } while (marks[pivot >> 1] == 0);
      if (--open == 0) {
        break;
      }
      push(trail.reasons[pivot >> 1], pivot);
      if (trail.reasons[pivot >> 1] >= 0) {
        clauses.used(trail.reasons[pivot >> 1]);
      }
    }
    lemma.set(0, pivot ^ 1);
    minimise(1);
    activities.decay();
  }

  /** Pushes a reason's false literals: all of them if it implies none. */
  private void push(int reason, int implied) {
    if (reason >= 0) {
      clauses.append(reason, implied < 0 ? 0 : 1, stack);
      if (implied < 0) {
        clauses.used(reason);
      }
    } else if (Trail.isBinary(reason)) {
      stack.add(Trail.payload(reason));
    } else {
      counters.explain(Trail.payload(reason), implied, stack);
    }
  }

  private void minimise(int from) {
    int[] literals = lemma.elements();
    int size = lemma.size();
    glue = 0;
    for (int i = 0; i < size; i++) {
      int level = trail.levels[literals[i] >> 1];
      int position = trail.positions[literals[i] >> 1] + 1;
      glue += earliest[level] == 0 ? 1 : 0;
      earliest[level] = earliest[level] == 0 ? position : Math.min(earliest[level], position);
    }
    int kept = from;
    for (int i = from; i < size; i++) {
      if (!isImplied(literals[i], 0)) {
        literals[kept++] = literals[i];
      }
    }
    lemma.size(kept);
    for (int i = 0; i < marked.size(); i++) {
      marks[marked.getInt(i)] = 0;
      earliest[trail.levels[marked.getInt(i)]] = 0;
    }
    marked.clear();
    raiseHighest(0);
    raiseHighest(1);
  }

  /** Whether the marked literals imply that this one is false. */
  private boolean isImplied(int literal, int depth) {
    int variable = literal >> 1;
    int level = trail.levels[variable];
    int reason = trail.reasons[variable];
    // Every reason has a literal of its own level, so nothing implies a level's earliest one.
    if (reason == Trail.NONE
        || earliest[level] == 0
        || trail.positions[variable] < earliest[level]
        || depth > DEEPEST) {
      return false;
    }
    int bottom = stack.size();
    push(reason, literal ^ 1);
    boolean implied = true;
    int top = stack.size();
    trail.steps += 1 + ((top - bottom) >> 1);
    for (int i = bottom; i < top && implied; i++) {
      int cause = stack.getInt(i);
      byte mark = marks[cause >> 1];
      implied =
          mark == 0
              ? trail.levels[cause >> 1] == 0 || isImplied(cause, depth + 1)
              : mark != NOT_IMPLIED;
    }
    stack.size(bottom);
    if (depth > 0) {
      mark(variable, implied ? IMPLIED : NOT_IMPLIED);
    }
    return implied;
  }

  private void mark(int variable, byte mark) {
    marks[variable] = mark;
    marked.add(variable);
  }

  private void raiseHighest(int place) {
    int[] literals = lemma.elements();
    for (int i = place + 1; i < lemma.size(); i++) {
      if (trail.levels[literals[i] >> 1] > trail.levels[literals[place] >> 1]) {
        int higher = literals[i];
        literals[i] = literals[place];
        literals[place] = higher;
      }
    }
  }

  /** The level of the lemma's literal at a place, or 0 if it is shorter. */
  int levelAt(int place) {
    return place < lemma.size() ? trail.levels[lemma.getInt(place) >> 1] : 0;
  }
}
