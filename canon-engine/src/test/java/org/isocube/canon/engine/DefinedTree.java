package org.isocube.canon.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * The search trees of docs/labeler.md, written down as plainly as possible: no automorphisms, no
 * early stops, and no code of the labeler.
 */
final class DefinedTree {
  /** The tree is too large to be walked in full. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final int MOST_NODES = 1500;

  /** The neighbours of each vertex. */
  private final Map<Integer, BitSet> rows;

  private final int vertices;
  private final boolean small;
  private TreeMap<Integer, List<Integer>> cells = new TreeMap<>();
  private final List<Integer> pending = new ArrayList<>();
  private final List<Long> trace = new ArrayList<>();
  private final List<int[]> targets = new ArrayList<>();

  /** The root. */
  DefinedTree(Map<Integer, BitSet> rows, ToIntFunction<Integer> colour) {
    this.rows = rows;
    vertices = rows.size();
    small = vertices <= 64;
    cells.put(0, new ArrayList<>(rows.keySet()));
    split(0, colour);
    if (small) {
      pending.addAll(cells.keySet());
    } else {
      List.copyOf(cells.keySet()).forEach(cell -> split(cell, v -> rows.get(v).cardinality()));
      pending.addAll(cells.keySet());
      pending.remove(firstLargest(cells.keySet()));
    }
    refine();
    trace.clear();
  }

  /** A child, with only its own part of the trace. */
  private DefinedTree(DefinedTree parent, int target, int vertex) {
    rows = parent.rows;
    vertices = parent.vertices;
    small = parent.small;
    cells = new TreeMap<>(parent.cells);
    int end = target + size(target);
    targets.addAll(parent.targets);
    targets.add(new int[] {target, end});
    split(target, v -> v == vertex ? 1 : 0);
    pending.add(end - 1);
    trace.add(small ? target : end - 1L);
    refine();
    trace.add(Long.MIN_VALUE + cells.size());
  }

  Collection<List<Integer>> cells() {
    return cells.values();
  }

  /** The vertices cell by cell. */
  List<Integer> order() {
    return cells.values().stream().flatMap(List::stream).toList();
  }

  private int size(int cell) {
    return cells.get(cell).size();
  }

  private Integer firstLargest(Collection<Integer> among) {
    return among.stream().min(Comparator.comparing(cell -> -size(cell))).orElse(0);
  }

  private List<Integer> split(int cell, ToIntFunction<Integer> key) {
    List<Integer> fragments = new ArrayList<>();
    int at = cell;
    for (List<Integer> fragment :
        cells.get(cell).stream()
            .collect(Collectors.groupingBy(key::applyAsInt, TreeMap::new, Collectors.toList()))
            .values()) {
      cells.put(at, fragment);
      fragments.add(at);
      at += fragment.size();
    }
    return fragments;
  }

  private List<Integer> splitAndQueue(int cell, ToIntFunction<Integer> key) {
    List<Integer> fragments = size(cell) == 1 ? List.of(cell) : split(cell, key);
    Integer spared = pending.contains(cell) ? Integer.valueOf(cell) : firstLargest(fragments);
    fragments.stream().filter(f -> !f.equals(spared)).forEach(pending::add);
    return fragments;
  }

  private void refine() {
    while (!pending.isEmpty() && cells.size() < vertices) {
      int splitter = small ? takeFirst() : takeFromStack();
      int[] counts = new int[rows.keySet().stream().max(Integer::compare).orElseThrow() + 1];
      cells.get(splitter).forEach(v -> rows.get(v).stream().forEach(w -> counts[w]++));
      if (small) {
        splitByDigits(splitter, counts);
      } else {
        splitByCounts(size(splitter) == 1, counts);
      }
    }
  }

  private int takeFirst() {
    pending.sort(Comparator.comparing(cell -> (size(cell) == 1 ? 0 : vertices) + cell));
    return pending.remove(0);
  }

