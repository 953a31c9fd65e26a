package org.isocube.canon.engine.refine;

import java.util.Arrays;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Scratch;

/**
 * Refines a partition to the coarsest equitable one, by counting each vertex's neighbours in a
 * splitter cell. The largest fragment of a split is not used as a splitter (Hopcroft), which gives
 * O(m log n) time. The order of splitters, fragments and trace entries is part of the canonical
 * form.
 */
public final class Refiner {
  /** A trace entry is a number of fragments or of splits, capped, above this many bits of hash. */
  private static final int HASH_BITS = 48;

  private static final int MOST_FRAGMENTS = (1 << 15) - 1;

  /** With at least n / SCAN_RATIO edges at a splitter, scanning all cells beats listing them. */
  private static final int SCAN_RATIO = 2;

  private final Partition partition;
  private final Trace trace;
  private final Budget budget;
  private final Splitters splitters;
  private final DistinctSorter sorter = new DistinctSorter();
  private SimpleGraph graph = new SimpleGraph();

  // All zero between refinements: by vertex, by cell, and by count.
  private int[] counts = Scratch.NO_INTS;
  private int[] hits = Scratch.NO_INTS;
  private int[] histogram = Scratch.NO_INTS;

  private int[] touchedCells = Scratch.NO_INTS;
  private int[] buffer = Scratch.NO_INTS;

  /** Sums up the cells that the current splitter meets and does not split. */
  private long unsplit;

  public Refiner(Partition partition, Trace trace, Budget budget) {
    this.partition = partition;
    this.trace = trace;
    this.budget = budget;
    splitters = new Splitters(partition);
  }

  /** Makes the partition the equitable one of a coloured graph. */
  public void start(SimpleGraph graph, int[] colours) {
    this.graph = graph;
    int n = graph.vertices;
    budget.spend(n);
    partition.reset(n, colours);
    // Without edges nothing splits, and millions of vertices should not cost the room for it.
    int room = graph.arcs() == 0 ? 0 : n;
    splitters.reset(Math.max(room, partition.cells));
    touchedCells = Scratch.ints(touchedCells, room);
    buffer = Scratch.ints(buffer, room + 1);

    hits = Scratch.filled(hits, room, 0);
    counts = Scratch.ints(counts, n);
    int largestDegree = 0;
    for (int v = 0; v < n; v++) {
      counts[v] = graph.degree(v);
      largestDegree = Math.max(largestDegree, counts[v]);
    }
    histogram = Scratch.filled(histogram, largestDegree + 1, 0);

    trace.begin(Trace.Mode.DIGEST, 0);
    splitEveryCell();
    splitters.clear();
    splitters.pushFragments(0, n);
    refine();
    assert partition.consistent();
  }

  /** Cuts a vertex off the end of its cell and refines. False if the trace stopped that. */
  public boolean individualise(int vertex) {
    int cell = partition.cellOf[vertex];
    int last = cell + partition.sizeOf[cell] - 1;
    partition.moveTo(vertex, last);
    partition.cut(cell, last);
    if (!trace.add(last)) {
      return false;
    }
    splitters.push(last);
    return refine();
  }

  /** How many cells any one vertex of a cell splits at once. The partition must be equitable. */
  public int cellsSplitBy(int cell) {
    int vertex = partition.vertexAt[cell];
    budget.spend(graph.degree(vertex));
    for (int i = graph.starts[vertex]; i < graph.starts[vertex + 1]; i++) {
      hits[partition.cellOf[graph.targets[i]]]++;
    }
    int split = 0;
    for (int i = graph.starts[vertex]; i < graph.starts[vertex + 1]; i++) {
      int other = partition.cellOf[graph.targets[i]];
      split += hits[other] > 0 && hits[other] < partition.sizeOf[other] ? 1 : 0;
      hits[other] = 0;
    }
    return split;
  }

  private boolean refine() {
    boolean going = true;
    while (going && !splitters.isEmpty() && !partition.discrete()) {
      int splitter = splitters.pop();
      int size = partition.sizeOf[splitter];
      int first = partition.vertexAt[splitter];
      long edges = (long) size * graph.degree(first);
      budget.spend(edges + size);
      unsplit = 0;
      if (size == 1) {
        going = splitByVertex(first);
      } else if (edges * SCAN_RATIO >= graph.vertices) {
        countAll(splitter, splitter + size);
        going = splitEveryCell() && trace.add(entry(1, unsplit));
      } else {
        going =
            splitTouched(countAndList(splitter, splitter + size)) && trace.add(entry(1, unsplit));
      }
    }
    splitters.clear();
    return going;
  }

  private static long entry(int fragments, long hash) {
    return (long) Math.min(fragments, MOST_FRAGMENTS) << HASH_BITS | hash >>> (64 - HASH_BITS);
  }

  private static long withFragment(long hash, int count, int size) {
    return Mixer.mix(hash + ((long) count << 32 | size));
  }

  /** Makes one trace entry, which puts first how many cells split. */
  private boolean splitByVertex(int vertex) {
    int[] targets = graph.targets;
    int[] cellOf = partition.cellOf;
    int[] sizeOf = partition.sizeOf;
    int touched = 0;
    long hash = 0;
    for (int i = graph.starts[vertex], end = graph.starts[vertex + 1]; i < end; i++) {
      int cell = cellOf[targets[i]];
      hash += Mixer.mix(cell);
      if (sizeOf[cell] > 1) {
        touched = hit(targets[i], cell, touched);
      }
    }
    int splitting = 0;
    for (int i = 0; i < touched; i++) {
      int cell = touchedCells[i];
      if (hits[cell] == sizeOf[cell]) {
        hits[cell] = 0;
      } else {
        touchedCells[splitting++] = cell;
      }
    }
    boolean going = trace.add(entry(splitting, hash));
    if (going) {
      sorter.sort(touchedCells, splitting, graph.vertices);
    }
    for (int i = 0; i < splitting; i++) {
      int cell = touchedCells[i];
      if (going) {
        cutInTwo(cell, hits[cell]);
      }
      hits[cell] = 0;
    }
    return going;
  }

