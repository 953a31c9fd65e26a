package org.isocube.proof;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenCustomHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isocube.clause.Cnf;

/**
 * One cube of a {@link DecisionTree}, as a solver gets it and as the proof takes it back.
 *
 * <p>A fresh variable, the guard, stands for the cube, and every clause that holds only there has
 * its negation. Only the cube's negation stays live, so leaves may be written in any order.
 */
final class Leaf {
  private final Derivation before;
  private final int[] cube;
  private final int guard;
  private final Cnf definition;
  private final Sorting sorting;

  /** The slices' swaps must map the cube to itself. */
  Leaf(Derivation before, int[] cube, Slices slices) {
    this.before = before;
    this.cube = cube;
    guard = before.variables() + 1;
    Cnf.Builder clauses = new Cnf.Builder();
    for (int literal : cube) {
      clauses.clause(-guard, literal);
    }
    clauses.literal(guard);
    clauses.clause(DsrWriter.negation(cube));
    definition = clauses.build(0);
    sorting = new Sorting(slices, guard, guard);
  }

  /** The formula for the solver. */
  List<Cnf> formula() {
    Stream<Cnf> own = Stream.of(Derivation.units(cube), Derivation.units(guard), sorting.clauses());
    return Stream.concat(before.live().stream(), own).toList();
  }

  /** The steps that hold whether or not the cube has a solution. */
  void begin(DsrWriter out) throws IOException {
    out.freshAbove(before.variables());
    out.addAll(definition);
    sorting.write(out);
  }

  /** Derives the cube's negation from a refutation of {@link #formula}. */
  void write(DratReader refutation, DsrWriter out) throws IOException {
    begin(out);
    Object2IntMap<int[]> lemmas = copy(refutation, out);
    out.add(-guard);
    out.add(DsrWriter.negation(cube));
    for (Object2IntMap.Entry<int[]> lemma : lemmas.object2IntEntrySet()) {
      for (int i = 0; i < lemma.getIntValue(); i++) {
        out.delete(lemma.getKey());
      }
    }
    out.deleteAll(sorting.clauses());
    out.deleteAll(definition);
  }

  /** Returns the lemmas that are still live, sorted, and how many copies each has. */
  private Object2IntMap<int[]> copy(DratReader refutation, DsrWriter out) throws IOException {
    Object2IntMap<int[]> live = new Object2IntLinkedOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
    for (int[] step = refutation.next(); step != null; step = refutation.next()) {
      int[] lemma = guarded(step);
      int[] key = lemma.clone();
      Arrays.sort(key);
      if (lemma.length < 2 || Arrays.binarySearch(key, guard) >= 0) {
        continue;
      }
      if (!refutation.isDeletion()) {
        out.add(lemma);
        live.mergeInt(key, 1, Integer::sum);
      } else if (lemma.length > 2 && live.containsKey(key)) {
        // Other cubes need the formula's clauses, and a solver relies on the units that it deletes.
        out.delete(lemma);
        if (live.mergeInt(key, -1, Integer::sum) == 0) {
          live.removeInt(key);
        }
      }
    }
    return live;
  }

  private int[] guarded(int[] clause) {
    return IntStream.concat(Arrays.stream(clause).filter(l -> l != -guard), IntStream.of(-guard))
        .toArray();
  }
}
