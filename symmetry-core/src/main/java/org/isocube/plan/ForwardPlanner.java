package org.isocube.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.isocube.canon.group.Dense;
import org.isocube.symmetry.PairLabeler;
import org.isocube.symmetry.SetOrbit;
import org.isocube.symmetry.SmallGraph;
import org.isocube.symmetry.Subgroup;
import org.jspecify.annotations.Nullable;

/**
 * Plans for a search that pruning dominates. {@link Planner} takes every assignment to be alive,
 * and so cuts across the constraints. These plans go up from the empty set and complete one set of
 * a family at a time, such as a row of a Latin square or the triples through a point, which lets
 * propagation act and keeps the stabilisers large. The budget counts steps.
 */
public final class ForwardPlanner {
  private static final int MAX_FAMILIES = 4;

  /** Sets that are weighed against each other at one choice. */
  private static final int MAX_WEIGHED = 8;

  /** Labeler steps for one plan, after which it is given up. */
  private static final long BUDGET = 100_000_000;

  /** The search packs a block's image and its values, a bit each, into this many bits. */
  private static final int EXTENSION_BITS = 62;

  private final SmallGraph small;
  private final Predicate<int[]> fewAssignments;
  private final PairLabeler labeler;
  private final int variables;
  private final boolean[] assigned;
  private final IntArrayList order = new IntArrayList();
  private final IntArrayList ends = IntArrayList.of(0);

  /** The setwise stabiliser of the variables in {@link #order}. */
  private Subgroup group;

  private ForwardPlanner(SmallGraph small, Predicate<int[]> fewAssignments) {
    this.small = small;
    this.fewAssignments = fewAssignments;
    labeler = new PairLabeler(small.graph());
    variables = small.graph().variables();
    assigned = new boolean[variables];
    group = Subgroup.of(labeler.findAutomorphisms());
  }

  /**
   * A plan led by each of the first few families.
   *
   * @param fewAssignments whether pruning leaves a block few enough assignments to try them all
   * @param sets how many sets to complete. Any further variables follow one by one
   */
  public static List<Plan> plans(SmallGraph small, Predicate<int[]> fewAssignments, int sets) {
    List<Plan> plans = new ArrayList<>();
    for (int[][] family : small.families().stream().limit(MAX_FAMILIES).toList()) {
      Plan plan = new ForwardPlanner(small, fewAssignments).plan(family, sets);
      if (plan != null && plans.stream().noneMatch(plan::isSameAs)) {
        plans.add(plan);
      }
    }
    return plans;
  }

  private @Nullable Plan plan(int[][] family, int sets) {
    int[] all = Dense.identity(variables);
    for (int done = 0; order.size() < variables && !exhausted(); done++) {
      int[] rest = open(all);
      if (done == sets) {
        for (int v : rest) {
          order.add(v);
          ends.add(order.size());
        }
        break;
      }
      if (!add(rest)) {
        int[] part = bestPart(rest, List.<int[][]>of(family));
        complete(part == null ? rest : part);
      }
    }
    return order.size() < variables ? null : new Plan(order.toIntArray(), ends.toIntArray());
  }

  private boolean exhausted() {
    return labeler.steps() > BUDGET
        || (long) variables * group.generators().size() > Planner.MAX_GENERATOR_ENTRIES;
  }

  /** Assigns all of an ascending set, in one block if that will do and else part by part. */
  private void complete(int[] set) {
    for (int[] rest = open(set); rest.length > 0 && !exhausted(); rest = open(rest)) {
      if (!add(rest)) {
        int[] part = bestPart(rest, small.families());
        complete(part == null ? firstOrbit(rest) : part);
      }
    }
  }

  private int[] open(int[] set) {
    return Arrays.stream(set).filter(v -> !assigned[v]).toArray();
  }

  /** Makes a step of the block, unless that would cost too much. One variable never does. */
  private boolean add(int[] block) {
    if (block.length > 1
        && (block.length > EXTENSION_BITS
            || !orbitFits(block, group, mostImages(block))
            || !fewAssignments.test(block))) {
      return false;
    }
    Subgroup next = Subgroup.of(stabiliserWith(block));
    if (block.length > 1 && !orbitFits(block, next, 2 * (order.size() + block.length))) {
      return false;
    }
    for (int v : block) {
      assigned[v] = true;
      order.add(v);
    }
    ends.add(order.size());
    group = next;
    return true;
  }

  private int mostImages(int[] block) {
    int forTables = Math.max(Planner.FEW_IMAGES, 2 * variables);
    return (int) Math.min(forTables, 1L << (EXTENSION_BITS - block.length));
  }

  private boolean orbitFits(int[] block, Subgroup under, int limit) {
    return SetOrbit.of(block, Planner.onVariables(under, small.graph()), limit) != null;
  }

  private PairLabeler stabiliserWith(int[] more) {
    return labeler.markVariables(order.toIntArray()).markVariables(more).findAutomorphisms();
  }

  /** Of the proper parts that families cut from a set, the one that leaves the largest group. */
  private int @Nullable [] bestPart(int[] set, List<int[][]> families) {
    int[] position = Dense.positions(set, variables);
    // Parts that meet the orbits alike are not weighed twice.
    LongOpenHashSet shapes = new LongOpenHashSet();
    int[] best = null;
    BigInteger bestOrder = BigInteger.ZERO;
    for (int[][] family : families) {
      for (int i = 0; i < family.length && shapes.size() < MAX_WEIGHED; i++) {
        int[] part = Arrays.stream(family[i]).filter(v -> position[v] >= 0).toArray();
        if (part.length > 0 && part.length < set.length && shapes.add(group.shape(part))) {
          BigInteger left = stabiliserWith(part).order();
          if (left.compareTo(bestOrder) > 0) {
            best = part;
            bestOrder = left;
          }
        }
      }
    }
    return best;
  }

  /** A proper part where the families have none: what lies in one orbit, or else a half. */
  private int[] firstOrbit(int[] set) {
    int[] orbits = group.variableOrbits();
    int[] part = Arrays.stream(set).filter(v -> orbits[v] == orbits[set[0]]).toArray();
    return part.length > 1 && part.length < set.length ? part : Arrays.copyOf(set, set.length / 2);
  }
}
