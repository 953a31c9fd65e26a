package org.isocube.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.isocube.canon.group.Dense;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.PairLabeler;
import org.isocube.symmetry.SetOrbit;
import org.isocube.symmetry.SmallGraph;
import org.isocube.symmetry.Subgroup;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan from the group alone. It works down from the whole prefix, where most of the work
 * is, and each time takes away the block whose step looks cheapest: the estimated classes of what
 * remains, times the cost of expanding one. Blocks come from the group's families and orbits, with
 * single variables as the last resort. Its budget counts steps, so the plan is the same everywhere.
 */
public final class Planner {
  /** Blocks have at most 2 to this many assignments, and a typical node as many children. */
  private static final int MAX_BLOCK_BITS = 18;

  /** The same when propagation cuts their enumeration short. */
  private static final int MAX_PRUNED_BLOCK_BITS = 32;

  /** A block of this size is cheap whatever its parent's group, and larger ones pay a penalty. */
  private static final int EASY_BLOCK_BITS = 8;

  /** A block has at most this many images, or twice as many as there are variables. */
  static final int FEW_IMAGES = 1024;

  /** The cost of a node, in candidates. */
  private static final double NODE_COST = 500;

  private static final double ROUNDING = 1e-9;
  private static final int SAMPLES = 2;
  private static final int MAX_WEIGHED = 6;
  static final long MAX_GENERATOR_ENTRIES = 1 << 22;

  /** After this many labeler steps blocks are judged by their size and copies alone. */
  private static final long BUDGET = 100_000_000;

  /** A set U_j, its stabiliser, and the block to the set above. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Choice(int[] block, IntArrayList rest, Subgroup group, double logCost) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Candidate(int[] block, int copies) {}

  private final SmallGraph small;
  private final PairLabeler labeler;
  private final int variables;
  private final int values;
  private final int maxBits;
  private final int maxBlock;
  private final int easyBlock;

  private final int freeBits;

  private Planner(SmallGraph small, boolean prune, int freeBits) {
    this.freeBits = freeBits;
    this.small = small;
    labeler = new PairLabeler(small.graph());
    variables = small.graph().variables();
    values = small.graph().values();
    maxBits = prune ? MAX_PRUNED_BLOCK_BITS : MAX_BLOCK_BITS;
    maxBlock = variablesIn(maxBits);
    easyBlock = variablesIn(EASY_BLOCK_BITS);
  }

  /** A plan for all variables of a graph. */
  public static Plan plan(SmallGraph small, boolean prune) {
    return new Planner(small, prune, EASY_BLOCK_BITS).plan();
  }

  /** A plan for pruning so strong that long blocks cost no more than short ones. */
  public static Plan planLongBlocks(SmallGraph small) {
    return new Planner(small, true, MAX_PRUNED_BLOCK_BITS).plan();
  }

  private int variablesIn(int bits) {
    return Math.max(1, (int) (bits / log2(Math.max(2, values)) + ROUNDING));
  }

  private Plan plan() {
    int[] order = Dense.identity(variables);
    IntArrayList ends = IntArrayList.of(variables);
    IntArrayList set = new IntArrayList(order);
    Subgroup group = Subgroup.of(labeler.findAutomorphisms());
    while (!set.isEmpty()) {
      if (small.generators().isEmpty()) {
        set.size(Math.max(0, set.size() - easyBlock));
      } else {
        Choice choice = choose(set, group);
        set = choice.rest();
        group = choice.group();
        System.arraycopy(choice.block(), 0, order, set.size(), choice.block().length);
      }
      ends.add(0, set.size());
    }
    return new Plan(order, ends.toIntArray());
  }

  private Choice choose(IntArrayList set, Subgroup group) {
    List<Candidate> candidates = candidates(set, group);
    candidates.sort(Comparator.comparingDouble(this::costPerClass));
    int weighed = labeler.steps() > BUDGET ? 1 : Math.min(MAX_WEIGHED, candidates.size());
    Choice best = null;
    // The single variable is never refused, so this ends with a choice.
    for (int i = 0; i < weighed || best == null; i++) {
      Choice next = weigh(set, group, candidates.get(i), weighed > 1);
      if (next != null && (best == null || next.logCost() < best.logCost())) {
        best = next;
      }
    }
    return best;
  }

  /** A step's cost for each class that it yields, if nearly all classes were asymmetric. */
  private double costPerClass(Candidate candidate) {
    double bits = candidate.block().length * log2(values);
    return candidate.copies() * (penalty(bits) + NODE_COST / StrictMath.pow(2, bits));
  }

  private double penalty(double bits) {
    return StrictMath.pow(2, Math.max(0, bits - freeBits) / 2);
  }

