package org.isocube.proof;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.proof.Slices.Slice;
import org.isocube.solve.breaking.LiteralPermutation;

/**
 * The part of lex-leader clauses that has short proofs: each {@linkplain Slices slice} descends
 * wherever its objects tie on all earlier slices.
 *
 * <p>The proof is selection sort. If literal k is false, literal m is true and the objects from k
 * to m tie so far, then exchanging k and m changes no value in an earlier slice, as propagation
 * along the ties shows. So the clauses of the earlier slices survive the witness.
 */
final class Sorting implements ProofSteps {
  /** The tie of two objects that nothing has compared yet, outside a cube. */
  static final int ALWAYS = 0;

  private final Slices plan;

  /** For each slice and each of its swaps, the literal that says "tied on all earlier slices". */
  private final List<int[]> ties = new ArrayList<>();

  /** For each slice, the definitions of the ties after it. */
  private final List<Cnf> definitions = new ArrayList<>();

  private final Cnf clauses;

  /**
   * Numbers its own variables after {@code variables}.
   *
   * @param guard the clauses hold where this literal does, or {@link #ALWAYS}
   */
  Sorting(Slices plan, int guard, int variables) {
    this.plan = plan;
    int[] usesLeft = new int[plan.swaps().size()];
    for (Slice slice : plan.slices()) {
      for (int swap = slice.first(); swap < slice.end(); swap++) {
        usesLeft[swap]++;
      }
    }
    int[] tie = new int[usesLeft.length];
    Arrays.fill(tie, guard);
    int last = variables;
    Cnf.Builder all = new Cnf.Builder();
    for (Slice slice : plan.slices()) {
      int[] y = slice.literals();
      int[] tied = Arrays.copyOfRange(tie, slice.first(), slice.end());
      Cnf.Builder defined = new Cnf.Builder();
      for (int j = 0; j < tied.length; j++) {
        all.clause(DsrWriter.negation(inversion(y, tied, j, j + 1)));
        if (--usesLeft[slice.first() + j] > 0) {
          tie[slice.first() + j] = ++last;
          define(last, y[j], y[j + 1], tied[j], defined);
        }
      }
      ties.add(tied);
      definitions.add(defined.build(0));
      all.addAll(definitions.get(definitions.size() - 1));
    }
    clauses = all.build(last);
  }

  /** Defines a fresh variable as "tied before, and a equals b". Each clause is RAT on it. */
  private static void define(int fresh, int a, int b, int before, Cnf.Builder clauses) {
    clauses.clause(-fresh, a, -b);
    clauses.clause(-fresh, -a, b);
    if (before == ALWAYS) {
      clauses.clause(fresh, a, b);
      clauses.clause(fresh, -a, -b);
    } else {
      clauses.clause(-fresh, before);
      clauses.clause(fresh, a, b, -before);
      clauses.clause(fresh, -a, -b, -before);
    }
  }

  /** The cube in which literal k is false, literal m is true, and all objects between them tie. */
  private static int[] inversion(int[] y, int[] tied, int k, int m) {
    IntSet cube = IntLinkedOpenHashSet.of(-y[k], y[m]);
    for (int j = k; j < m; j++) {
      if (tied[j] != ALWAYS) {
        cube.add(tied[j]);
      }
    }
    return cube.toIntArray();
  }

  /** What stays live. */
  Cnf clauses() {
    return clauses;
  }

  @Override
  public void write(DsrWriter out) throws IOException {
    for (int i = 0; i < ties.size(); i++) {
      sort(plan.slices().get(i), ties.get(i), out);
      out.addAll(definitions.get(i));
    }
  }

  private void sort(Slice slice, int[] tied, DsrWriter out) throws IOException {
    int[] y = slice.literals();
    List<LiteralPermutation> swaps = plan.swaps().subList(slice.first(), slice.end());
    for (int k = 0; k + 1 < y.length; k++) {
      LiteralPermutation exchange = swaps.get(k);
      for (int m = k + 1; m < y.length; m++) {
        out.redirect(inversion(y, tied, k, m), new int[] {y[k], -y[m]}, exchange);
        if (m < swaps.size()) {
          exchange =
              new LiteralPermutation(exchange.onPairs().renamed(swaps.get(m).onPairs()::imageOf));
        }
      }
    }
    for (int k = 0; k < y.length; k++) {
      for (int m = k + 2; m < y.length; m++) {
        out.delete(DsrWriter.negation(inversion(y, tied, k, m)));
      }
    }
  }
}
