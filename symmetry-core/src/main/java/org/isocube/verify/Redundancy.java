package org.isocube.verify;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules. Invariant: the live clauses are satisfiable if the formula is.
 *
 * <p>A clause C may be added if assuming not-C propagates to a conflict (RUP), or if a witness
 * makes C true and maps each live clause to one that is RUP under not-C. For take a solution that
 * violates C: it satisfies all those images, so its composition with the witness satisfies the live
 * clauses and C.
 */
final class Redundancy {
  /** The images of literals that a witness sets. Real literals start at 2. */
  static final int TRUE = 0;

  private static final int FALSE = TRUE ^ 1;

  private final LiveClauses live = new LiveClauses();
  private final UnitPropagation propagation = new UnitPropagation();

  /** Whether propagation refutes the live clauses. Every step is valid from then on. */
  private boolean conflict;

  /** The image of each literal under the current witness. */
  private int[] images = {};

  /** The image of a clause, and a flag for each of its literals. */
  private int[] image = {};

  private boolean[] inImage = {};

  /** Makes room for the literals below this, which is more than before. */
  void reserve(int literals) {
    propagation.reserve(literals);
    images = new int[literals];
    Arrays.setAll(images, literal -> literal);
    image = new int[literals];
    inImage = new boolean[literals];
  }

  /** Adds a clause without a check. It repeats no literal. */
  void assume(int[] clause) {
    if (!conflict) {
      live.add(clause);
      conflict = propagation.add(clause);
    }
  }

  /** Deletes a clause, unless it is a unit or could be the reason of one. False if it is absent. */
  boolean delete(int[] clause) {
    if (conflict || clause.length == 1) {
      return true;
    }
    int[] stored = live.remove(clause);
    if (stored != null && propagation.isReason(stored)) {
      live.add(stored);
    } else if (stored != null) {
      propagation.remove(stored);
    }
    return stored != null;
  }

  /**
   * Checks that a clause may be added.
   *
   * @param from the literals that the witness replaces, of distinct variables
   * @param to their images: literals, or {@link #TRUE} as for the clause's first literal
   * @return null if it may; else a live clause whose image fails, or the empty clause itself
   */
  int @Nullable [] obstacle(int[] clause, int[] from, int[] to) {
    int root = propagation.mark();
    int[] obstacle = null;
    if (!conflict && !propagation.refutesNegation(clause, clause.length)) {
      assert clause.length == 0 || (from[0] == clause[0] && to[0] == TRUE);
      map(from, to);
      obstacle = clause.length == 0 ? clause : failingImage(live.touching(from));
      map(from, from);
    }
    propagation.backtrack(root);
    return obstacle;
  }

  private void map(int[] from, int[] to) {
    for (int i = 0; i < from.length; i++) {
      images[from[i]] = to[i];
      images[from[i] ^ 1] = to[i] ^ 1;
    }
  }

  /**
   * A symmetry maps most clauses to clauses, apart from false literals. So each image is first
   * looked up by a hash of its open literals. That is only a hint, which is then checked.
   */
  private int @Nullable [] failingImage(List<int[]> touched) {
    Long2ObjectOpenHashMap<int[]> hints = new Long2ObjectOpenHashMap<>(touched.size());
    for (int[] clause : touched) {
      hints.put(hashOfOpen(clause, clause.length), clause);
    }
    for (int[] clause : touched) {
      int length = writeImage(clause);
      if (length >= 0 && !subsumesImage(hints.get(hashOfOpen(image, length)), length)) {
        int mark = propagation.mark();
        boolean implied = propagation.refutesNegation(image, length);
        propagation.backtrack(mark);
        if (!implied) {
          return clause;
        }
      }
    }
    return null;
  }

  /** Writes a clause's image, and returns its length; or -1 if the image is true. */
  private int writeImage(int[] clause) {
    int length = 0;
    for (int literal : clause) {
      int mapped = images[literal];
      if (mapped == TRUE || propagation.value(mapped) > 0) {
        return -1;
      }
      if (mapped != FALSE) {
        image[length++] = mapped;
      }
    }
    return length;
  }

  private long hashOfOpen(int[] clause, int length) {
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash += propagation.value(clause[i]) < 0 ? 0 : LiveClauses.hash(clause[i]);
    }
    return hash;
  }

  /** Whether each literal of a live clause is false or in the image, which is then RUP. */
  private boolean subsumesImage(int @Nullable [] hint, int length) {
    if (hint == null) {
      return false;
    }
    flagImage(length, true);
    boolean subsumes = true;
    for (int literal : hint) {
      subsumes &= inImage[literal] || propagation.value(literal) < 0;
    }
    flagImage(length, false);
    return subsumes;
  }

  private void flagImage(int length, boolean flag) {
    for (int i = 0; i < length; i++) {
      inImage[image[i]] = flag;
    }
  }
}
