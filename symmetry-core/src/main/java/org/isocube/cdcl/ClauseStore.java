package org.isocube.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Clauses with two watched literals (Moskewicz et al., 2001) and a blocking literal in each watch.
 * Binary clauses are only implications. Lemmas are ranked by their glue (Audemard and Simon, 2009).
 */
final class ClauseStore {
  // A clause in the arena: its length, its glue and use, where its last search ended, its literals.
  static final int HEADER = 3;
  private static final int RANK = 1;
  private static final int RESUME = 2;

  /** The rank is the glue times this, plus the reductions that the lemma will outlive unused. */
  private static final int GLUE = 4;

  /** Lemmas of up to this glue outlive two reductions after each use, and others one. */
  private static final int GOOD_GLUE = 6;

  int[] arena = new int[1 << 10];
  private int end;

  /** The clauses before this place stay for ever. */
  private int firstLemma;

  private final Trail trail;

  /** For each literal, what it implies when true. Entry 0 is the list's end. */
  private final int[][] implications;

  /** For each literal, the clauses to visit when it is true: a blocker and a place, in turn. */
  private final int[][] watches;

  /** The literal whose implication failed in the latest conflict with a binary reason. */
  int failed;

  ClauseStore(Trail trail) {
    this.trail = trail;
    implications = new int[trail.values.length][];
    watches = new int[trail.values.length][];
    int[] empty = {1};
    Arrays.fill(implications, empty);
    Arrays.fill(watches, empty);
  }

  /** Declares the clauses so far to be the formula. */
  void keepAll() {
    firstLemma = end;
  }

  /** Watches the first two literals, and returns the clause as the reason of the first. */
  int add(int[] literals, int length, int glue) {
    assert length >= 2;
    if (length == 2) {
      imply(literals[0] ^ 1, literals[1]);
      imply(literals[1] ^ 1, literals[0]);
      return Trail.binaryReason(literals[1]);
    }
    int clause = end;
    end = Math.addExact(end, HEADER + length);
    arena = IntArrays.grow(arena, end);
    arena[clause] = length;
    arena[clause + RANK] = glue * GLUE + (glue <= GOOD_GLUE ? 2 : 1);
    arena[clause + RESUME] = 2;
    System.arraycopy(literals, 0, arena, clause + HEADER, length);
    watchFirstTwo(clause);
    return clause;
  }

  private void imply(int literal, int implied) {
    int[] list = withRoom(implications, literal);
    list[list[0]++] = implied;
  }

  private void watchFirstTwo(int clause) {
    watch(arena[clause + HEADER], arena[clause + HEADER + 1], clause);
    watch(arena[clause + HEADER + 1], arena[clause + HEADER], clause);
  }

  private void watch(int literal, int blocker, int clause) {
    int[] list = withRoom(watches, literal ^ 1);
    list[list[0]] = blocker;
    list[list[0] + 1] = clause;
    list[0] += 2;
  }

  private static int[] withRoom(int[][] lists, int literal) {
    int[] list = lists[literal];
    if (list[0] + 2 > list.length) {
      list = Arrays.copyOf(list, 2 * list.length + 5);
      lists[literal] = list;
    }
    return list;
  }

  /** Follows the binary clauses of a true literal. Returns a conflict's reason, or none. */
  int propagateBinary(int literal) {
    byte[] values = trail.values;
    int[] list = implications[literal];
    int size = list[0];
    trail.steps += 2 + (size >> 2);
    for (int i = 1; i < size; i++) {
      int implied = list[i];
      if (values[implied] == 0) {
        trail.assign(implied, Trail.binaryReason(literal ^ 1));
      } else if (values[implied] < 0) {
        failed = implied;
        return Trail.binaryReason(literal ^ 1);
      }
    }
    return Trail.NONE;
  }

