package org.isocube.graphs;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.canon.coloured.CertificateCodec;

/**
 * A set of byte strings, packed into pages under an open-addressing table. With an object for each
 * key, the garbage collector and rehashing take longer than labeling small graphs does.
 */
final class KeySet {
  private static final int PAGE = 1 << 18;
  private static final int MAX_SLOTS = 1 << 30;
  private static final int FREE = 0;

  private final List<ByteBuffer> pages = new ArrayList<>(List.of(ByteBuffer.allocate(0)));
  private int[] hashes = new int[16];

  /** For each slot, the page in the high half, and in the low half where length and key start. */
  private long[] places = new long[hashes.length];

  private int size;

  int size() {
    return size;
  }

  /** Adds a copy of a range of bytes, and tells whether it was new. */
  boolean add(byte[] bytes, int from, int to) {
    return add(bytes, from, to, CertificateCodec.hash(bytes, from, to));
  }

  /** The same under a given hash, which must be equal for equal keys. */
  boolean add(byte[] bytes, int from, int to, int anyHash) {
    int hash = anyHash == FREE ? ~FREE : anyHash;
    int mask = hashes.length - 1;
    int slot = hash & mask;
    for (; hashes[slot] != FREE; slot = (slot + 1) & mask) {
      if (hashes[slot] == hash && holds(places[slot], bytes, from, to)) {
        return false;
      }
    }
    hashes[slot] = hash;
    places[slot] = store(bytes, from, to - from);
    if (++size > hashes.length / 4 * 3) {
      grow();
    }
    return true;
  }

  private boolean holds(long place, byte[] bytes, int from, int to) {
    ByteBuffer page = pages.get((int) (place >>> Integer.SIZE));
    int start = page.arrayOffset() + (int) place + Integer.BYTES;
    return Arrays.equals(page.array(), start, start + page.getInt((int) place), bytes, from, to);
  }

  private long store(byte[] bytes, int from, int length) {
    if (pages.get(pages.size() - 1).remaining() < Integer.BYTES + length) {
      pages.add(ByteBuffer.allocate(Math.max(PAGE, Integer.BYTES + length)));
    }
    ByteBuffer page = pages.get(pages.size() - 1);
    long place = (long) (pages.size() - 1) << Integer.SIZE | page.position();
    page.putInt(length).put(bytes, from, length);
    return place;
  }

  private void grow() {
    if (hashes.length == MAX_SLOTS) {
      throw new TooManyKeysException(size);
    }
    int[] oldHashes = hashes;
    long[] oldPlaces = places;
    hashes = new int[2 * oldHashes.length];
    places = new long[hashes.length];
    int mask = hashes.length - 1;
    for (int old = 0; old < oldHashes.length; old++) {
      if (oldHashes[old] != FREE) {
        int slot = oldHashes[old] & mask;
        while (hashes[slot] != FREE) {
          slot = (slot + 1) & mask;
        }
        hashes[slot] = oldHashes[old];
        places[slot] = oldPlaces[old];
      }
    }
  }

  private static final class TooManyKeysException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooManyKeysException(int size) {
      super(size + " classes are too many for one table; pipe canon into 'sort -u' instead");
    }
  }
}
