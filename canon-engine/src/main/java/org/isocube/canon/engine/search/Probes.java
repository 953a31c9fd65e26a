package org.isocube.canon.engine.search;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.isocube.canon.engine.refine.Mixer;
import org.isocube.canon.engine.refine.Partition;
import org.isocube.canon.engine.refine.Trace;
import org.isocube.canon.group.Scratch;

/**
 * Random paths to leaves, the experimental paths of Traces. By the birthday bound, two of them end
 * in equivalent leaves long before a search would meet a given leaf again.
 */
final class Probes {
  /** Further leaves are only compared with the stored ones. */
  private static final int MOST_LEAVES = 1 << 15;

  private static final int MOST_STORED_VERTICES = 1 << 24;

  private final Path path;
  private final Automorphisms automorphisms;
  private final Mixer random;
  private final Long2IntOpenHashMap offsets = new Long2IntOpenHashMap();

  /** For each leaf, its vertices and then the node that it is below. */
  private int[] leaves = Scratch.NO_INTS;

  private int filled;

  Probes(Path path, Automorphisms automorphisms, Mixer random) {
    this.path = path;
    this.automorphisms = automorphisms;
    this.random = random;
    offsets.defaultReturnValue(-1);
  }

  void clear() {
    offsets.clear();
    filled = 0;
  }

  /**
   * Probes below the current node, which has this number. Returns the earlier node that a new
   * automorphism maps to it, or -1.
   */
  int probe(int node) {
    Partition partition = path.partition;
    int n = partition.vertices;
    int depth = path.depth;
    path.trace.digest = 0;
    while (!partition.discrete()) {
      int cell = path.targetCell();
      int vertex = partition.vertexAt[cell + random.below(partition.sizeOf[cell])];
      path.descend(vertex, Trace.Mode.DIGEST);
    }
    int offset = offsets.get(path.trace.digest);
    int earlier = -1;
    if (offset >= 0) {
      earlier = automorphisms.tryLeaf(leaves, offset) ? leaves[offset + n] : -1;
    } else if (filled < MOST_STORED_VERTICES && offsets.size() < MOST_LEAVES) {
      offsets.put(path.trace.digest, filled);
      leaves = Scratch.keep(leaves, filled + n + 1);
      System.arraycopy(partition.vertexAt, 0, leaves, filled, n);
      leaves[filled + n] = node;
      filled += n + 1;
    }
    path.backTo(depth);
    return earlier;
  }
}