  /** The same for the longer clauses. An implied literal is the first of its reason. */
  int propagateLong(int literal) {
    byte[] values = trail.values;
    int[] clauses = arena;
    int[] list = watches[literal];
    int size = list[0];
    int falsified = literal ^ 1;
    int conflict = Trail.NONE;
    int visits = size >> 3;
    int kept = 1;
    int next = 1;
    while (next < size) {
      int blocker = list[next];
      int clause = list[next + 1];
      next += 2;
      list[kept] = blocker;
      list[kept + 1] = clause;
      kept += 2;
      if (values[blocker] > 0) {
        continue;
      }
      visits += 2;
      int first = clause + HEADER;
      int other = clauses[first] ^ clauses[first + 1] ^ falsified;
      if (values[other] > 0) {
        list[kept - 2] = other;
        continue;
      }
      int at = unfalsified(clauses, clause, values);
      if (at >= 0 && values[clauses[at]] > 0) {
        list[kept - 2] = clauses[at];
        continue;
      }
      clauses[first] = other;
      if (at >= 0) {
        clauses[first + 1] = clauses[at];
        clauses[at] = falsified;
        watch(clauses[first + 1], other, clause);
        kept -= 2;
        continue;
      }
      clauses[first + 1] = falsified;
      if (values[other] < 0) {
        conflict = clause;
        break;
      }
      trail.assign(other, clause);
    }
    System.arraycopy(list, next, list, kept, size - next);
    list[0] = kept + size - next;
    trail.steps += visits;
    return conflict;
  }

  /** Goes round from where the last search ended (Gent, 2013). Returns a place, or -1. */
  private static int unfalsified(int[] clauses, int clause, byte[] values) {
    int first = clause + HEADER;
    int middle = first + clauses[clause + RESUME];
    int stop = first + clauses[clause];
    int at = middle;
    while (at < stop && values[clauses[at]] < 0) {
      at++;
    }
    if (at == stop) {
      at = first + 2;
      while (at < middle && values[clauses[at]] < 0) {
        at++;
      }
      if (at == middle) {
        return -1;
      }
    }
    clauses[clause + RESUME] = at - first;
    return at;
  }

  /** Notes that a clause took part in a conflict. */
  void used(int clause) {
    if (clause >= firstLemma) {
      int glue = arena[clause + RANK] / GLUE;
      arena[clause + RANK] = glue * GLUE + (glue <= GOOD_GLUE ? 2 : 1);
    }
  }

  /**
   * Drops the worse part of the lemmas that have not been used of late.
   *
   * <p>The trail must be at level 0, whose reasons are never read.
   */
  void reduce() {
    assert trail.level() == 0;
    LongArrayList idle = new LongArrayList();
    for (int clause = firstLemma; clause < end; clause += HEADER + arena[clause]) {
      if (arena[clause + RANK] % GLUE > 0) {
        arena[clause + RANK]--;
      } else {
        long badness =
            (long) Math.min(arena[clause + RANK], 0x7fff) << 16 | Math.min(arena[clause], 0xffff);
        idle.add(badness << 32 | Integer.MAX_VALUE - clause);
      }
    }
    idle.sort(null);
    for (int i = idle.size() / 4; i < idle.size(); i++) {
      arena[Integer.MAX_VALUE - (int) idle.getLong(i) + RANK] = -1;
    }
    for (int[] list : watches) {
      int kept = 1;
      for (int i = 1; i < list[0]; i += 2) {
        if (list[i + 1] < firstLemma) {
          list[kept++] = list[i];
          list[kept++] = list[i + 1];
        }
      }
      list[0] = kept;
    }
    int oldEnd = end;
    end = firstLemma;
    for (int clause = firstLemma; clause < oldEnd; ) {
      int length = HEADER + arena[clause];
      if (arena[clause + RANK] >= 0) {
        System.arraycopy(arena, clause, arena, end, length);
        watchFirstTwo(end);
        end += length;
      }
      clause += length;
    }
    trail.steps += oldEnd >> 4;
  }

  /** Appends a clause's literals, from an index on. */
  void append(int clause, int from, IntArrayList out) {
    out.addElements(out.size(), arena, clause + HEADER + from, arena[clause] - from);
  }
}
