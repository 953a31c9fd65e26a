package org.isocube.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import org.isocube.canon.group.Dense;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.symmetry.PairLabeler;
import org.isocube.symmetry.SmallGraph;
import org.isocube.symmetry.Symmetry;

/**
 * Chooses a prefix from the orbits. It grows greedily, by the variable that gives the largest group
 * on the prefix, since the number of classes is about the number of assignments over that order.
 */
public final class PrefixChoice {
  /** Orbits whose variable is tried at each step. */
  private static final int TRIED = 8;

  /** After this many labeler steps the remaining variables are taken orbit by orbit. */
  private static final long BUDGET = 400_000_000;

  /** With no length given, a prefix stops at about 2 to this many cubes. */
  private static final int CUBE_BITS = 10;

  /** Without a formula the prefix is all variables, up to about 2 to this many classes. */
  private static final int LISTING_BITS = 24;

  private static final int MAX_CHOSEN_LENGTH = 64;

  private final Symmetry symmetry;
  private final PairLabeler labeler;
  private final IntArrayList prefix;
  private final boolean[] taken;
  private final boolean[] useful;
  private int[] orbits;
  private double logAction;

  private PrefixChoice(Symmetry symmetry, int[] given) {
    this.symmetry = symmetry;
    labeler = new PairLabeler(SmallGraph.of(symmetry.graph(), false).graph());
    prefix = new IntArrayList(given);
    taken = new boolean[symmetry.graph().variables()];
    for (int v : given) {
      taken[v] = true;
    }
    useful = occurring(symmetry.problem());
    orbits = labeler.markVariables(given).findAutomorphisms().variableOrbits();
  }

  /** The given variables and as many more as make {@code length}. */
  public static int[] extend(Symmetry symmetry, int[] given, int length) {
    int variables = symmetry.graph().variables();
    if (length > variables) {
      throw new ProblemException(
          "a prefix of length " + length + " needs more than the " + variables + " variables");
    }
    if (length <= given.length) {
      return given.clone();
    }
    PrefixChoice choice = new PrefixChoice(symmetry, given);
    while (choice.prefix.size() < length) {
      choice.grow();
    }
    return choice.prefix.toIntArray();
  }

  /** A prefix for someone who names neither variables nor a length. */
  public static int[] choose(Symmetry symmetry) {
    int variables = symmetry.graph().variables();
    double bits = Planner.log2(symmetry.graph().values());
    if (variables == 0
        || (symmetry.problem().cnf() == null
            && variables * bits - Planner.log2(symmetry.order()) <= LISTING_BITS)) {
      return Dense.identity(variables);
    }
    PrefixChoice choice = new PrefixChoice(symmetry, new int[0]);
    int length = 1;
    double best = 0;
    while (choice.prefix.size() < Math.min(variables, MAX_CHOSEN_LENGTH)
        && choice.labeler.steps() < BUDGET) {
      choice.grow();
      if (choice.prefix.size() * bits - choice.logAction > CUBE_BITS
          || !choice.useful[choice.prefix.topInt()]) {
        break;
      }
      if (choice.logAction > best) {
        best = choice.logAction;
        length = choice.prefix.size();
      }
    }
    choice.prefix.size(length);
    return choice.prefix.toIntArray();
  }

  /** Variables in no clause are very symmetric, but assigning them helps no solver. */
  static boolean[] occurring(Problem problem) {
    Cnf cnf = problem.cnf();
    boolean[] inClause = cnf == null ? new boolean[0] : cnf.occurring();
    boolean[] useful = new boolean[problem.graph().variables()];
    for (int v = 0; v < useful.length; v++) {
      useful[v] = cnf == null || inClause[problem.cnfVariables()[v]];
    }
    return useful;
  }

  private void grow() {
    int[] candidates = candidates();
    int best = candidates[0];
    BigInteger bestAction = BigInteger.ZERO;
    for (int i = 0; i < candidates.length && labeler.steps() < BUDGET; i++) {
      prefix.push(candidates[i]);
      int[] set = prefix.toIntArray();
      prefix.popInt();
      BigInteger kernel = labeler.fixVariables(set).findAutomorphisms().order();
      BigInteger action = labeler.markVariables(set).findAutomorphisms().order().divide(kernel);
      if (action.compareTo(bestAction) > 0) {
        best = candidates[i];
        bestAction = action;
        orbits = labeler.variableOrbits();
        logAction = Planner.log2(action);
      }
    }
    prefix.push(best);
    taken[best] = true;
  }

  /** One free variable from each of the most promising orbits of the prefix's stabiliser. */
  private int[] candidates() {
    int[] sizes = new int[taken.length];
    int[] wholeSizes = new int[taken.length];
    int[] whole = symmetry.variableOrbits();
    IntArrayList candidates = new IntArrayList();
    for (int v = 0; v < taken.length; v++) {
      wholeSizes[whole[v]]++;
      if (!taken[v] && sizes[orbits[v]]++ == 0) {
        candidates.add(v);
      }
    }
    // Stay in the last variable's orbit, and there near the prefix, where orbits are short.
    int last = prefix.isEmpty() ? -1 : whole[prefix.topInt()];
    candidates.sort(
        (a, b) -> {
          int order = Boolean.compare(useful[b], useful[a]);
          order = order != 0 ? order : Boolean.compare(whole[b] == last, whole[a] == last);
          order = order != 0 ? order : Integer.compare(wholeSizes[whole[b]], wholeSizes[whole[a]]);
          return order != 0 ? order : Integer.compare(sizes[orbits[a]], sizes[orbits[b]]);
        });
    int count = 1;
    while (count < Math.min(TRIED, candidates.size())
        && useful[candidates.getInt(count)] == useful[candidates.getInt(0)]) {
      count++;
    }
    candidates.size(count);
    return candidates.toIntArray();
  }
}
