package org.isocube.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.isocube.symmetry.PairLabeler;
import org.isocube.symmetry.SmallGraph;
import org.isocube.symmetry.Symmetry;

/**
 * Prefixes of one length that may have few classes. A large group on the prefix is a poor guide: a
 * row and a column of a 6 by 5 matrix have 60 classes under 2,880 elements, two rows 34 under 240.
 */
public final class PrefixCandidates {
  private static final int MOST = 20;
  private static final int LONG_ORBITS = 4;

  /** No further candidate is begun, nor one finished, after this many labeler steps. */
  private static final long BUDGET = 400_000_000;

  private final PairLabeler labeler;
  private final boolean[] useful;
  private final int length;

  private PrefixCandidates(Symmetry symmetry, int length) {
    this.length = length;
    labeler = new PairLabeler(SmallGraph.of(symmetry.graph(), false).graph());
    useful = PrefixChoice.occurring(symmetry.problem());
  }

  /** Each starts with the given variables. The first is that of {@link PrefixChoice#extend}. */
  public static List<int[]> of(Symmetry symmetry, int[] given, int length) {
    List<int[]> found = new ArrayList<>();
    found.add(PrefixChoice.extend(symmetry, given, length));
    if (length > given.length && length < symmetry.graph().variables()) {
      PrefixCandidates candidates = new PrefixCandidates(symmetry, length);
      candidates.byNumber(new IntArrayList(given), found);
      candidates.byShortOrbits(new IntArrayList(given), found);
    }
    return found;
  }

  /** The authors' tool starts in a long orbit, so each of the longest is tried. */
  private void byNumber(IntArrayList given, List<int[]> found) {
    if (!given.isEmpty()) {
      stayInOrbit(given.subList(0, given.size() - 1), given.topInt(), found);
    }
    List<int[]> orbits = orbits(given);
    for (int i = 1; i <= Math.min(LONG_ORBITS, orbits.size()); i++) {
      stayInOrbit(given, orbits.get(orbits.size() - i)[0], found);
    }
  }

  /**
   * Goes on as that tool does: with the least variable in the orbit that the last one came from, or
   * in the longest orbit once that is used up.
   */
  private void stayInOrbit(IntList start, int first, List<int[]> found) {
    IntArrayList prefix = new IntArrayList(start);
    int next = first;
    while (prefix.size() + 1 < length && labeler.steps() < BUDGET / 2) {
      int last = next;
      OptionalInt mate =
          orbits(prefix).stream()
              .filter(orbit -> Arrays.binarySearch(orbit, last) >= 0)
              .flatMapToInt(IntStream::of)
              .filter(variable -> variable != last)
              .findFirst();
      prefix.add(last);
      next = mate.orElseGet(() -> orbits(prefix).stream().reduce((a, b) -> b).orElseThrow()[0]);
    }
    prefix.add(next);
    keep(prefix, found);
  }

  /** Completes rows and stars. At each turn the second shortest orbit is left for another try. */
  private void byShortOrbits(IntArrayList given, List<int[]> found) {
    Deque<IntArrayList> starts = new ArrayDeque<>(List.of(given));
    while (!starts.isEmpty() && found.size() < MOST && labeler.steps() < BUDGET) {
      IntArrayList prefix = starts.remove();
      while (prefix.size() < length && labeler.steps() < BUDGET) {
        List<int[]> orbits = orbits(prefix);
        if (orbits.size() > 1 && starts.size() < MOST) {
          starts.add(with(prefix, orbits.get(1)));
        }
        prefix = with(prefix, orbits.get(0));
      }
      keep(prefix, found);
    }
  }

  /** The prefix and the whole orbit, or its first variable if there is no room. */
  private IntArrayList with(IntArrayList prefix, int[] orbit) {
    IntArrayList longer = new IntArrayList(prefix);
    longer.addElements(
        longer.size(), orbit, 0, prefix.size() + orbit.length <= length ? orbit.length : 1);
    return longer;
  }

  private void keep(IntArrayList prefix, List<int[]> found) {
    if (prefix.size() == length) {
      found.add(prefix.toIntArray());
    }
  }

  /** The stabiliser's orbits outside the prefix, shortest first, and in clauses while any are. */
  private List<int[]> orbits(IntArrayList prefix) {
    int[] least = labeler.markVariables(prefix.toIntArray()).findAutomorphisms().variableOrbits();
    IntArrayList[] members = new IntArrayList[least.length];
    for (int variable = 0; variable < least.length; variable++) {
      members[variable] =
          least[variable] == variable ? new IntArrayList() : members[least[variable]];
      members[variable].add(variable);
    }
    prefix.forEach(variable -> members[variable].clear());
    List<int[]> all =
        IntStream.range(0, least.length)
            .filter(variable -> least[variable] == variable && !members[variable].isEmpty())
            .mapToObj(variable -> members[variable].toIntArray())
            .sorted(Comparator.comparingInt(orbit -> orbit.length))
            .toList();
    List<int[]> inClauses = all.stream().filter(orbit -> useful[orbit[0]]).toList();
    return inClauses.isEmpty() ? all : inClauses;
  }
}
