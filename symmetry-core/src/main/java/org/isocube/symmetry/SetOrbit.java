package org.isocube.symmetry;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.SchreierTree;
import org.jspecify.annotations.Nullable;

/**
 * The orbit of a set of points under some permutations, with its Schreier tree. Set 0 is the given
 * one. Sets are found by a sum of hashes. That is exact for the members of the orbit, since an
 * orbit in which two sums agree is built again with other hashes. Immutable once built.
 */
public final class SetOrbit {
  private final long salt;
  private final List<int[]> sets = new ArrayList<>();
  private final SchreierTree tree = new SchreierTree(0);
  private final Long2IntOpenHashMap indices = new Long2IntOpenHashMap();
  private boolean collided;

  private SetOrbit(long salt) {
    this.salt = salt;
    indices.defaultReturnValue(-1);
  }

  /** The whole orbit. */
  public static SetOrbit of(int[] set, int[][] generators) {
    return Objects.requireNonNull(of(set, generators, Integer.MAX_VALUE));
  }

  /** The orbit, or null if it has more than {@code limit} sets. */
  public static @Nullable SetOrbit of(int[] set, int[][] generators, int limit) {
    for (long salt = 1; ; salt++) {
      SetOrbit orbit = new SetOrbit(salt << 32);
      orbit.close(set, generators, limit);
      if (!orbit.collided) {
        return orbit.size() <= limit ? orbit : null;
      }
    }
  }

  private void close(int[] first, int[][] generators, int limit) {
    add(first, hash(first, salt), -1, -1);
    int[] marks = new int[generators.length == 0 ? 0 : generators[0].length];
    int stamp = 0;
    for (int i = 0; i < size() && size() <= limit && !collided; i++) {
      int[] set = sets.get(i);
      for (int g = 0; g < generators.length; g++) {
        long key = key(set, generators[g]);
        int known = indices.get(key);
        if (known < 0) {
          add(Dense.apply(set, generators[g]), key, i, g);
          continue;
        }
        stamp++;
        for (int point : sets.get(known)) {
          marks[point] = stamp;
        }
        for (int point : set) {
          collided |= marks[generators[g][point]] != stamp;
        }
      }
    }
  }

  private void add(int[] set, long key, int parent, int generator) {
    indices.put(key, sets.size());
    tree.add(parent, generator, sets.size());
    sets.add(set);
  }

  /** A hash of some numbers that ignores their order. */
  public static long hash(int[] numbers, long salt) {
    long hash = 0;
    for (int number : numbers) {
      hash += HashCommon.murmurHash3(salt + number);
    }
    return hash;
  }

  /** The {@link #hash} of a set's image, which the search needs without making that. */
  private long key(int[] set, int[] permutation) {
    long key = 0;
    for (int point : set) {
      key += HashCommon.murmurHash3(salt + permutation[point]);
    }
    return key;
  }

  public int size() {
    return sets.size();
  }

  /** The images of the first set's points, in their order. Shared: do not change it. */
  public int[] set(int index) {
    return sets.get(index);
  }

  /** Where an element of the group takes a set. */
  public int image(int index, int[] permutation) {
    int[] set = sets.get(index);
    for (int point : set) {
      if (permutation[point] != point) {
        return indices.get(key(set, permutation));
      }
    }
    return index;
  }

  /** What an element of the group does to all the sets. */
  public int[] action(int[] permutation) {
    int[] images = new int[size()];
    for (int i = 0; i < images.length; i++) {
      images[i] = image(i, permutation);
    }
    return images;
  }

  /** The tree on the numbers of the sets, in which a parent comes first. Do not change it. */
  public SchreierTree tree() {
    return tree;
  }
}
