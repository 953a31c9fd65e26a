package org.isocube.canon.engine.reduce;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.isocube.canon.engine.refine.SimpleGraph;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Scratch;

/**
 * The connected components of a reduced graph, in the order of their least colours and then their
 * sizes. Components that agree in both are tied, and are ordered by their certificates.
 */
final class Components {
  /** The graph after thinning, if that changed it. */
  final SimpleGraph thinned = new SimpleGraph();

  /** The component last extracted: its graph, colours, and vertices in the whole graph. */
  final SimpleGraph part = new SimpleGraph();

  int[] partColours = Scratch.NO_INTS;
  int[] partOrigin = Scratch.NO_INTS;

  private static final long COLOUR_FLAG = 1L << 31;

  private final Bundles bundles;
  private final Budget budget;
  private SimpleGraph graph = thinned;
  private int[] origin = Scratch.NO_INTS;
  private int[] colours = Scratch.NO_INTS;
  private int[] left = Scratch.NO_INTS;
  private int count;

  /** By vertex: its component while they are being found, then its number in the component. */
  private int[] numbers = Scratch.NO_INTS;

  // The vertices, component by component and by colour within each, and where each one starts.
  private int[] members = Scratch.NO_INTS;
  private int[] starts = new int[1];
  private int[] sorted = Scratch.NO_INTS;
  private final IntComparator byColourAndSize = this::compareColourAndSize;

  // For the tied components at hand: their certificates, and where those and their sequences start.
  private long[] certificates = Scratch.NO_LONGS;
  private int[] certificateStarts = new int[1];
  private int[] sequenceStarts = new int[1];
  private int[] ranking = Scratch.NO_INTS;
  private final IntComparator byCertificate = this::compareCertificates;
  private int tied;

  Components(Bundles bundles, Budget budget) {
    this.bundles = bundles;
    this.budget = budget;
  }

  /** Folds a graph and splits the rest. Returns false if that leaves it whole. */
  boolean find(SimpleGraph graph, int[] origin, Folder folder) {
    this.graph = graph;
    this.origin = origin;
    int n = graph.vertices;
    left = Scratch.ints(left, n);
    colours = Scratch.ints(colours, n);
    int remaining = folder.fold(graph, origin, left, colours);
    numbers = Scratch.filled(numbers, n, -1);
    members = Scratch.ints(members, remaining);
    starts = Scratch.ints(starts, remaining + 1);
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
    sorted = Scratch.identity(sorted, count);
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

  /** The end of the run of tied components that starts with this component. */
  int endOfTies(int first) {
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
    partColours = Scratch.ints(partColours, size);
    partOrigin = Scratch.ints(partOrigin, size);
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

  void startTies() {
    tied = 0;
    sequenceStarts[0] = bundles.length;
  }

  /**
   * Notes the certificate of the part, which has just been listed in canonical order: the sorted
   * pairs (vertex, later neighbour) and (vertex, colour), with vertices named by their places.
   */
  void addTie(int index) {
    int offset = sequenceStarts[tied];
    int from = certificateStarts[tied];
    int to = from;
    certificates = Scratch.keep(certificates, from + part.vertices + part.arcs() / 2);
    for (int v = 0; v < part.vertices; v++) {
      long name = (long) bundles.placeOf[partOrigin[v]] - offset;
      certificates[to++] = name << 32 | COLOUR_FLAG | colours[members[starts[sorted[index]] + v]];
      for (int i = part.starts[v]; i < part.starts[v + 1]; i++) {
        long other = (long) bundles.placeOf[partOrigin[part.targets[i]]] - offset;
        if (other > name) {
          certificates[to++] = name << 32 | other;
        }
      }
    }
    budget.spend(to - from);
    Arrays.sort(certificates, from, to);
    tied++;
    certificateStarts = Scratch.keep(certificateStarts, tied + 1);
    sequenceStarts = Scratch.keep(sequenceStarts, tied + 1);
    certificateStarts[tied] = to;
    sequenceStarts[tied] = bundles.length;
  }

  private int compareCertificates(int a, int b) {
    int[] at = certificateStarts;
    return Arrays.compare(certificates, at[a], at[a + 1], certificates, at[b], at[b + 1]);
  }

  /** Sorts the tied components in the sequence, and records that equal ones can be exchanged. */
  void finishTies() {
    ranking = Scratch.identity(ranking, tied);
    IntArrays.quickSort(ranking, 0, tied, byCertificate);
    int offset = sequenceStarts[0];
    left = Scratch.ints(left, bundles.length - offset);
    System.arraycopy(bundles.sequence, offset, left, 0, bundles.length - offset);
    for (int i = 0, place = offset, equals = 0; i < tied; i++) {
      int from = place;
      for (int at = sequenceStarts[ranking[i]]; at < sequenceStarts[ranking[i] + 1]; at++) {
        bundles.place(left[at - offset], place++);
      }
      equals = i > 0 && compareCertificates(ranking[i - 1], ranking[i]) == 0 ? equals + 1 : 1;
      if (equals > 1) {
        bundles.interchangeRanges(from, place, equals);
      }
    }
  }
}
