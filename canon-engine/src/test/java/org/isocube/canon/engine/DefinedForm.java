package org.isocube.canon.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;

/** The encoding and the reductions of docs/labeler.md, as plainly as {@link DefinedTree}. */
final class DefinedForm {
  private record Component(int leastColour, int size, long[] certificate, List<Integer> sequence) {}

  private final Map<Integer, List<Integer>> blocks = new HashMap<>();
  private final int mostRounds;

  private DefinedForm(int mostRounds) {
    this.mostRounds = mostRounds;
  }

  static List<Object> of(Sample g, int mostRounds) {
    Map<Integer, BitSet> rows = new TreeMap<>();
    List<long[]> keys = encode(g, rows);
    TreeSet<long[]> distinct = new TreeSet<>(Arrays::compare);
    distinct.addAll(keys);
    ToIntFunction<Integer> colour = v -> distinct.headSet(keys.get(v)).size();
    DefinedForm form = new DefinedForm(mostRounds);
    rows.keySet().forEach(v -> form.blocks.put(v, new ArrayList<>(List.of(v))));
    List<Integer> sequence = form.sequence(rows, colour, 0);
    List<Integer> order = new ArrayList<>();
    for (List<Integer> cell : new DefinedTree(rows, colour).cells()) {
      cell.stream().sorted(Comparator.comparing(sequence::indexOf)).forEach(order::add);
    }
    return g.relabeled(order::indexOf).contents();
  }

  /**
   * Writes the simple graph, and returns for each of its vertices a key that orders the colours.
   */
  private static List<long[]> encode(Sample g, Map<Integer, BitSet> rows) {
    List<long[]> keys = new ArrayList<>();
    for (int v = 0; v < (g.directed ? 3 : 1) * g.n; v++) {
      rows.put(v, new BitSet());
      keys.add(v < g.n ? new long[] {0, g.colours[v], g.arc(v, v)} : new long[] {v / g.n});
      if (v >= g.n) {
        flip(rows, v, v % g.n);
      }
    }
    g.forEachArc(
        (v, w, colour) -> {
          int tail = g.directed ? g.n + v : v;
          int head = g.directed ? 2 * g.n + w : w;
          if (v != w && tail < head && colour == 0) {
            flip(rows, tail, head);
          } else if (v != w && tail < head) {
            rows.put(keys.size(), new BitSet());
            flip(rows, tail, keys.size());
            flip(rows, head, keys.size());
            keys.add(new long[] {3, colour});
          }
        });
    return keys;
  }

  private static void flip(Map<Integer, BitSet> rows, int v, int w) {
    rows.get(v).flip(w);
    rows.get(w).flip(v);
  }

  private List<Integer> expand(List<Integer> order) {
    return order.stream().flatMap(v -> blocks.get(v).stream()).toList();
  }

  private List<Integer> sequence(
      Map<Integer, BitSet> given, ToIntFunction<Integer> colour, int round) {
    DefinedTree root = new DefinedTree(given, colour);
    if (given.size() <= 64 || root.cells().size() == given.size() || round == mostRounds) {
      return expand(root.bestLeaf());
    }
    List<List<Integer>> cells = List.copyOf(root.cells());
    Map<Integer, BitSet> rows = thinned(given, cells);
    foldTrees(rows, cells);
    Map<Integer, Integer> colours = foldTwins(rows, cells);
    List<Map<Integer, BitSet>> parts = components(rows);
    if (parts.equals(List.of(given))) {
      return expand(root.bestLeaf());
    }
    return parts.stream()
        .map(part -> component(part, colours, round + 1))
        .sorted(
            Comparator.comparing(Component::leastColour)
                .thenComparing(Component::size)
                .thenComparing(Component::certificate, Arrays::compare))
        .flatMap(component -> component.sequence().stream())
        .toList();
  }

