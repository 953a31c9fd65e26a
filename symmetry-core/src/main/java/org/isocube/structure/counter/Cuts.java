package org.isocube.structure.counter;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.isocube.canon.group.UnionFind;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.clause.Occurrences;

/** Guesses at which variables are counters' inputs. A wrong one costs time only. */
public final class Cuts {
  private final Cnf cnf;
  private final Occurrences occurrences;
  private final int[] seen;
  private int looks;

  Cuts(Cnf cnf, Occurrences occurrences) {
    this.cnf = cnf;
    this.occurrences = occurrences;
    seen = new int[cnf.variables() + 1];
  }

  /** The variables of clauses that have at least this length. */
  static BitSet inLongClauses(Cnf cnf, int length) {
    BitSet cut = new BitSet();
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      for (int i = 0; i < cnf.length(clause) && cnf.length(clause) >= length; i++) {
        cut.set(Math.abs(cnf.literal(clause, i)));
      }
    }
    return cut;
  }

  /** The variables that are in more clauses than this. */
  BitSet frequent(int uses) {
    BitSet cut = new BitSet();
    for (int variable = 1; variable <= cnf.variables(); variable++) {
      cut.set(variable, occurrences.uses(variable) > uses);
    }
    return cut;
  }

  /**
   * How many of the first variables seem to be the problem's own. Encoders number those first, and
   * then each constraint's in one run. So, going down, the last of them ties many runs together.
   */
  public static int numberedFirst(Cnf cnf) {
    int[] reach = new int[cnf.variables() + 1];
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      int last = 0;
      for (int i = 0; i < cnf.length(clause); i++) {
        last = Math.max(last, Math.abs(cnf.literal(clause, i)));
      }
      for (int i = 0; i < cnf.length(clause); i++) {
        int variable = Math.abs(cnf.literal(clause, i));
        reach[variable] = Math.max(reach[variable], last);
      }
    }
    IntArrayList runEnds = new IntArrayList();
    int best = 0;
    int mostTied = Tuning.FEW_TIED;
    for (int variable = cnf.variables(); variable > 0; variable--) {
      int end = variable;
      int longest = 0;
      int tied = 0;
      while (end < reach[variable]) {
        int length = runEnds.topInt() - end;
        longest = Math.max(longest, length);
        tied += length > 1 ? length : 0;
        end = runEnds.popInt();
      }
      runEnds.push(end);
      if (tied - longest > mostTied) {
        mostTied = tied - longest;
        best = variable;
      }
    }
    return best;
  }

  /** A cut and the variables that share a clause with it. */
  BitSet withNeighbours(BitSet cut) {
    BitSet wider = (BitSet) cut.clone();
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      boolean touches = false;
      for (int i = 0; i < cnf.length(clause); i++) {
        touches |= cut.get(Math.abs(cnf.literal(clause, i)));
      }
      for (int i = 0; i < cnf.length(clause) && touches; i++) {
        wider.set(Math.abs(cnf.literal(clause, i)));
      }
    }
    return wider;
  }

  /**
   * A cut and the outputs of gates on it, be they defined in both directions or in one.
   *
   * @param twins whether to take gates that have the same inputs as another, as a counter's first
   *     ones do
   */
  BitSet withGates(BitSet cut, boolean twins) {
    BitSet wider = (BitSet) cut.clone();
    Map<Long, Integer> byInputs = new HashMap<>();
    for (int v = cut.nextClearBit(1); v <= cnf.variables(); v = cut.nextClearBit(v + 1)) {
      long inputs = gateInputs(v, cut);
      if (inputs != 0) {
        Integer twin = twins ? null : byInputs.putIfAbsent(inputs, v);
        wider.set(twin == null ? v : twin, twin == null);
      }
    }
    return wider;
  }

  /** A hash of the variables of the cut that seem to define this one, or 0. */
  private long gateInputs(int variable, BitSet cut) {
    long all = 0;
    int defining = 0;
    int inputs = 0;
    int start = looks;
    for (int pair = Literals.pairOf(-variable); pair <= Literals.pairOf(variable); pair++) {
      looks++;
      long hash = 0;
      int clauses = 0;
      int ownInputs = 0;
      for (int at = 0; at < occurrences.count(pair); at++) {
        int clause = occurrences.clause(pair, at);
        boolean onCut = isOnCut(clause, variable, cut);
        clauses += onCut ? 1 : 0;
        for (int i = 0; i < cnf.length(clause) && onCut; i++) {
          int input = Math.abs(cnf.literal(clause, i));
          if (input != variable && seen[input] != looks) {
            hash += HashCommon.murmurHash3((long) input);
            ownInputs++;
            all += seen[input] > start ? 0 : HashCommon.murmurHash3((long) input);
            inputs += seen[input] > start ? 0 : 1;
            seen[input] = looks;
          }
        }
      }
      if (ownInputs > 1 && clauses == occurrences.count(pair)) {
        return hash;
      }
      defining += clauses;
    }
    return inputs > 1 && defining > inputs ? all : 0;
  }

  private boolean isOnCut(int clause, int variable, BitSet cut) {
    for (int i = 0; i < cnf.length(clause); i++) {
      int other = Math.abs(cnf.literal(clause, i));
      if (other != variable && !cut.get(other)) {
        return false;
      }
    }
    return true;
  }

  /** About the steps that {@link #shared} takes. */
  long costOfShared() {
    long steps = 0;
    for (int variable = 1; variable <= cnf.variables(); variable++) {
      steps += (long) occurrences.uses(variable) * occurrences.uses(variable);
    }
    return steps;
  }

  /**
   * The variables that seem to serve several constraints. Two clauses of a variable hang together
   * if their other variables meet or share a clause. A wire inside a counter has one such group of
   * clauses that define it, and one of those that use it.
   *
   * @return those that have one sign in two groups, and those that have three groups
   */
  BitSet[] shared() {
    BitSet[] cuts = {new BitSet(), new BitSet()};
    UnionFind groups = new UnionFind(0);
    int[] group = new int[seen.length];
    IntArrayList near = new IntArrayList();
    for (int variable = 1; variable <= cnf.variables(); variable++) {
      looks++;
      near.clear();
      int negative = occurrences.count(Literals.pairOf(-variable));
      groups.reset(occurrences.uses(variable));
      for (int at = 0; at < occurrences.uses(variable); at++) {
        for (int literal : cnf.clause(occurrences.clauseOf(variable, at))) {
          int other = Math.abs(literal);
          if (other != variable && seen[other] != looks) {
            seen[other] = looks;
            group[other] = at;
            near.add(other);
          }
        }
      }
      for (int other : near.toIntArray()) {
        for (int at = 0; at < occurrences.uses(other); at++) {
          joinNeighbours(occurrences.clauseOf(other, at), group[other], group, groups);
        }
      }
      int[] names = new int[occurrences.uses(variable)];
      for (int at = 0; at < names.length; at++) {
        joinNeighbours(occurrences.clauseOf(variable, at), at, group, groups);
      }
      Arrays.setAll(names, groups::find);
      cuts[0].set(
          variable,
          distinct(names, 0, negative) > 1 || distinct(names, negative, names.length) > 1);
      cuts[1].set(variable, distinct(names, 0, names.length) > 2);
    }
    return cuts;
  }

  private void joinNeighbours(int clause, int with, int[] group, UnionFind groups) {
    for (int i = 0; i < cnf.length(clause); i++) {
      int other = Math.abs(cnf.literal(clause, i));
      if (seen[other] == looks) {
        groups.union(with, group[other]);
      }
    }
  }

  private static int distinct(int[] names, int from, int to) {
    BitSet set = new BitSet();
    for (int i = from; i < to; i++) {
      set.set(names[i]);
    }
    return set.cardinality();
  }
}
