package org.isocube.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * Test T2: of each orbit of Aut(S) on the extensions of S, only the first that is asked for passes.
 * The answers depend on the group, not on its generators. For one thread and one level.
 */
final class ExtensionOrbits {
  /** Up to 2 to this many extensions are marked in a bit set, and more in a hash set. */
  private static final int MAX_DENSE_BITS = 22;

  final Stabiliser stabiliser = new Stabiliser();

  /** Only codes that are sorted by these may be asked for. */
  final Twins twins;

  private final BlockImages images;
  private final int codeBits;
  private final long[] dense;
  private final LongOpenHashSet sparse = new LongOpenHashSet();
  private final LongArrayList claimed = new LongArrayList();
  private final IntArrayList imageQueue = new IntArrayList();
  private final boolean[] imageReached;

  ExtensionOrbits(BlockImages images, int values) {
    this.images = images;
    twins = new Twins(images, values);
    codeBits = images.length * images.valueBits;
    long extensions = (long) images.size() << codeBits;
    dense = new long[extensions <= 1 << MAX_DENSE_BITS ? (int) (extensions >> 6) + 1 : 0];
    imageReached = new boolean[images.size()];
  }

  /** Forgets the last node's orbits. */
  void clear() {
    if (dense.length == 0) {
      sparse.clear();
      sparse.trim();
    }
    for (int i = 0; i < claimed.size() && dense.length > 0; i++) {
      dense[(int) (claimed.getLong(i) >> 6)] = 0;
    }
    claimed.clear();
    Arrays.fill(imageReached, false);
  }

  /**
   * The length of an image's orbit, or 0 if it is not the first of that orbit. Every extension has
   * its like on a first image.
   */
  int claimImage(int image) {
    if (imageReached[image]) {
      return 0;
    }
    imageReached[image] = true;
    imageQueue.clear();
    imageQueue.add(image);
    for (int i = 0; i < (stabiliser.closed ? 1 : imageQueue.size()); i++) {
      for (int g = 0; g < stabiliser.count; g++) {
        int target = target(imageQueue.getInt(i), g);
        if (!imageReached[target]) {
          imageReached[target] = true;
          imageQueue.add(target);
        }
      }
    }
    return imageQueue.size();
  }

  /** The sorted extensions in an extension's orbit, or 0 if that orbit has been claimed. */
  int claim(int image, long code) {
    int first = claimed.size();
    if (!mark((long) image << codeBits | code)) {
      return 0;
    }
    for (int i = first; i < (stabiliser.closed ? first + 1 : claimed.size()); i++) {
      int from = (int) (claimed.getLong(i) >>> codeBits);
      long values = claimed.getLong(i) & ((1L << codeBits) - 1);
      for (int g = 0; g < stabiliser.count; g++) {
        int to = target(from, g);
        long moved = images.apply(from, values, stabiliser.onPairs[g], to);
        mark((long) to << codeBits | twins.sorted(moved));
      }
    }
    return claimed.size() - first;
  }

  private int target(int image, int element) {
    return imageReached.length == 1
        ? 0
        : images.orbit.image(image, stabiliser.onVariables[element]);
  }

  private boolean mark(long extension) {
    if (dense.length == 0) {
      if (!sparse.add(extension)) {
        return false;
      }
    } else {
      int word = (int) (extension >> 6);
      if ((dense[word] & (1L << extension)) != 0) {
        return false;
      }
      dense[word] |= 1L << extension;
    }
    claimed.add(extension);
    return true;
  }
}
