package org.isocube.canon.engine;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;

/**
 * The connected components of a reduced graph, in the order of their least colours and then their
 * sizes. Components that agree in both are rivals, and are ordered by their certificates.
 */
final class Components {
  /** The graph after thinning, if that changed it. */
  final SimpleGraph thinned = new SimpleGraph();

  /** The component last extracted: its graph, colours, and vertices in the whole graph. */
  final SimpleGraph part = new SimpleGraph();

  int[] partColours = Room.NO_INTS;
  int[] partOrigin = Room.NO_INTS;

  private static final long COLOUR_FLAG = 1L << 31;

  private final Blocks blocks;
  private final Budget budget;
  private SimpleGraph graph = thinned;
  private int[] origin = Room.NO_INTS;
  private int[] colours = Room.NO_INTS;
  private int[] left = Room.NO_INTS;
  private int count;

  /** By vertex: its component while they are being found, then its number in the component. */
  private int[] numbers = Room.NO_INTS;

  // The vertices, component by component and by colour within each, and where each one starts.
  private int[] members = Room.NO_INTS;
  private int[] starts = new int[1];
  private int[] sorted = Room.NO_INTS;
  private final IntComparator byColourAndSize = this::compareColourAndSize;

  // For the rivals at hand: their certificates, and where those and their sequences start.
  private long[] certificates = Room.NO_LONGS;
  private int[] certificateStarts = new int[1];
  private int[] sequenceStarts = new int[1];
  private int[] ranking = Room.NO_INTS;
  private final IntComparator byCertificate = this::compareCertificates;
  private int rivals;

  Components(Blocks blocks, Budget budget) {
    this.blocks = blocks;
    this.budget = budget;
  }

  /** Folds a graph and splits the rest. Returns false if that leaves it whole. */
  boolean find(SimpleGraph graph, int[] origin, Folder folder) {
    this.graph = graph;
    this.origin = origin;
    int n = graph.vertices;
    left = Room.scratch(left, n);
    colours = Room.scratch(colours, n);
    int remaining = folder.fold(graph, origin, left, colours);
    numbers = Room.filled(numbers, n, -1);
    members = Room.scratch(members, remaining);
    starts = Room.scratch(starts, remaining + 1);
    count = 0;
    int reached = 0;
    for (int i = 0; i < remaining; i++) {
      if (numbers[left[i]] < 0) {
        reached = explore(left[i], reached, remaining);
        starts[count++] = reached;
      }
    }
    starts[count] = remaining;
    for (int i = remaining - 1; i >= 0; i--) {
      members[--starts[numbers[left[i]]]] = left[i];
    }
    sorted = Room.identity(sorted, count);
    for (int from = 0, to = 1; to <= count; to++) {
      if (to == count || colours[members[starts[to]]] != colours[members[starts[from]]]) {
        if (to - from > 1) {
          IntArrays.quickSort(sorted, from, to, byColourAndSize);
        }
        from = to;
      }
    }
    return count > 1 || remaining < n;
  }

  private int explore(int root, int from, int remaining) {
    int reached = from;
    members[reached++] = root;
    numbers[root] = count;
    for (int done = from; done < reached && reached < remaining; done++) {
      int v = members[done];
      for (int i = graph.starts[v], end = graph.starts[v + 1]; i < end; i++) {
        int w = graph.targets[i];
        if (numbers[w] < 0 && colours[w] != Folder.GONE) {
          numbers[w] = count;
          members[reached++] = w;
        }
      }
    }
    return reached;
  }

  private int compareColourAndSize(int a, int b) {
    int sign = Integer.compare(colours[members[starts[a]]], colours[members[starts[b]]]);
    return sign != 0 ? sign : Integer.compare(starts[a + 1] - starts[a], starts[b + 1] - starts[b]);
  }

  int count() {
    return count;
  }

  /** The end of the run of rivals that starts with this component. */
  int endOfRivals(int first) {
    int end = first + 1;
    while (end < count && compareColourAndSize(sorted[first], sorted[end]) == 0) {
      end++;
    }
    return end;
  }

  /** Makes a component the {@link #part}. */
  void extract(int index) {
    int from = starts[sorted[index]];
    int size = starts[sorted[index] + 1] - from;
    partColours = Room.scratch(partColours, size);
    partOrigin = Room.scratch(partOrigin, size);
    int arcs = 0;
    for (int i = 0; i < size; i++) {
      int v = members[from + i];
      numbers[v] = i;
      partOrigin[i] = origin[v];
      boolean same = i > 0 && colours[v] == colours[members[from + i - 1]];
      partColours[i] = same ? partColours[i - 1] : i;
      arcs += graph.degree(v);
    }
    budget.spend(size + (long) arcs);
    part.resize(size, arcs);
    for (int i = 0, filled = 0; i < size; i++) {
      int v = members[from + i];
      for (int j = graph.starts[v], end = graph.starts[v + 1]; j < end; j++) {
        if (colours[graph.targets[j]] != Folder.GONE) {
          part.targets[filled++] = numbers[graph.targets[j]];
        }
      }
      part.starts[i + 1] = filled;
    }
  }

  void startRivals() {
    rivals = 0;
    sequenceStarts[0] = blocks.length;
  }

  /**
   * Notes the certificate of the part, which has just been listed in canonical order: the sorted
   * pairs (vertex, later neighbour) and (vertex, colour), with vertices named by their places.
   */
  void addRival(int index) {
    int offset = sequenceStarts[rivals];
    int from = certificateStarts[rivals];
    int to = from;
    certificates = Room.keep(certificates, from + part.vertices + part.arcs() / 2);
    for (int v = 0; v < part.vertices; v++) {
      long name = (long) blocks.placeOf[partOrigin[v]] - offset;
      certificates[to++] = name << 32 | COLOUR_FLAG | colours[members[starts[sorted[index]] + v]];
      for (int i = part.starts[v]; i < part.starts[v + 1]; i++) {
        long other = (long) blocks.placeOf[partOrigin[part.targets[i]]] - offset;
        if (other > name) {
          certificates[to++] = name << 32 | other;
        }
      }
    }
    budget.spend(to - from);
    Arrays.sort(certificates, from, to);
    rivals++;
    certificateStarts = Room.keep(certificateStarts, rivals + 1);
    sequenceStarts = Room.keep(sequenceStarts, rivals + 1);
    certificateStarts[rivals] = to;
    sequenceStarts[rivals] = blocks.length;
  }

  private int compareCertificates(int a, int b) {
    int[] at = certificateStarts;
    return Arrays.compare(certificates, at[a], at[a + 1], certificates, at[b], at[b + 1]);
  }

  /** Sorts the rivals in the sequence, and records that equal ones can be exchanged. */
  void finishRivals() {
    ranking = Room.identity(ranking, rivals);
    IntArrays.quickSort(ranking, 0, rivals, byCertificate);
    int offset = sequenceStarts[0];
    left = Room.scratch(left, blocks.length - offset);
    System.arraycopy(blocks.sequence, offset, left, 0, blocks.length - offset);
    for (int i = 0, place = offset, equals = 0; i < rivals; i++) {
      int from = place;
      for (int at = sequenceStarts[ranking[i]]; at < sequenceStarts[ranking[i] + 1]; at++) {
        blocks.place(left[at - offset], place++);
      }
      equals = i > 0 && compareCertificates(ranking[i - 1], ranking[i]) == 0 ? equals + 1 : 1;
      if (equals > 1) {
        blocks.interchangeRanges(from, place, equals);
      }
    }
  }
}
