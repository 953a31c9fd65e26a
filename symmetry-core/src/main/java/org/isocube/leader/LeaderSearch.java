package org.isocube.leader;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import org.isocube.canon.group.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an element g under which an assignment X has a larger image, where the image has a
 * position's literal if X has that literal's image. For one thread.
 *
 * <p>It backtracks through the group along a {@link Script}, as long as image and assignment tie.
 * Open literals count as true in X and as false in the image, so a find holds for every completion.
 */
public final class LeaderSearch {
  /** How a branch ended. */
  private enum End {
    NOTHING,
    LARGER,
    AUTOMORPHISM,
    STOPPED
  }

  /** A long search tells the budget of its steps so many at a time. */
  private static final long POLL = 1 << 16;

  private final OrderedGroup group;
  private final Budget budget;
  private final Script script;
  private final KnownAutomorphisms known;
  private final int[] element;
  private final boolean[] inClause;
  private final IntArrayList clause = new IntArrayList();

  // By depth.
  private int[][] choices = new int[0][];
  private int[][] saved = new int[0][];

  private byte[] values = {};
  private boolean whole;
  private long steps;
  private long pollAt;

  /** The budget gets about one step for each literal looked up, and may throw. */
  public LeaderSearch(OrderedGroup group, Budget budget) {
    this.budget = budget;
    this.group = group;
    script = new Script(group);
    known = new KnownAutomorphisms(group.cells);
    element = new int[group.slotFactors.length];
    inClause = new boolean[group.points.graph().pairs()];
  }

  /**
   * Looks at a partial assignment for about so many steps at most.
   *
   * @param assignment by literal: 1 if true, -1 if false, 0 if open
   * @return a clause of false literals that every leader satisfies, or null
   */
  public int @Nullable [] look(byte[] assignment, long most) {
    return run(assignment, false, most);
  }

  /** The same for a total assignment, where null says that it is the leader of its class. */
  public int @Nullable [] decide(byte[] assignment) {
    return run(assignment, true, POLL);
  }

  /** The order on the points of the stabiliser of a leader, after {@link #decide}. */
  public BigInteger stabiliserOrder() {
    assert whole;
    return known.order.product();
  }

  private int @Nullable [] run(byte[] assignment, boolean isWhole, long most) {
    values = assignment;
    whole = isWhole;
    pollAt = most;
    steps = 8L + element.length;
    script.start(assignment, isWhole);
    known.clear();
    for (int slot = 0; slot < element.length; slot++) {
      element[slot] = slot;
    }
    int[] reason = follow(0, 0, isWhole, 0) == End.LARGER ? clause() : null;
    budget.spend(steps);
    return reason;
  }

  /**
   * Follows the script from an operation on.
   *
   * @param first whether this is the path of the identity, in a search that counts automorphisms
   * @param usable the known automorphisms that fix all choices so far
   */
  private End follow(int from, int depth, boolean first, long usable) {
    for (int at = from; at < script.length || script.extend(whole); at += Script.WIDTH) {
      int[] operations = script.operations;
      int kind = operations[at];
      int order;
      if (kind == Script.COMPARE) {
        order = compare(operations[at + 1], operations[at + 2] == 1);
      } else if (kind <= Script.ARRANGE) {
        int trues = sort(operations[at + 1], operations[at + 2], operations[at + 3]);
        order = kind == Script.SORT ? 2 * trues - operations[at + 4] : 0;
      } else {
        return branch(at, depth, first, usable);
      }
      if (order != 0) {
        return order > 0 ? End.LARGER : End.NOTHING;
      }
    }
    if (first) {
      for (int slot = 0; slot < element.length; slot++) {
        known.order.multiply(slot - script.starts[slot] + 1);
      }
    } else if (whole) {
      known.add(element);
      return End.AUTOMORPHISM;
    }
    return End.NOTHING;
  }

  private int compare(int position, boolean settled) {
    steps++;
    int literal = group.literals[position];
    int image = group.image(position, element);
    if (image == literal && settled) {
      return 0;
    }
    return (values[image] > 0 ? 1 : 0) - (values[literal] >= 0 ? 1 : 0);
  }

