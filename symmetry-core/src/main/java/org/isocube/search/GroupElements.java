package org.isocube.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.isocube.canon.group.Dense;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.SetOrbit;

/**
 * All elements of a small group, sorted by the copy that they take to copy 0. The identity comes
 * first. Immutable.
 */
final class GroupElements {
  /** About where going through the elements stops being faster than labeling. */
  private static final int MAX_ORDER = 800;

  private static final int MAX_ENTRIES = 1 << 19;

  final int values;
  final int[][] onPairs;
  final int[][] onVariables;

  /** For each element, the variable that it takes to each variable. */
  final int[][] sources;

  /** How many elements there are for each copy. */
  final int cosetSize;

  GroupElements(int[][] generators, int variables, int values, SetOrbit copies) {
    this.values = values;
    List<int[]> all = new ArrayList<>();
    Set<int[]> seen = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
    all.add(Dense.identity(variables * values));
    seen.add(all.get(0));
    for (int i = 0; i < all.size(); i++) {
      for (int[] generator : generators) {
        int[] product = Dense.apply(all.get(i), generator);
        if (seen.add(product)) {
          all.add(product);
        }
      }
    }
    cosetSize = all.size() / copies.size();
    onPairs = new int[all.size()][];
    onVariables = new int[all.size()][];
    sources = new int[all.size()][];
    int[] filled = new int[copies.size()];
    for (int[] element : all) {
      int[] images = PairGraph.onVariables(element, values);
      int[] inverse = Dense.inverse(images);
      int copy = copies.image(0, inverse);
      int index = copy * cosetSize + filled[copy]++;
      onPairs[index] = element;
      onVariables[index] = images;
      sources[index] = inverse;
    }
  }

  static boolean fit(BigInteger order, int pairs) {
    return order.equals(BigInteger.ONE)
        || order.compareTo(BigInteger.valueOf(Math.min(MAX_ORDER, MAX_ENTRIES / pairs))) <= 0;
  }

  int size() {
    return onPairs.length;
  }
}
