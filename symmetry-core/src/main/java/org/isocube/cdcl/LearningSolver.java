package org.isocube.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.isocube.clause.AtMost;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;

/**
 * Conflict-driven clause learning under a cube, for one thread. A {@link Theory} rejects models and
 * partial assignments by clauses, from which the search goes on as from any conflict, without a
 * restart. Such clauses count as lemmas and may be forgotten, so a theory must be ready to give one
 * again. Everything here is a function of the calls made, never of a clock.
 */
public final class LearningSolver {
  /** How a search ended. */
  public enum Result {
    /** The theory took a model, which is on the trail. */
    MODEL,
    /** The cube has no further model. */
    EXHAUSTED,
    /** The steps ran out, or the caller asked to stop. */
    STOPPED
  }

  /** Lemmas are reduced after this many conflicts, times the root of the reductions so far. */
  private static final int REDUCE_EVERY = 1_000;

  /** The search restarts while recent lemmas' glue is this much above the long-run mean. */
  private static final double RESTART_MARGIN = 1.15;

  /** In conflicts. Enumeration gains nothing from more frequent restarts. */
  private static final int LEAST_RESTART_GAP = 100;

  private static final double RECENT = 1.0 / 32;
  private static final double LONG_RUN = 1.0 / 4096;

  /** The level of the cube. All its literals share it, since a conflict there ends the search. */
  private static final int CUBE_LEVEL = 1;

  private final Trail trail;
  private final ClauseStore clauses;
  private final Counters counters;
  private final Activities activities;
  private final ConflictAnalysis analysis;

  /** For each variable, the literal that it had last. */
  private final int[] phases;

  private boolean refuted;
  private double recentGlue;
  private double longRunGlue;
  private long restartAt;
  private long reduceAt = REDUCE_EVERY;
  private int reductions;

  /**
   * Loads a formula.
   *
   * @param units literals that hold throughout, by which the clauses are simplified
   * @param decisions one literal of each variable to decide on, in the order and with the sign to
   *     try first. A model may leave other variables open
   */
  public LearningSolver(int[] units, List<Cnf> parts, List<AtMost> constraints, int[] decisions) {
    int variables = parts.stream().mapToInt(Cnf::variables).max().orElse(0);
    trail = new Trail(variables);
    clauses = new ClauseStore(trail);
    counters = new Counters(trail, constraints);
    phases = new int[variables];
    int[] order = new int[decisions.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = decisions[i] >> 1;
      phases[order[i]] = decisions[i];
    }
    activities = new Activities(variables, order);
    analysis = new ConflictAnalysis(trail, clauses, counters, activities);
    for (int unit : units) {
      refuted |= !enqueue(unit);
    }
    parts.forEach(this::load);
    clauses.keepAll();
    refuted = refuted || !counters.start() || propagate() != Trail.NONE;
    trail.steps += 4L * variables;
  }

  private void load(Cnf cnf) {
    int[] open = IntArrays.EMPTY_ARRAY;
    int[] seenIn = new int[trail.values.length];
    for (int clause = 0; clause < cnf.clauses() && !refuted; clause++) {
      open = IntArrays.grow(open, cnf.length(clause));
      int length = 0;
      for (int i = 0; i < cnf.length(clause) && length >= 0; i++) {
        int literal = Literals.pairOf(cnf.literal(clause, i));
        if (trail.values[literal] > 0 || seenIn[literal ^ 1] > clause) {
          length = -1;
        } else if (trail.values[literal] == 0 && seenIn[literal] <= clause) {
          seenIn[literal] = clause + 1;
          open[length++] = literal;
        }
      }
      if (length >= 2) {
        clauses.add(open, length, 0);
      } else if (length >= 0) {
        refuted = length == 0 || !enqueue(open[0]);
      }
    }
    trail.steps += cnf.size();
  }

  private boolean enqueue(int literal) {
    if (trail.values[literal] == 0) {
      trail.assign(literal, Trail.NONE);
    }
    return trail.values[literal] > 0;
  }

  public Trail trail() {
    return trail;
  }

  /** Starts again from a cube. Returns false if propagation refutes it. */
  public boolean assume(int[] cube) {
    backtrack(0);
    refuted = refuted || propagate() != Trail.NONE;
    trail.starts.add(trail.size);
    boolean consistent = !refuted;
    for (int i = 0; i < cube.length && consistent; i++) {
      consistent = enqueue(cube[i]) && propagate() == Trail.NONE;
    }
    return consistent;
  }