  /** Puts the members of a part with a true literal in the row first, and counts them. */
  private int sort(int position, int start, int end) {
    int last = group.from[position + 1] - 1;
    long row = group.key(position, last, element);
    long role = group.roleFactors[last];
    int flip = group.flips[position];
    int middle = start;
    for (int slot = start; slot < end; slot++) {
      int member = element[slot];
      if (values[group.points.literal(row + role * group.slotFactors[member]) ^ flip] > 0) {
        element[slot] = element[middle];
        element[middle++] = member;
      }
    }
    steps += end - start;
    return middle - start;
  }

  private End branch(int at, int depth, boolean first, long usable) {
    if (steps >= pollAt) {
      if (!whole) {
        return End.STOPPED;
      }
      budget.spend(steps);
      steps = 0;
    }
    int count = listChoices(at, depth);
    int[] list = choices[depth];
    for (int i = 0; i < count; i++) {
      if (first ? known.alike(list, i, i) > 0 : known.lowers(usable, list[i])) {
        continue;
      }
      choose(at, depth, i, count);
      // What is known on the first path was found below it, and so fixes its choices.
      long still = known.fixing(first ? -1 : usable, list[i]);
      End end = follow(at + Script.WIDTH, depth + 1, first && i == 0, still);
      if (end != End.NOTHING && !(first && end == End.AUTOMORPHISM)) {
        return end;
      }
    }
    if (first) {
      known.order.multiply(known.alike(list, count, 0));
    }
    return End.NOTHING;
  }

  private int listChoices(int at, int depth) {
    if (depth == choices.length) {
      choices = Arrays.copyOf(choices, 2 * depth + 8);
      saved = Arrays.copyOf(saved, choices.length);
      Arrays.fill(choices, depth, choices.length, IntArrays.EMPTY_ARRAY);
      Arrays.fill(saved, depth, choices.length, IntArrays.EMPTY_ARRAY);
    }
    int[] operations = script.operations;
    if (operations[at] == Script.BRANCH) {
      int count = operations[at + 3] - operations[at + 2];
      choices[depth] = IntArrays.grow(choices[depth], count);
      System.arraycopy(element, operations[at + 2], choices[depth], 0, count);
      return count;
    }
    int[] targets = group.levels.get(operations[at + 1]).targets;
    choices[depth] = IntArrays.grow(choices[depth], targets.length);
    saved[depth] = IntArrays.grow(saved[depth], element.length);
    System.arraycopy(element, 0, saved[depth], 0, element.length);
    for (int i = 0; i < targets.length; i++) {
      int source = element[group.cells.start(targets[i])];
      choices[depth][i] = element.length + group.cells.cellAt(source);
    }
    return targets.length;
  }

  private void choose(int at, int depth, int index, int count) {
    int[] operations = script.operations;
    if (operations[at] == Script.BRANCH) {
      int start = operations[at + 2];
      System.arraycopy(choices[depth], 0, element, start, count);
      element[start + index] = choices[depth][0];
      element[start] = choices[depth][index];
      steps += 3;
      return;
    }
    int[] coset = group.levels.get(operations[at + 1]).element(index);
    int[] before = saved[depth];
    for (int slot = 0; slot < element.length; slot++) {
      element[slot] = before[coset[slot]];
    }
    steps += 3 + (element.length >> 2);
  }

  /**
   * The reason why the element's image is larger: up to the position where it wins, each literal of
   * the assignment is false, or its image is true.
   */
  private int[] clause() {
    clause.clear();
    boolean wins = false;
    for (int position = 0; !wins; position++) {
      int literal = group.literals[position];
      int image = group.image(position, element);
      wins = values[literal] < 0 && values[image] > 0;
      if (image != literal && (wins || values[literal] < 0)) {
        include(literal);
      }
      if (image != literal && (wins || values[literal] >= 0)) {
        include(image ^ 1);
      }
      steps++;
    }
    for (int i = 0; i < clause.size(); i++) {
      inClause[clause.getInt(i)] = false;
    }
    return clause.toIntArray();
  }

  private void include(int literal) {
    if (values[literal] >= 0) {
      throw new IllegalStateException("an image that was taken for larger is not");
    }
    if (!inClause[literal]) {
      inClause[literal] = true;
      clause.add(literal);
    }
  }
}
