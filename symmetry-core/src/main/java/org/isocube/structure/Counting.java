package org.isocube.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.isocube.clause.Literals;
import org.jspecify.annotations.Nullable;

/**
 * Flattens trees of constraints that compare a number of true literals with one.
 *
 * <p>If t occurs nowhere else, then "one of A and t" with "one of B and not t" projects exactly to
 * "one of A and B", whether "one" means at most, at least or exactly one. Sinz's sequential
 * encoding is a chain of at-most-one pieces (s[i-1], x[i], not s[i]), the ladder encoding with
 * channelling clauses is that chain with exactly-one pieces, and a long clause that was cut into
 * short ones is a chain of at-least-one pieces.
 */
enum Counting {
  AT_MOST_ONE(true, false) {
    @Override
    int @Nullable [][] piecesAt(Clauses clauses, int literal) {
      int[] first = excludedBy(clauses, literal);
      int[] second = first == null ? null : excludedBy(clauses, Literals.not(literal));
      return second == null ? null : new int[][] {first, second};
    }
  },

  AT_LEAST_ONE(false, true) {
    @Override
    int @Nullable [][] piecesAt(Clauses clauses, int literal) {
      int[] first = clauses.with(literal, 0);
      int[] second = clauses.with(Literals.not(literal), 0);
      boolean cut = clauses.uses(Literals.variable(literal)) == 2;
      return cut && first.length > 2 && second.length > 2 ? new int[][] {first, second} : null;
    }
  },

  EXACTLY_ONE(true, true) {
    @Override
    int @Nullable [][] piecesAt(Clauses clauses, int literal) {
      int[][] found = null;
      for (int i = 0; i < clauses.count(literal); i++) {
        int[] first = clauses.with(literal, i);
        if (!pairwiseExclusive(clauses, first)) {
          continue;
        }
        for (int j = 0; j < clauses.count(Literals.not(literal)); j++) {
          int[] second = clauses.with(Literals.not(literal), j);
          if (Math.max(first.length, second.length) > 2
              && allAmong(clauses, literal, first, second)
              && allAmong(clauses, Literals.not(literal), second, first)
              && pairwiseExclusive(clauses, second)) {
            if (found != null) {
              return null; // Choosing would depend on the order of the clauses.
            }
            found = new int[][] {first, second};
          }
        }
      }
      return found;
    }
  };

  /** The widest piece whose pairs are looked up. A constant keeps the work linear. */
  private static final int MAX_PIECE = 8;

  /**
   * Up to this width an at-most-one result is written as binary clauses, so that it looks like one
   * that was encoded pairwise. Wider ones get a vertex, which keeps the graph linear.
   */
  static final int MAX_PAIRWISE = 32;

  private final boolean atMost;
  private final boolean atLeast;

  Counting(boolean atMost, boolean atLeast) {
    this.atMost = atMost;
    this.atLeast = atLeast;
  }

  /**
   * A piece with this literal and one with its negation, whose clauses are all present and are all
   * the clauses of the variable; or null.
   */
  abstract int @Nullable [][] piecesAt(Clauses clauses, int literal);

  /** Returns how many trees it flattened. */
  int flatten(Formula formula) {
    List<int[]> pieces = new ArrayList<>();
    Set<int[]> known = Clauses.newSet();
    Set<int[]> hashed = Clauses.newIdentitySet(); // A long clause is hashed only once.
    BitSet candidates = new BitSet();
    for (int variable = 1; variable <= formula.variables(); variable++) {
      if (formula.droppable(variable) && formula.clauses.uses(variable) <= 2 * MAX_PIECE) {
        int[][] both = piecesAt(formula.clauses, Literals.pairOf(variable));
        if (both != null) {
          candidates.set(variable);
          for (int[] piece : both) {
            if (hashed.add(piece) && known.add(piece)) {
              pieces.add(piece);
            }
          }
        }
      }
    }
    Set<int[]> removed = Clauses.newSet();
    List<int[]> added = new ArrayList<>();
    int trees = 0;
    for (Component component : Component.of(pieces, candidates)) {
      if (flattens(component)) {
        trees++;
        component.pieces().forEach(piece -> removed.addAll(clausesOf(pieces.get(piece))));
        component.treeJoints().forEach(joint -> formula.drop(joint, atMost && atLeast));
        add(component.leaves(), formula, added);
      }
    }
    formula.clauses = formula.clauses.replace(removed, added);
    return trees;
  }

  /** A repeated leaf is no encoder's work: flattening it would drop a circuit's own inputs. */
  private static boolean flattens(Component component) {
    return !component.treeJoints().isEmpty()
        && component.cycleJoints().isEmpty()
        && !Literals.repeatsVariable(component.leaves());
  }

  private void add(int[] leaves, Formula formula, List<int[]> added) {
    if (!atMost || leaves.length <= MAX_PAIRWISE) {
      added.addAll(clausesOf(leaves));
      return;
    }
    formula.atMostOnes.add(leaves);
    for (int leaf : leaves) {
      formula.frozen.set(Literals.variable(leaf));
    }
    if (atLeast) {
      added.add(leaves);
    }
  }

  private List<int[]> clausesOf(int[] piece) {
    List<int[]> clauses = new ArrayList<>();
    if (atLeast) {
      clauses.add(piece);
    }
    for (int i = 0; atMost && i < piece.length; i++) {
      for (int j = 0; j < i; j++) {
        clauses.add(Literals.binary(Literals.not(piece[i]), Literals.not(piece[j])));
      }
    }
    return clauses;
  }

  /** The literal and those that it excludes, if they all exclude each other and that is all. */
  private static int @Nullable [] excludedBy(Clauses clauses, int literal) {
    int not = Literals.not(literal);
    int[] piece = new int[clauses.count(not) + 1];
    piece[0] = literal;
    for (int i = 1; i < piece.length; i++) {
      int[] clause = clauses.with(not, i - 1);
      if (clause.length != 2) {
        return null;
      }
      piece[i] = Literals.not(Literals.other(clause, not));
    }
    Arrays.sort(piece);
    return pairwiseExclusive(clauses, piece) ? piece : null;
  }

  private static boolean pairwiseExclusive(Clauses clauses, int[] piece) {
    if (piece.length > MAX_PIECE) {
      return false;
    }
    for (int i = 0; i < piece.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!clauses.exclusive(piece[i], piece[j])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether each clause with this literal is {@code own} or a binary clause of the other piece. */
  private static boolean allAmong(Clauses clauses, int literal, int[] own, int[] other) {
    for (int i = 0; i < clauses.count(literal); i++) {
      int[] clause = clauses.with(literal, i);
      boolean pair =
          clause.length == 2
              && Literals.contains(other, Literals.not(Literals.other(clause, literal)));
      if (clause != own && !pair) {
        return false;
      }
    }
    return true;
  }
}
