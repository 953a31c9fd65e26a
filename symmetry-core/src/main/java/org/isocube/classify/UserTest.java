package org.isocube.classify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.clause.Literals;
import org.isocube.model.ProblemException;
import org.jspecify.annotations.Nullable;

/** A user's test of assignments, on one thread. Its literals are those of the open variables. */
final class UserTest {
  /** What a call is taken to cost, besides a step for each literal. */
  private static final int CALL_STEPS = 200;

  /** One call in so many is checked against the contract, after the first so many. */
  private static final int SAMPLE_EVERY = 16;

  private static final int GENERATORS_AN_IMAGE = 20;

  private final Shown shown;
  private final Predicate<int[]> test;
  private final boolean monotone;
  private final @Nullable List<SparsePermutation> generators;
  private final Random random = new Random(0);
  private long calls;
  private long steps;

  /** A monotone test, once false, is false for all extensions. */
  UserTest(Shown shown, Predicate<int[]> test, boolean monotone) {
    this.shown = shown;
    this.test = test;
    this.monotone = monotone;
    generators = shown.conditions().samplesContract() ? shown.generators() : null;
  }

  boolean allows(byte[] values) {
    int[] literals = trueLiterals(values).toIntArray();
    boolean allowed = call(literals);
    if (generators != null && (++calls <= SAMPLE_EVERY || calls % SAMPLE_EVERY == 0)) {
      long counted = steps;
      sampleContract(literals, allowed, generators);
      steps = counted;
    }
    return allowed;
  }

  /** A false clause if the test fails: for a monotone one, of literals that it needs to fail. */
  int @Nullable [] exclude(byte[] values) {
    if (allows(values)) {
      return null;
    }
    IntArrayList needed = trueLiterals(values);
    // Drops runs of halving length, as most literals have no part in the failure.
    for (int run = needed.size() / 2; monotone && run > 0; run /= 2) {
      for (int end = needed.size(); end > 0; end -= run) {
        IntArrayList fewer = needed.clone();
        fewer.removeElements(Math.max(0, end - run), end);
        needed = call(fewer.toIntArray()) ? needed : fewer;
      }
    }
    return Literals.negations(needed.toIntArray());
  }

  private IntArrayList trueLiterals(byte[] values) {
    IntArrayList literals = new IntArrayList(shown.size());
    for (int literal = 0; literal < 2 * shown.size(); literal++) {
      if (values[literal] > 0) {
        literals.add(literal);
      }
    }
    return literals;
  }

  private boolean call(int[] literals) {
    steps += CALL_STEPS + literals.length;
    try {
      return test.test(dimacs(literals));
    } catch (RuntimeException e) {
      throw new UserException(e);
    }
  }

  private int[] dimacs(int[] literals) {
    return Arrays.stream(literals).map(shown::dimacs).toArray();
  }

  private void sampleContract(int[] literals, boolean allowed, List<SparsePermutation> group) {
    int[] image = literals;
    for (int i = random.nextInt(GENERATORS_AN_IMAGE); i >= 0 && !group.isEmpty(); i--) {
      image = Arrays.stream(image).map(group.get(random.nextInt(group.size()))::imageOf).toArray();
    }
    Arrays.sort(image);
    require(literals, allowed, image, "they are isomorphic");
    if (monotone && allowed) {
      int[] part = Arrays.stream(literals).filter(literal -> random.nextInt(4) > 0).toArray();
      require(literals, true, part, "the first extends the second");
    } else if (monotone) {
      int[] whole = new int[shown.size()];
      Arrays.setAll(whole, variable -> 2 * variable + random.nextInt(2));
      Arrays.stream(literals).forEach(literal -> whole[literal >> 1] = literal);
      require(literals, false, whole, "the second extends the first");
    }
  }

  private void require(int[] literals, boolean allowed, int[] other, String relation) {
    if (call(other) != allowed) {
      throw new ProblemException(
          "the test breaks its contract: it is %s for %s and %s for %s, but %s"
              .formatted(
                  allowed,
                  Arrays.toString(dimacs(literals)),
                  !allowed,
                  Arrays.toString(dimacs(other)),
                  relation));
    }
  }

  long steps() {
    return steps;
  }
}
