package org.isocube.structure;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.isocube.clause.Literals;
import org.jspecify.annotations.Nullable;

/**
 * Flattens trees of OR gates, and so of AND gates, which are OR gates on the negated literals.
 *
 * <p>A gate t = OR(I) is the clause (not t, I) with a clause (t, not i) for each input. It is inner
 * if t is in at most one more clause and not t in at most one more, of one or two literals. That is
 * all that an input of a further OR gate has, or an output that is asserted, copied or used in one
 * clause. Substituting OR(I) for t in those two is exact, and their size stays linear.
 */
final class Gates {
  /**
   * An inner gate.
   *
   * @param definition the clause (not output, inputs)
   * @param use the other clause with the output
   * @param negatedUse the other clause with its negation
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Gate(
      int output, int[] definition, int @Nullable [] use, int @Nullable [] negatedUse) {}

  private final Formula formula;
  private final Int2ObjectMap<Gate> byVariable = new Int2ObjectLinkedOpenHashMap<>();
  private final Set<int[]> removed = Clauses.newSet();
  private final List<int[]> added = new ArrayList<>();

  private Gates(Formula formula) {
    this.formula = formula;
  }

  /** Returns how many trees it flattened. */
  static int flatten(Formula formula) {
    return new Gates(formula).flatten();
  }

  private int flatten() {
    for (int variable = 1; variable <= formula.variables(); variable++) {
      if (formula.droppable(variable)) {
        Gate gate = innerGate(Literals.pairOf(-variable));
        gate = gate != null ? gate : innerGate(Literals.pairOf(variable));
        if (gate != null) {
          byVariable.put(variable, gate);
        }
      }
    }
    removeEntangled();
    // Gates that define each other in a circle have no root, and stay.
    List<Gate> roots = byVariable.values().stream().filter(gate -> !hasParent(gate)).toList();
    // Roots may share the clause that uses them, so that clause is rewritten once, for all.
    Set<int[]> uses = Clauses.newIdentitySet();
    for (Gate root : roots) {
      if (root.use != null && uses.add(root.use)) {
        removed.add(root.use);
        added.add(leaves(root.use));
      }
      if (root.negatedUse != null) {
        removed.add(root.negatedUse);
        for (int leaf : leaves(new int[] {root.output})) {
          int[] clause = root.negatedUse.clone();
          clause[Arrays.binarySearch(clause, Literals.not(root.output))] = Literals.not(leaf);
          added.add(clause);
        }
      }
    }
    formula.clauses = formula.clauses.replace(removed, added);
    return roots.size();
  }

  private @Nullable Gate innerGate(int output) {
    Clauses clauses = formula.clauses;
    int not = Literals.not(output);
    if (clauses.count(not) > 2) {
      return null;
    }
    int[] definition = clauses.with(not, 0);
    int[] negatedUse = clauses.count(not) == 2 ? clauses.with(not, 1) : null;
    if (negatedUse != null && negatedUse.length > definition.length) {
      negatedUse = definition;
      definition = clauses.with(not, 1);
    }
    int inputs = definition.length - 1;
    if (inputs < 2 || (negatedUse != null && negatedUse.length > 2)) {
      return null;
    }
    int[] use = null;
    for (int i = 0; i < clauses.count(output); i++) {
      int[] clause = clauses.with(output, i);
      if (clause.length == 2
          && Literals.contains(definition, Literals.not(Literals.other(clause, output)))) {
        inputs--;
      } else if (use == null) {
        use = clause;
      } else {
        return null;
      }
    }
    boolean used = use != null || negatedUse != null;
    return inputs == 0 && used ? new Gate(output, definition, use, negatedUse) : null;
  }

  /**
   * Gives up gates that share a definition, and those whose negated use holds a gate other than
   * their parent: substituting both would multiply their inputs. All are judged before any goes.
   */
  private void removeEntangled() {
    Set<int[]> definitions = Clauses.newIdentitySet();
    Set<int[]> shared = Clauses.newIdentitySet();
    for (Gate gate : byVariable.values()) {
      if (!definitions.add(gate.definition)) {
        shared.add(gate.definition);
      }
    }
    IntList entangled = new IntArrayList();
    for (Gate gate : byVariable.values()) {
      if (shared.contains(gate.definition) || (beside(gate) != null && !hasParent(gate))) {
        entangled.add(Literals.variable(gate.output));
      }
    }
    entangled.forEach(byVariable::remove);
  }

  /** The other inner gate in this one's negated use. */
  private @Nullable Gate beside(Gate gate) {
    int[] clause = gate.negatedUse;
    return clause == null || clause.length < 2
        ? null
        : byVariable.get(Literals.variable(Literals.other(clause, Literals.not(gate.output))));
  }

  /** Whether the gate's output is an input of an inner gate. */
  private boolean hasParent(Gate gate) {
    Gate parent = beside(gate);
    return parent != null && parent.definition == gate.use;
  }

  /** Replaces outputs of inner gates by their inputs, all the way down, and removes those gates. */
  private int[] leaves(int[] literals) {
    IntList leaves = new IntArrayList();
    IntArrayList open = new IntArrayList(literals);
    while (!open.isEmpty()) {
      int literal = open.popInt();
      Gate gate = byVariable.get(Literals.variable(literal));
      if (gate == null) {
        leaves.add(literal);
        continue;
      }
      formula.drop(Literals.variable(literal), true);
      removed.add(gate.definition);
      for (int input : gate.definition) {
        if (input != Literals.not(literal)) {
          removed.add(Literals.binary(literal, Literals.not(input)));
          open.push(input);
        }
      }
    }
    return leaves.toIntArray();
  }
}