  /**
   * Null if the block has too many images for a level's tables, or a node too many children for
   * memory. Both happen where the rest has a far larger group.
   */
  private @Nullable Choice weigh(
      IntArrayList set, Subgroup group, Candidate candidate, boolean sample) {
    IntArrayList rest = new IntArrayList(set);
    rest.removeIf(v -> Arrays.binarySearch(candidate.block(), v) >= 0);
    Subgroup below = Subgroup.of(labeler.markVariables(rest.toIntArray()).findAutomorphisms());
    double logImages = log2(below.order()) - log2(group.order()) + log2(candidate.copies());
    double bits = candidate.block().length * log2(values);
    double logChildren = logImages + bits - log2(candidate.copies());
    if (candidate.block().length > 1
        && (logImages > log2(Math.max(FEW_IMAGES, 2.0 * variables))
            || logChildren > maxBits + ROUNDING)) {
      return null;
    }
    double logCost = log2(NODE_COST + StrictMath.pow(2, logImages + bits) * penalty(bits));
    return new Choice(
        candidate.block(), rest, below, sample ? logClasses(rest, below) + logCost : 0);
  }

  /**
   * The number of classes is the number of assignments times the mean order of their stabilisers,
   * over the group's order. Seeded samples stand in for the mean.
   */
  private double logClasses(IntArrayList set, Subgroup group) {
    Random random = new Random(0);
    BigInteger sum = BigInteger.ZERO;
    for (int sample = 0; sample < SAMPLES; sample++) {
      for (int i = 0; i < set.size(); i++) {
        labeler.markPair(set.getInt(i) * values + random.nextInt(values));
      }
      sum = sum.add(labeler.findAutomorphisms().order());
    }
    return Math.max(0, set.size() * log2(values) + log2(sum) - log2(SAMPLES) - log2(group.order()));
  }

  private List<Candidate> candidates(IntArrayList set, Subgroup group) {
    int[] orbits = group.variableOrbits();
    int[] sizes = new int[variables];
    for (int orbit : orbits) {
      sizes[orbit]++;
    }
    // Later variables go first, so that the given order stays where the group does not care.
    int single = set.topInt();
    boolean[] taken = new boolean[variables];
    int room = easyBlock;
    for (int i = set.size() - 1; i >= 0; i--) {
      int orbit = orbits[set.getInt(i)];
      single = sizes[orbit] < sizes[orbits[single]] ? set.getInt(i) : single;
      if (!taken[orbit] && sizes[orbit] <= room) {
        taken[orbit] = true;
        room -= sizes[orbit];
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    int[] whole = set.intStream().filter(v -> taken[orbits[v]]).toArray();
    if (whole.length > 0) {
      candidates.add(new Candidate(whole, 1));
    }
    addFamilyBlocks(set, group, candidates);
    candidates.add(new Candidate(new int[] {single}, sizes[orbits[single]]));
    return candidates;
  }

  private void addFamilyBlocks(IntArrayList set, Subgroup group, List<Candidate> candidates) {
    if (small.families().isEmpty()
        || (long) variables * group.generators().size() > MAX_GENERATOR_ENTRIES) {
      return;
    }
    int[][] generators = onVariables(group, small.graph());
    int[] position = Dense.positions(set.toIntArray(), variables);
    // Blocks that meet the orbits alike, and have as many copies, are not weighed twice.
    LongOpenHashSet kinds = new LongOpenHashSet();
    for (int[][] family : small.families()) {
      LongOpenHashSet shapes = new LongOpenHashSet();
      for (int i = family.length - 1; i >= 0; i--) {
        int[] block = Arrays.stream(family[i]).filter(v -> position[v] >= 0).toArray();
        long shape = group.shape(block);
        Candidate candidate = shapes.add(shape) ? candidate(block, generators, set.size()) : null;
        if (candidate != null && kinds.add(shape + candidate.copies())) {
          candidates.add(candidate);
        }
      }
    }
  }

  static int[][] onVariables(Subgroup group, PairGraph graph) {
    return group.generators().stream()
        .map(generator -> PairGraph.onVariables(generator.toDense(graph.pairs()), graph.values()))
        .toArray(int[][]::new);
  }

  private @Nullable Candidate candidate(int[] block, int[][] generators, int setSize) {
    if (block.length < 2 || block.length > maxBlock) {
      return null;
    }
    SetOrbit copies = SetOrbit.of(block, generators, 2 * setSize);
    return copies == null ? null : new Candidate(block, copies.size());
  }

  static double log2(double number) {
    return StrictMath.log(number) / StrictMath.log(2);
  }

  static double log2(BigInteger number) {
    int dropped = Math.max(0, number.bitLength() - Long.SIZE);
    return dropped + log2(number.shiftRight(dropped).doubleValue());
  }
}
