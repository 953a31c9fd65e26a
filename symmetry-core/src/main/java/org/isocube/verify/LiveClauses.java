package org.isocube.verify;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The multiset of live clauses, found by their content or by a literal. */
final class LiveClauses {
  private static final class Entry {
    final int[] clause;

    /** The next live clause with the same hash. */
    @Nullable Entry next;

    boolean deleted;
    long seen;

    Entry(int[] clause) {
      this.clause = clause;
    }
  }

  private final Long2ObjectOpenHashMap<Entry> byHash = new Long2ObjectOpenHashMap<>();

  /** For each variable its clauses, and some deleted ones. */
  private final List<List<Entry>> occurrences = new ArrayList<>();

  private long searches;

  /** A clause's hash is the sum of these, and so does not depend on the order. */
  static long hash(int literal) {
    return HashCommon.murmurHash3((long) literal);
  }

  private static long hash(int[] clause) {
    long hash = 0;
    for (int literal : clause) {
      hash += hash(literal);
    }
    return hash;
  }

  /** Keeps the array, whose literals the caller may go on reordering. */
  void add(int[] clause) {
    Entry entry = new Entry(clause);
    entry.next = byHash.put(hash(clause), entry);
    for (int literal : clause) {
      List<Entry> list = occurrences(literal / 2);
      list.add(entry);
      if (list.size() >= 64 && Integer.bitCount(list.size()) == 1) {
        sweep(list);
      }
    }
  }

  /** Drops deleted clauses only if they are many, which keeps the cost constant on average. */
  private static void sweep(List<Entry> list) {
    int deleted = 0;
    for (Entry entry : list) {
      deleted += entry.deleted ? 1 : 0;
    }
    if (4 * deleted >= list.size()) {
      list.removeIf(entry -> entry.deleted);
    }
  }

  /** Removes one clause with these literals, and returns its array; null if there is none. */
  int @Nullable [] remove(int[] clause) {
    long hash = hash(clause);
    Entry before = null;
    Entry entry = byHash.get(hash);
    while (entry != null && !Arrays.equals(sorted(entry.clause), sorted(clause))) {
      before = entry;
      entry = entry.next;
    }
    if (entry == null) {
      return null;
    }
    if (before != null) {
      before.next = entry.next;
    } else if (entry.next != null) {
      byHash.put(hash, entry.next);
    } else {
      byHash.remove(hash);
    }
    entry.deleted = true;
    return entry.clause;
  }

  private static int[] sorted(int[] clause) {
    int[] copy = clause.clone();
    Arrays.sort(copy);
    return copy;
  }

  /** The clauses that have one of these literals or its negation, each once. */
  List<int[]> touching(int[] literals) {
    List<int[]> clauses = new ArrayList<>();
    searches++;
    for (int literal : literals) {
      for (Entry entry : occurrences(literal / 2)) {
        if (entry.seen != searches && !entry.deleted) {
          entry.seen = searches;
          clauses.add(entry.clause);
        }
      }
    }
    return clauses;
  }

  private List<Entry> occurrences(int variable) {
    while (occurrences.size() <= variable) {
      occurrences.add(new ArrayList<>());
    }
    return occurrences.get(variable);
  }
}