  /** Gathers the vertices that a splitter meets at the end of their cell. */
  private int hit(int vertex, int cell, int touched) {
    int hit = ++hits[cell];
    partition.moveTo(vertex, cell + partition.sizeOf[cell] - hit);
    touchedCells[touched] = cell;
    return hit == 1 ? touched + 1 : touched;
  }

  private void countAll(int from, int to) {
    int[] targets = graph.targets;
    int[] count = counts;
    for (int at = from; at < to; at++) {
      int v = partition.vertexAt[at];
      for (int i = graph.starts[v], end = graph.starts[v + 1]; i < end; i++) {
        count[targets[i]]++;
      }
    }
  }

  /** Also lists the neighbours in the buffer, and returns their number. */
  private int countAndList(int from, int to) {
    int[] targets = graph.targets;
    int[] count = counts;
    int[] list = buffer;
    int listed = 0;
    for (int at = from; at < to; at++) {
      int v = partition.vertexAt[at];
      for (int i = graph.starts[v], end = graph.starts[v + 1]; i < end; i++) {
        int w = targets[i];
        list[listed] = w;
        listed += (count[w]++ - 1) >>> 31;
      }
    }
    return listed;
  }

  private boolean splitEveryCell() {
    int n = graph.vertices;
    boolean going = true;
    for (int cell = 0; going && cell < n; ) {
      int size = partition.sizeOf[cell];
      if (size == 1) {
        unsplit += Mixer.mix(cell) * counts[partition.vertexAt[cell]];
      } else {
        going = split(cell, size);
      }
      cell += size;
    }
    Arrays.fill(counts, 0, n, 0);
    return going;
  }

  private boolean splitTouched(int listed) {
    int[] cellOf = partition.cellOf;
    int[] sizeOf = partition.sizeOf;
    int touched = 0;
    for (int i = 0; i < listed; i++) {
      int w = buffer[i];
      int cell = cellOf[w];
      if (sizeOf[cell] == 1) {
        unsplit += Mixer.mix(cell) * counts[w];
        counts[w] = 0;
      } else {
        touched = hit(w, cell, touched);
      }
    }
    sorter.sort(touchedCells, touched, graph.vertices);
    boolean going = true;
    for (int i = 0; i < touched; i++) {
      int cell = touchedCells[i];
      int end = cell + sizeOf[cell];
      int hit = hits[cell];
      hits[cell] = 0;
      going = going && split(cell, hit);
      for (int at = end - hit; at < end; at++) {
        counts[partition.vertexAt[at]] = 0;
      }
    }
    return going;
  }

  /** Splits a cell by ascending count. Only its last {@code hit} vertices can have one above 0. */
  private boolean split(int cell, int hit) {
    int[] vertexAt = partition.vertexAt;
    int size = partition.sizeOf[cell];
    int end = cell + size;
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int at = end - hit; at < end; at++) {
      least = Math.min(least, counts[vertexAt[at]]);
      most = Math.max(most, counts[vertexAt[at]]);
    }
    if (least < most) {
      return splitInMany(cell, hit, least, most);
    }
    if (hit < size) {
      return splitInTwo(cell, hit, most);
    }
    unsplit += Mixer.mix(cell) * most;
    return true;
  }

  private boolean splitInTwo(int cell, int hit, int count) {
    int missed = partition.sizeOf[cell] - hit;
    if (!trace.add(entry(2, withFragment(withFragment(cell, 0, missed), count, hit)))) {
      return false;
    }
    cutInTwo(cell, hit);
    return true;
  }

  private void cutInTwo(int cell, int hit) {
    int missed = partition.sizeOf[cell] - hit;
    partition.cut(cell, cell + missed);
    splitters.pushOneOf(cell, cell + missed);
  }

  /** A counting sort, whose range is at most the number of edges that were counted. */
  private boolean splitInMany(int cell, int hit, int least, int most) {
    int[] vertexAt = partition.vertexAt;
    int end = cell + partition.sizeOf[cell];
    int from = end - hit;
    for (int at = from; at < end; at++) {
      histogram[counts[vertexAt[at]]]++;
    }
    int fragments = from > cell ? 1 : 0;
    long hash = from > cell ? withFragment(cell, 0, from - cell) : cell;
    for (int count = least, at = from; count <= most; count++) {
      int size = histogram[count];
      if (size > 0) {
        fragments++;
        hash = withFragment(hash, count, size);
      }
      at += size;
      histogram[count] = at;
    }
    boolean going = trace.add(entry(fragments, hash));
    if (going) {
      System.arraycopy(vertexAt, from, buffer, 0, hit);
      for (int i = hit - 1; i >= 0; i--) {
        int v = buffer[i];
        int at = --histogram[counts[v]];
        vertexAt[at] = v;
        partition.positionOf[v] = at;
      }
      for (int count = most, last = end; count >= least; count--) {
        if (histogram[count] < last && histogram[count] > cell) {
          last = histogram[count];
          partition.cut(cell, last);
        }
      }
      splitters.pushFragments(cell, end);
    }
    Arrays.fill(histogram, least, most + 1, 0);
    return going;
  }
}