  private static Map<Integer, BitSet> thinned(
      Map<Integer, BitSet> given, List<List<Integer>> cells) {
    Map<Integer, BitSet> rows = new TreeMap<>();
    given.forEach((v, row) -> rows.put(v, (BitSet) row.clone()));
    given.forEach(
        (v, row) -> {
          for (List<Integer> cell : cells) {
            List<Integer> others = cell.stream().filter(w -> !w.equals(v)).toList();
            if (2 * others.stream().filter(row::get).count() > others.size()) {
              others.forEach(rows.get(v)::flip);
            }
          }
        });
    return rows;
  }

  private void fold(Map<Integer, BitSet> rows, int vertex, int owner) {
    blocks.get(owner).addAll(blocks.get(vertex));
    rows.remove(vertex).stream().forEach(w -> rows.get(w).clear(vertex));
  }

  private void foldTrees(Map<Integer, BitSet> rows, List<List<Integer>> cells) {
    Queue<List<Integer>> queue = new ArrayDeque<>();
    cells.stream().filter(cell -> rows.get(cell.get(0)).cardinality() == 1).forEach(queue::add);
    while (!queue.isEmpty()) {
      List<Integer> cell = queue.remove();
      int parent = rows.get(cell.get(0)).nextSetBit(0);
      if (parent >= 0 && !cell.contains(parent)) {
        cell.forEach(v -> fold(rows, v, rows.get(v).nextSetBit(0)));
        if (rows.get(parent).cardinality() == 1) {
          cells.stream().filter(above -> above.contains(parent)).forEach(queue::add);
        }
      }
    }
  }

  /** Returns the new colours. */
  private Map<Integer, Integer> foldTwins(Map<Integer, BitSet> rows, List<List<Integer>> cells) {
    Map<Integer, Integer> colours = new HashMap<>();
    Map<Integer, Integer> owners = new TreeMap<>();
    for (int i = 0; i < cells.size(); i++) {
      List<Integer> cell = cells.get(i).stream().filter(rows::containsKey).toList();
      for (int v : cell) {
        List<Integer> twins = cell.stream().filter(w -> twins(rows, v, w)).toList();
        int adjacent = twins.stream().anyMatch(rows.get(v)::get) ? 1 : 0;
        colours.put(v, (i << 16) + 2 * twins.size() + adjacent);
        owners.put(v, twins.get(0));
      }
    }
    owners.forEach(
        (v, owner) -> {
          if (!v.equals(owner)) {
            fold(rows, v, owner);
          }
        });
    return colours;
  }

  private static boolean twins(Map<Integer, BitSet> rows, int v, int w) {
    BitSet difference = (BitSet) rows.get(v).clone();
    difference.xor(rows.get(w));
    return difference.stream().allMatch(x -> x == v || x == w);
  }

  private static List<Map<Integer, BitSet>> components(Map<Integer, BitSet> rows) {
    List<Map<Integer, BitSet>> parts = new ArrayList<>();
    for (int start : rows.keySet()) {
      if (parts.stream().noneMatch(part -> part.containsKey(start))) {
        Map<Integer, BitSet> part = new TreeMap<>();
        for (Queue<Integer> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
          int v = queue.remove();
          if (part.put(v, rows.get(v)) == null) {
            rows.get(v).stream().forEach(queue::add);
          }
        }
        parts.add(part);
      }
    }
    return parts;
  }

  private Component component(Map<Integer, BitSet> part, Map<Integer, Integer> colours, int round) {
    List<Integer> sequence = sequence(part, colours::get, round);
    TreeSet<Long> pairs = new TreeSet<>();
    part.forEach(
        (v, row) -> {
          long place = sequence.indexOf(v);
          pairs.add((place << 32) + (1L << 31) + colours.get(v));
          row.stream()
              .map(sequence::indexOf)
              .filter(other -> other > place)
              .forEach(other -> pairs.add((place << 32) + other));
        });
    int least = part.keySet().stream().mapToInt(colours::get).min().orElseThrow();
    long[] certificate = pairs.stream().mapToLong(Long::longValue).toArray();
    return new Component(least, part.size(), certificate, sequence);
  }
}