  private int takeFromStack() {
    int top = pending.size() - 1;
    int chosen = top;
    for (int i = top; i >= Math.max(0, top - 7); i--) {
      chosen = size(pending.get(i)) < size(pending.get(chosen)) ? i : chosen;
    }
    int cell = pending.set(chosen, pending.get(top));
    pending.remove(top);
    return cell;
  }

  private void splitByDigits(int splitter, int[] counts) {
    for (int d = 31 - Integer.numberOfLeadingZeros(size(splitter)); d >= 0; d--) {
      int digit = d;
      for (int cell : List.copyOf(cells.keySet())) {
        if (splitAndQueue(cell, v -> (counts[v] >> digit) & 1).size() > 1) {
          trace.add((((digit + 1L) * 64 + splitter) * 64 + cell) * 64 + size(cell));
        }
      }
    }
  }

  private void splitByCounts(boolean single, int[] counts) {
    long all = 0;
    long unsplit = 0;
    int splits = 0;
    for (int cell : List.copyOf(cells.keySet())) {
      int first = counts[cells.get(cell).get(0)];
      all += mix(cell) * cells.get(cell).stream().mapToInt(v -> counts[v]).sum();
      List<Integer> fragments = splitAndQueue(cell, v -> counts[v]);
      long hash = cell;
      for (int f : fragments) {
        hash = mix(hash + ((long) counts[cells.get(f).get(0)] << 32) + size(f));
      }
      if (fragments.size() == 1) {
        unsplit += mix(cell) * first;
      } else if (single) {
        splits++;
      } else {
        trace.add(entry(fragments.size(), hash));
      }
    }
    trace.add(single ? entry(splits, all) : entry(1, unsplit));
  }

  private static long mix(long value) {
    long x = (value + 1) * 0x9E3779B97F4A7C15L;
    return (x ^ (x >>> 32)) * 0xD6E8FEB86659FD93L;
  }

  private static long entry(int number, long hash) {
    return ((long) Math.min(number, 32767) << 48) + (hash >>> 16);
  }

  private int target() {
    for (int i = small ? -1 : targets.size() - 1; i >= 0; i--) {
      int cell = firstLargest(cells.subMap(targets.get(i)[0], targets.get(i)[1]).keySet());
      if (size(cell) > 1) {
        return cell;
      }
    }
    return firstLargest(cells.keySet());
  }

  /** The vertices in the order of a best leaf. */
  List<Integer> bestLeaf() {
    Comparator<DefinedTree> byTrace = Comparator.comparing(DefinedTree::entries, Arrays::compare);
    List<DefinedTree> level = List.of(this);
    for (int nodes = 0; level.get(0).cells.size() < vertices; ) {
      List<DefinedTree> children = new ArrayList<>();
      nodes += level.size() * level.get(0).size(level.get(0).target());
      if (nodes > MOST_NODES) {
        throw new TooLarge();
      }
      for (DefinedTree node : level) {
        int target = node.target();
        node.cells.get(target).forEach(v -> children.add(new DefinedTree(node, target, v)));
      }
      DefinedTree best = children.stream().max(byTrace).orElseThrow();
      level = children.stream().filter(node -> byTrace.compare(node, best) == 0).toList();
    }
    return level.stream()
        .map(leaf -> Map.entry(leaf.matrix(), leaf.order()))
        .max(Map.Entry.comparingByKey())
        .orElseThrow()
        .getValue();
  }

  private long[] entries() {
    return trace.stream().mapToLong(Long::longValue).toArray();
  }

  /** Row by row; in a small graph each row from its last column, in a large one from its first. */
  private String matrix() {
    List<Integer> order = order();
    StringBuilder text = new StringBuilder();
    for (int v : order) {
      BitSet row = rows.get(v);
      for (int i = 0; i < vertices; i++) {
        text.append(row.get(order.get(small ? vertices - 1 - i : i)) ? '1' : '0');
      }
    }
    return text.toString();
  }
}
