package org.isocube.bench.inputs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Formulas without symmetry, on which {@code solve} can only lose to its solver. */
final class Asymmetric {
  /** Clauses a variable: enough above the threshold that hardly any formula has a model. */
  private static final double UNSATISFIABLE_RATIO = 4.5;

  /** Below that a model is found at once. */
  private static final double EASY_RATIO = 3;

  private final StringBuilder text = new StringBuilder();
  private int variables;
  private int clauses;

  private Asymmetric() {}

  /** Random 3-SAT, beside an easy formula of the same kind that makes it large. */
  static String random(int hard, int easy) {
    Asymmetric cnf = new Asymmetric();
    Random random = new Random(hard);
    cnf.randomClauses(hard, UNSATISFIABLE_RATIO, random);
    cnf.randomClauses(easy, EASY_RATIO, random);
    return cnf.dimacs();
  }

  private void randomClauses(int count, double ratio, Random random) {
    for (int i = 0; i < ratio * count; i++) {
      IntStream chosen = random.ints(variables + 1, variables + count + 1).distinct().limit(3);
      clause(chosen.map(variable -> random.nextBoolean() ? variable : -variable).toArray());
    }
    variables += count;
  }

  /** That two multipliers differ, which add their partial products in different orders. */
  static String multipliers(int bits) {
    Asymmetric cnf = new Asymmetric();
    cnf.variables = 2 * bits;
    int[] chains = cnf.product(bits, false);
    int[] trees = cnf.product(bits, true);
    cnf.clause(IntStream.range(0, chains.length).map(i -> cnf.xor(chains[i], trees[i])).toArray());
    return cnf.dimacs();
  }

  /** Adds up each column, by a chain or by a tree of adders. */
  private int[] product(int bits, boolean tree) {
    int[] product = new int[2 * bits - 1];
    List<Integer> carries = new ArrayList<>();
    for (int place = 0; place < product.length; place++) {
      Deque<Integer> column = new ArrayDeque<>();
      for (int i = Math.max(0, place - bits + 1); i <= Math.min(place, bits - 1); i++) {
        column.add(and(1 + i, 1 + bits + place - i));
      }
      column.addAll(carries);
      carries = new ArrayList<>();
      while (column.size() > 1) {
        int a = column.remove();
        int b = column.remove();
        int sum = xor(a, b);
        int carry = and(a, b);
        if (!column.isEmpty()) {
          int c = column.remove();
          carry = -and(-carry, -and(sum, c));
          sum = xor(sum, c);
        }
        carries.add(carry);
        if (tree) {
          column.addLast(sum);
        } else {
          column.addFirst(sum);
        }
      }
      product[place] = column.remove();
    }
    return product;
  }

  private int and(int a, int b) {
    int out = ++variables;
    clause(-out, a);
    clause(-out, b);
    clause(out, -a, -b);
    return out;
  }

  private int xor(int a, int b) {
    int out = ++variables;
    clause(-out, a, b);
    clause(-out, -a, -b);
    clause(out, -a, b);
    clause(out, a, -b);
    return out;
  }

  private void clause(int... literals) {
    IntStream.of(literals).forEach(literal -> text.append(literal).append(' '));
    text.append("0\n");
    clauses++;
  }

  private String dimacs() {
    return "p cnf " + variables + " " + clauses + "\n" + text;
  }
}
