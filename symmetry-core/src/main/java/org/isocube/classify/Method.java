package org.isocube.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.isocube.canon.group.Dense;
import org.isocube.plan.Plan;
import org.isocube.run.StoredPlan;
import org.isocube.search.ClassTree;
import org.isocube.tree.Identities;
import org.jspecify.annotations.Nullable;

/**
 * A way to classify: canonical extension for some steps, which gives the seeds, and then completion
 * of whatever is left. All ways give the same classes.
 *
 * @param classes the tree of canonical extension; null for no seeds
 * @param order a literal of each open variable, by which completions are compared; empty where
 *     extension goes all the way
 * @param firstRules for a run that release 0.1.0 began, how its identity starts; else null
 */
@SuppressWarnings("ArrayRecordComponent")
record Method(
    @Nullable ClassTree classes, int seedSteps, int[] order, @Nullable String firstRules) {
  /** Raised when a stored item changes its meaning. */
  private static final int VERSION = 2;

  private static final String SOLVER_AT_EVERY_LEVEL = "solutions at every level, ";
  private static final int DESCRIBED_LITERALS = 12;

  static Method extension(ClassTree classes) {
    return new Method(classes, classes.steps(), new int[0], null);
  }

  static Method completion(@Nullable ClassTree classes, int seedSteps, int[] order) {
    assert classes == null ? seedSteps == 0 : seedSteps > 0 && seedSteps < classes.steps();
    return new Method(classes, seedSteps, order, null);
  }

  /** Whether a checkpoint's search is one of these, and not a bare tree of canonical extension. */
  static boolean isNamedBy(StoredPlan stored) {
    return stored.identity().startsWith("classify ");
  }

  /** The method that a checkpoint names; null if it is none for this problem. */
  static @Nullable Method stored(Shown shown, StoredPlan stored) {
    String identity = stored.identity();
    int[] order = Identities.numbers(identity, "literals");
    int[] seeds = Identities.numbers(identity, "seeds");
    int[] variables = Arrays.stream(order).map(literal -> literal >> 1).sorted().toArray();
    boolean completes = Arrays.equals(variables, Dense.identity(shown.size())) && seeds.length == 1;
    if (completes && seeds[0] == 0) {
      return shown.points() == null ? null : completion(null, 0, order);
    }
    Plan plan = ClassTree.planOf(identity, shown.open());
    if (plan == null) {
      return null;
    }
    ClassTree classes = shown.classes(plan);
    if (stored.rules() == StoredPlan.FIRST_RULES) {
      String start = identity.substring(0, identity.indexOf(", ") + 2);
      return new Method(classes, classes.steps(), new int[0], start);
    }
    return completes && seeds[0] < plan.steps() && shown.points() != null
        ? completion(classes, seeds[0], order)
        : extension(classes);
  }

  ClassTree extension() {
    return Objects.requireNonNull(classes);
  }

  boolean completes() {
    return classes == null || seedSteps < classes.steps();
  }

  /** Whether every node of canonical extension must extend to a solution, and not only results. */
  boolean solvesInnerNodes() {
    return SOLVER_AT_EVERY_LEVEL.equals(firstRules);
  }

  /**
   * Whether every symmetry keeps the seeds' variables, so that a class lies under one seed only.
   */
  boolean hasOneSeedAClass() {
    return extension().groupOrder(seedSteps).equals(extension().groupOrder(0));
  }

  /** How many variables the seeds assign. For extension alone, those before its last step. */
  int seedLevel() {
    int steps = completes() ? seedSteps : seedSteps - 1;
    return steps <= 0 ? 0 : extension().boundaries()[steps - 1];
  }

  /**
   * All that the items' meaning rests on. Without seeds that is the order and the group: a leader
   * is one whatever graph or points find it.
   */
  String identity(Shown shown) {
    if (firstRules != null) {
      return firstRules + extension().identity();
    }
    String start = "classify %s, open %s".formatted(VERSION, Arrays.toString(shown.open()));
    if (!completes()) {
      return start + ", " + extension().identity();
    }
    start += ", literals %s, seeds [%s]".formatted(Arrays.toString(order), seedSteps);
    return classes == null
        ? "%s, group %s, orbits %08x"
            .formatted(start, shown.order(), shown.requirePoints().orbitDigest())
        : "%s, points %016x, %s"
            .formatted(start, shown.requirePoints().digest(), classes.identity(seedSteps));
  }

  /** One phrase, for the statistics. */
  String name() {
    return !completes() ? "extension" : classes == null ? "completion" : "seeds and completion";
  }

  List<String> describe(Shown shown) {
    List<String> lines = new ArrayList<>(List.of("method: " + name()));
    if (classes != null) {
      lines.addAll(classes.describePlan(seedSteps));
    }
    if (completes()) {
      lines.add(
          Arrays.stream(order)
              .limit(DESCRIBED_LITERALS)
              .mapToObj(shown::name)
              .collect(
                  Collectors.joining(
                      " ",
                      "leaders under a group on " + shown.requirePoints().size() + " points, by ",
                      order.length > DESCRIBED_LITERALS ? " ..." : "")));
    }
    return lines;
  }
}
