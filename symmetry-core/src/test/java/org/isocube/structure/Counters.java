package org.isocube.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Ways to write "at most k of these literals". Each returns the clauses that assert the bound. */
enum Counters {
  DIRECT,
  SEQUENTIAL,
  SEQUENTIAL_BOTH_WAYS,
  TOTALIZER,
  TOTALIZER_BOTH_WAYS,
  MODULO_TOTALIZER,
  ODD_EVEN_NETWORK,
  ODD_EVEN_NETWORK_BOTH_WAYS,
  CARDINALITY_NETWORK,
  INSERTION_NETWORK,
  DECISION_DIAGRAM,
  DECISION_DIAGRAM_BOTH_WAYS,
  ADDERS;

  private static final int MODULUS = 3;

  /** Takes a bound from 0 to one less than the number of literals. */
  void atMost(Encoder to, int[] x, int k, int... unless) {
    for (int[] clause : overflow(to, x, k)) {
      to.clause(IntStream.concat(Arrays.stream(clause), Arrays.stream(unless)).toArray());
    }
  }

  void exactly(Encoder to, int[] x, int k, int... unless) {
    if (isUnary() && bothWays()) {
      int[] above = unary(to, x, x.length);
      for (int literal : new int[] {above[k - 1], -above[k]}) {
        to.clause(IntStream.concat(IntStream.of(literal), Arrays.stream(unless)).toArray());
      }
    } else {
      atMost(to, x, k, unless);
      atMost(to, Arrays.stream(x).map(literal -> -literal).toArray(), x.length - k, unless);
    }
  }

  boolean bothWays() {
    return name().endsWith("BOTH_WAYS");
  }

  boolean isUnary() {
    return name().matches("(SEQUENTIAL|TOTALIZER|.*NETWORK).*");
  }

  private List<int[]> overflow(Encoder to, int[] x, int k) {
    if (isUnary()) {
      return List.of(new int[] {-unary(to, x, k + 1)[k]});
    }
    return switch (this) {
      case DIRECT -> subsets(x, k + 1);
      case MODULO_TOTALIZER -> modulo(to, x, k);
      case ADDERS -> adders(to, x, k);
      default -> List.of(new int[] {diagram(to, x, 0, k, new HashMap<>())});
    };
  }

  private static List<int[]> subsets(int[] x, int size) {
    return IntStream.range(0, 1 << x.length)
        .filter(set -> Integer.bitCount(set) == size)
        .mapToObj(
            set -> IntStream.range(0, x.length).filter(i -> (set >> i & 1) > 0).map(i -> -x[i]))
        .map(IntStream::toArray)
        .toList();
  }

  /** Literal i is true if more than i inputs are; at least the first {@code most} are there. */
  int[] unary(Encoder to, int[] x, int most) {
    if (x.length == 1) {
      return x;
    }
    boolean chain = name().startsWith("SEQUENTIAL") || this == INSERTION_NETWORK;
    int cut = chain ? x.length - 1 : x.length / 2;
    if (this == CARDINALITY_NETWORK && x.length > most) {
      cut = x.length - most;
    }
    int[] a = unary(to, Arrays.copyOf(x, cut), most);
    int[] b = unary(to, Arrays.copyOfRange(x, cut, x.length), most);
    if (!name().contains("NETWORK")) {
      return add(to, a, b, Math.min(x.length, most));
    }
    int[] merged = this == INSERTION_NETWORK ? insert(to, a, b[0]) : merge(to, a, b);
    return this == CARDINALITY_NETWORK ? Arrays.copyOf(merged, Math.min(x.length, most)) : merged;
  }