  /** Assumes one more literal, until {@link #retract}. Returns false if propagation refutes it. */
  public boolean probe(int literal) {
    trail.starts.add(trail.size);
    return enqueue(literal) && propagate() == Trail.NONE;
  }

  /** Takes back the latest {@link #probe}, whatever it returned. */
  public void retract() {
    backtrack(trail.level() - 1);
  }

  /** Searches within a cube until {@code stop}, which is asked after each conflict, says so. */
  public Result search(int[] cube, Theory theory, BooleanSupplier stop) {
    if (!assume(cube)) {
      return Result.EXHAUSTED;
    }
    while (true) {
      int conflict = propagate();
      if (conflict != Trail.NONE) {
        if (trail.level() <= CUBE_LEVEL) {
          return Result.EXHAUSTED;
        }
        analysis.analyse(conflict);
        noteGlue();
        learn();
      } else {
        int variable = activities.best(trail.values);
        int[] clause = variable < 0 ? theory.total(trail) : theory.partial(trail);
        if (clause == null && variable < 0) {
          return Result.MODEL;
        } else if (clause == null) {
          trail.starts.add(trail.size);
          trail.assign(phases[variable], Trail.NONE);
          continue;
        } else if (!reject(clause)) {
          return Result.EXHAUSTED;
        }
      }
      trail.conflicts++;
      if (stop.getAsBoolean()) {
        return Result.STOPPED;
      }
      restartIfDue();
      if (trail.level() < CUBE_LEVEL && !assume(cube)) {
        return Result.EXHAUSTED;
      }
    }
  }

  private int propagate() {
    boolean counts = !counters.isEmpty();
    int conflict = Trail.NONE;
    while (conflict == Trail.NONE && trail.head < trail.size) {
      int literal = trail.literals[trail.head++];
      conflict = counts ? counters.propagate(literal) : conflict;
      conflict = conflict == Trail.NONE ? clauses.propagateBinary(literal) : conflict;
      conflict = conflict == Trail.NONE ? clauses.propagateLong(literal) : conflict;
    }
    return conflict;
  }

  /** Takes a theory's clause. Returns false if the cube alone falsifies it. */
  private boolean reject(int[] clause) {
    analysis.shorten(clause);
    int highest = analysis.levelAt(0);
    if (highest <= CUBE_LEVEL) {
      return false;
    }
    if (analysis.levelAt(1) == highest) {
      backtrack(highest);
      clauses.add(analysis.lemma.elements(), analysis.lemma.size(), analysis.glue);
      analysis.analyseLemma();
    }
    learn();
    return true;
  }

  /** Jumps back to where the analysis's lemma implies its first literal. */
  private void learn() {
    IntArrayList lemma = analysis.lemma;
    backtrack(analysis.levelAt(1));
    int reason =
        lemma.size() == 1 ? Trail.NONE : clauses.add(lemma.elements(), lemma.size(), analysis.glue);
    trail.assign(lemma.getInt(0), reason);
  }

  private void noteGlue() {
    double first = 1.0 / (trail.conflicts + 1);
    recentGlue += (analysis.glue - recentGlue) * Math.max(first, RECENT);
    longRunGlue += (analysis.glue - longRunGlue) * Math.max(first, LONG_RUN);
  }

  private void restartIfDue() {
    if (trail.conflicts >= reduceAt) {
      backtrack(0);
      clauses.reduce();
      reduceAt = trail.conflicts + (long) (REDUCE_EVERY * Math.sqrt(++reductions));
    } else if (trail.conflicts >= restartAt && recentGlue > RESTART_MARGIN * longRunGlue) {
      backtrack(CUBE_LEVEL);
      restartAt = trail.conflicts + LEAST_RESTART_GAP;
    }
  }

  private void backtrack(int level) {
    if (trail.level() <= level) {
      return;
    }
    int start = trail.starts.getInt(level);
    for (int i = start; i < trail.head && !counters.isEmpty(); i++) {
      counters.restore(trail.literals[i]);
    }
    for (int i = start; i < trail.size; i++) {
      int literal = trail.literals[i];
      trail.values[literal] = 0;
      trail.values[literal ^ 1] = 0;
      phases[literal >> 1] = literal;
      activities.restore(literal >> 1);
    }
    trail.steps += 2L * (trail.size - start);
    trail.size = start;
    trail.head = Math.min(trail.head, start);
    trail.starts.size(level);
  }
}
