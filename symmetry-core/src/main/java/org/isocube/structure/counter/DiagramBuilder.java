package org.isocube.structure.counter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.StepLimitException;
import org.isocube.clause.Cnf;
import org.jspecify.annotations.Nullable;

/**
 * Computes for which values of its inputs a formula has a solution, by dynamic programming.
 *
 * <p>Each input starts as a {@link Subtree}. The cheapest {@link Move} joins subtrees and takes in
 * clauses, and {@link Elimination} tabulates it, until one subtree has all. Any order of moves
 * gives the exact function. In a counter, of whatever make, a good order needs about one state for
 * each count; where there are many more, the work is soon given up.
 */
final class DiagramBuilder {
  private final Budget budget = new Budget(0);
  private final Budget total;
  private final Move move;
  private final Elimination elimination;
  private final Diagram diagram;
  private final PriorityQueue<Subtree> queue = new PriorityQueue<>();
  private @Nullable Subtree finished;

  /** The subtree whose move is the planned one. */
  private @Nullable Subtree planned;

  /** The steps that are left, beyond those of tables that are as small as a counter's. */
  private long slack;

  private DiagramBuilder(Cnf cnf, int inputs, long slack, Budget total) {
    this.slack = slack;
    this.total = total;
    move = new Move(cnf, budget);
    elimination = new Elimination(cnf.variables(), budget);
    diagram = new Diagram(inputs);
  }

  /**
   * The projection of a formula on its first variables; null if it does not look like a counter's.
   *
   * @param slack the steps that may go into work which a counter would not need
   * @param total is charged with all steps
   */
  static @Nullable Diagram compile(Cnf cnf, int inputs, long slack, Budget total) {
    DiagramBuilder builder = new DiagramBuilder(cnf, inputs, slack, total);
    try {
      builder.allow(0);
      return builder.compile();
    } catch (StepLimitException e) {
      return null;
    } finally {
      total.spend(builder.budget.spent());
    }
  }

  /** Takes the steps so far from the slack, and limits the next to the slack and some more. */
  private void allow(long more) {
    slack -= budget.spent();
    total.spend(budget.spent());
    budget.enforce(Math.min(total.left(), slack + more), null);
  }

  private @Nullable Diagram compile() {
    List<Subtree> leaves = new ArrayList<>();
    for (int input = 0; input < diagram.inputs(); input++) {
      Residue[] states = {Residue.of(2 * input), Residue.of(2 * input + 1)};
      leaves.add(new Subtree(input, 1, new int[] {input}, states, 0));
      move.commit(leaves.get(input));
    }
    for (Subtree leaf : leaves) {
      leaf.cost = move.estimate(leaf);
      queue.add(leaf);
    }
    for (Subtree subtree = queue.poll(); subtree != null; subtree = queue.poll()) {
      if (subtree.merged) {
        continue;
      }
      long promised = subtree.cost;
      subtree.cost = subtree.equals(planned) ? promised : move.plan(subtree);
      planned = subtree;
      if (subtree.cost > promised) {
        queue.add(subtree);
      } else if (!advance()) {
        return null;
      }
    }
    if (finished == null || !move.tookAll()) {
      return null;
    }
    boolean[] accepting = new boolean[finished.states.length];
    for (int state = 0; state < accepting.length; state++) {
      accepting[state] = !finished.states[state].equals(Residue.CONFLICT);
    }
    diagram.finish(accepting);
    return diagram;
  }

  /** Makes the planned move, and returns whether there is still hope. */
  private boolean advance() {
    Subtree result = tabulate();
    if (result == null) {
      return false;
    }
    move.commit(result);
    planned = null;
    if (result.border.length > 0) {
      result.cost = move.plan(result);
      planned = result;
      queue.add(result);
    } else if (finished == null) {
      finished = result;
    } else {
      move.planJoin(finished, result);
      finished = null;
      return advance();
    }
    return true;
  }

  private @Nullable Subtree tabulate() {
    Subtree[] parts = move.subtrees.toArray(new Subtree[0]);
    int[] children = new int[parts.length];
    long size = 1;
    int inputs = 0;
    int gated = 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i].merged = true;
      children[i] = parts[i].node;
      size = Math.min(size * parts[i].states.length, Tuning.MAX_TABLE + 1L);
      inputs += parts[i].inputs;
      gated += parts[i].gated;
    }
    int usual = Tuning.STATES_AN_INPUT * (inputs + 1);
    int[] border = move.prepare(elimination);
    if (size > Tuning.MAX_TABLE || border.length > 2 * usual) {
      return null;
    }
    int[] table = new int[(int) size];
    Map<Residue, Integer> numbers = new HashMap<>();
    List<Residue> states = new ArrayList<>();
    Residue[] residues = new Residue[parts.length];
    allow(size * elimination.size() * Tuning.JOIN_STEPS_A_LITERAL);
    boolean heavy = size > (long) usual * usual;
    for (int index = 0; index < table.length; index++) {
      for (int i = 0, rest = index; i < parts.length; i++) {
        residues[i] = parts[i].states[rest % parts[i].states.length];
        rest /= parts[i].states.length;
      }
      Residue state = elimination.join(residues);
      Integer known = numbers.putIfAbsent(state, states.size());
      table[index] = known == null ? states.size() : known;
      if (known == null) {
        states.add(state);
        heavy |= states.size() > usual || state.clauses.length > usual;
      }
      if (heavy && budget.spent() > slack) {
        return null;
      }
    }
    // Twice, to pay for the planning as well.
    slack += heavy ? 0 : 2 * budget.spent() + Tuning.WASTE_A_LITERAL * elimination.size();
    allow(0);
    if (states.size() > 2 && gated > Tuning.MAX_GUARDS) {
      return null;
    }
    boolean gate = inputs > 1 && states.size() <= 2 && !numbers.containsKey(Residue.CONFLICT);
    int node = diagram.add(children, table, states.size());
    return new Subtree(node, inputs, border, states.toArray(new Residue[0]), gate ? inputs : gated);
  }
}