  private int[] add(Encoder to, int[] a, int[] b, int width) {
    int[] sum = to.fresh(width);
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i + j > 0 && i + j <= width) {
          present(to, -digit(a, i), -digit(b, j), sum[i + j - 1]);
        }
        if (i + j < width && bothWays()) {
          present(to, digit(a, i + 1), digit(b, j + 1), -sum[i + j]);
        }
      }
    }
    return sum;
  }

  /** The literal for "at least i", or 0 where that is a constant. */
  private static int digit(int[] unary, int i) {
    return i < 1 || i > unary.length ? 0 : unary[i - 1];
  }

  private static void present(Encoder to, int... literals) {
    to.clause(Arrays.stream(literals).filter(literal -> literal != 0).toArray());
  }

  private int[] compare(Encoder to, int a, int b) {
    return add(to, new int[] {a}, new int[] {b}, 2);
  }

  private int[] insert(Encoder to, int[] sorted, int x) {
    int[] wires = Arrays.copyOf(sorted, sorted.length + 1);
    wires[sorted.length] = x;
    for (int i = sorted.length - 1; i >= 0; i--) {
      System.arraycopy(compare(to, wires[i], wires[i + 1]), 0, wires, i, 2);
    }
    return wires;
  }

  /** Batcher's odd-even merge, for any lengths. */
  private int[] merge(Encoder to, int[] a, int[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    if (a.length + b.length == 2) {
      return compare(to, a[0], b[0]);
    }
    int[] even = merge(to, everyOther(a, 0), everyOther(b, 0));
    int[] odd = merge(to, everyOther(a, 1), everyOther(b, 1));
    IntStream.Builder wires = IntStream.builder().add(even[0]);
    for (int i = 0; i < odd.length || i + 1 < even.length; i++) {
      if (i < odd.length && i + 1 < even.length) {
        Arrays.stream(compare(to, odd[i], even[i + 1])).forEach(wires);
      } else {
        wires.add(i < odd.length ? odd[i] : even[i + 1]);
      }
    }
    return wires.build().toArray();
  }

  private static int[] everyOther(int[] x, int from) {
    return IntStream.iterate(from, i -> i < x.length, i -> i + 2).map(i -> x[i]).toArray();
  }

  private static List<int[]> modulo(Encoder to, int[] x, int k) {
    int[][] digits = twoDigits(to, x);
    List<int[]> clauses = new ArrayList<>();
    for (int high = k / MODULUS; high <= digits[1].length; high++) {
      for (int low = 0; low <= digits[0].length; low++) {
        if (high * MODULUS + low > k && (low == 0 || high == k / MODULUS)) {
          int[] clause = {-digit(digits[0], low), -digit(digits[1], high)};
          clauses.add(Arrays.stream(clause).filter(literal -> literal != 0).toArray());
        }
      }
    }
    return clauses;
  }

  /** The count's remainder and quotient, each in unary. A solver may carry too early. */
  private static int[][] twoDigits(Encoder to, int[] x) {
    if (x.length == 1) {
      return new int[][] {x, {}};
    }
    int[][] a = twoDigits(to, Arrays.copyOf(x, x.length / 2));
    int[][] b = twoDigits(to, Arrays.copyOfRange(x, x.length / 2, x.length));
    int[] low = to.fresh(Math.min(x.length, MODULUS - 1));
    int[] high = to.fresh(x.length / MODULUS);
    int carry = high.length == 0 ? 0 : to.fresh(1)[0];
    for (int i = 0; i <= a[0].length; i++) {
      for (int j = i == 0 ? 1 : 0; j <= b[0].length; j++) {
        present(to, -digit(a[0], i), -digit(b[0], j), digit(low, i + j), carry);
        if (i + j > MODULUS) {
          present(to, -digit(a[0], i), -digit(b[0], j), digit(low, i + j - MODULUS));
        }
      }
    }
    for (int i = 0; i <= a[1].length && carry != 0; i++) {
      for (int j = 0; j <= b[1].length; j++) {
        if (i + j > 0) {
          present(to, -digit(a[1], i), -digit(b[1], j), digit(high, i + j));
        }
        present(to, -digit(a[1], i), -digit(b[1], j), -carry, digit(high, i + j + 1));
      }
    }
    return new int[][] {low, high};
  }

  /** A literal for "at most k of the inputs from i on". The terminals are variables with units. */
  private int diagram(Encoder to, int[] x, int i, int k, Map<List<Integer>, Integer> nodes) {
    boolean terminal = k < 0 || k >= x.length - i;
    List<Integer> key = terminal ? List.of() : List.of(i, k);
    if (!nodes.containsKey(key)) {
      int node = to.fresh(1)[0];
      nodes.put(key, node);
      if (terminal) {
        to.clause(node);
      } else {
        int high = diagram(to, x, i + 1, k - 1, nodes);
        int low = diagram(to, x, i + 1, k, nodes);
        to.clause(-node, -x[i], high);
        if (bothWays()) {
          to.clause(-node, x[i], low);
          to.clause(node, -x[i], -high);
          to.clause(node, x[i], -low);
        } else {
          to.clause(-node, low);
        }
      }
    }
    return k < 0 ? -nodes.get(key) : nodes.get(key);
  }

  /** Full and half adders take bits of one weight from a queue, and the sum is compared with k. */
  private static List<int[]> adders(Encoder to, int[] x, int k) {
    List<Integer> sum = new ArrayList<>();
    Deque<Integer> bits = new ArrayDeque<>(Arrays.stream(x).boxed().toList());
    while (!bits.isEmpty()) {
      Deque<Integer> carries = new ArrayDeque<>();
      while (bits.size() > 1) {
        int a = bits.remove();
        int b = bits.remove();
        int half = to.xor(a, b);
        if (bits.isEmpty()) {
          bits.add(half);
          carries.add(to.and(a, b));
        } else {
          int c = bits.remove();
          bits.add(to.xor(half, c));
          carries.add(to.or(to.and(a, b), to.and(half, c)));
        }
      }
      sum.add(bits.remove());
      bits = carries;
    }
    return IntStream.range(0, sum.size())
        .filter(bit -> (k >> bit & 1) == 0)
        .mapToObj(
            bit ->
                IntStream.range(bit, sum.size())
                    .filter(i -> i == bit || (k >> i & 1) == 1)
                    .map(i -> -sum.get(i))
                    .toArray())
        .toList();
  }
}
