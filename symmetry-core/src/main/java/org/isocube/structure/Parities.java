package org.isocube.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.isocube.clause.Literals;

/**
 * Turns clauses that spell out XOR constraints into those constraints, and adds up each connected
 * system of them whose joints occur nowhere else. Unit clauses and equivalences are XORs of one and
 * two variables. The sum is the exact projection even if the joints close cycles.
 */
final class Parities {
  /**
   * A graph needs a vertex for each of the 2^(m-1) even sign flips of m variables to show them
   * along with the permutations. A sum that needs more than this, and more than its chain has
   * clauses, is not formed.
   */
  private static final int MAX_FLIP_VERTICES = 128;

  /** No array can hold the clauses of a wider XOR. */
  private static final int MAX_WIDTH = 31;

  private final Formula formula;
  private final List<Xor> pieces = new ArrayList<>();
  private final Set<int[]> known = Clauses.newSet();

  private Parities(Formula formula) {
    this.formula = formula;
  }

  /** Runs last: the other rules see only clauses, and the orientation needs their result. */
  static void flatten(Formula formula, boolean valueSymmetry) {
    if (formula.dropped.isEmpty() && !mayHaveJoint(formula)) {
      return; // The plain graph will do.
    }
    Parities parities = new Parities(formula);
    parities.extract();
    if (parities.pieces.isEmpty()) {
      return;
    }
    Orientation.choose(formula, valueSymmetry);
    BitSet candidates = new BitSet();
    for (int variable = 1; variable <= formula.variables(); variable++) {
      if (formula.clauses.uses(variable) == 0 && !formula.frozen.get(variable)) {
        candidates.set(variable);
      }
    }
    List<int[]> literals = parities.pieces.stream().map(Xor::literals).toList();
    Component.of(literals, candidates).forEach(parities::flatten);
  }

  /** An XOR has a power of two of clauses, and all but a unit use both signs equally often. */
  private static boolean mayHaveJoint(Formula formula) {
    for (int variable = 1; variable <= formula.variables(); variable++) {
      int uses = formula.clauses.uses(variable);
      int positive = formula.clauses.count(Literals.pairOf(variable));
      if (formula.droppable(variable)
          && Integer.bitCount(uses) <= 2
          && Math.abs(uses - 2 * positive) <= 1) {
        return true;
      }
    }
    return false;
  }

  /** Clauses are distinct, so an XOR of k variables is whole when 2^(k-1) of them belong to it. */
  private void extract() {
    Object2IntOpenCustomHashMap<int[]> counts =
        new Object2IntOpenCustomHashMap<>(Clauses.BY_CONTENT);
    List<int[]> possible = formula.clauses.all().stream().filter(this::mayBeInXor).toList();
    for (int[] clause : possible) {
      Xor xor = Xor.of(clause);
      if (counts.addTo(xor.key(), 1) + 1 == clausesOf(xor)) {
        pieces.add(xor);
      }
    }
    Set<int[]> removed = Clauses.newSet();
    for (int i = 0; i < possible.size() && !pieces.isEmpty(); i++) {
      Xor xor = Xor.of(possible.get(i));
      if (counts.getInt(xor.key()) == clausesOf(xor)) {
        removed.add(possible.get(i));
      }
    }
    formula.clauses = formula.clauses.replace(removed, List.of());
  }

  /** Each literal of an XOR is in half of its clauses. */
  private boolean mayBeInXor(int[] clause) {
    if (clause.length == 0 || clause.length > MAX_WIDTH) {
      return false;
    }
    int half = (1 << (clause.length - 1)) / 2;
    for (int literal : clause) {
      if (formula.clauses.count(literal) < half
          || formula.clauses.count(Literals.not(literal)) < half) {
        return false;
      }
    }
    return true;
  }

  private static int clausesOf(Xor xor) {
    return 1 << (xor.literals().length - 1);
  }

  private void flatten(Component component) {
    boolean odd = false;
    long clauses = 0;
    for (int piece : component.pieces()) {
      odd ^= pieces.get(piece).odd();
      clauses += clausesOf(pieces.get(piece));
    }
    Xor sum = new Xor(cancelPairs(component.leaves()), odd);
    int flippable = Orientation.flippable(formula, sum).length;
    if (flippable > MAX_WIDTH || (1L << flippable) / 2 > Math.max(MAX_FLIP_VERTICES, clauses)) {
      formula.keptXorChains++;
      component.pieces().forEach(piece -> add(pieces.get(piece)));
      return;
    }
    add(sum);
    if (component.pieces().size() > 1) {
      formula.xorChains++;
    }
    boolean tree = component.cycleJoints().isEmpty();
    component.treeJoints().forEach(joint -> formula.drop(joint, tree));
    for (int joint : component.cycleJoints()) {
      formula.drop(joint, false);
      formula.spare.set(joint);
    }
  }

  private void add(Xor xor) {
    boolean trivial = xor.literals().length == 0 && !xor.odd();
    if (!trivial && known.add(xor.key())) {
      formula.xors.add(xor);
    }
  }

  private static int[] cancelPairs(int[] sorted) {
    IntList odd = new IntArrayList();
    for (int literal : sorted) {
      if (!odd.isEmpty() && odd.getInt(odd.size() - 1) == literal) {
        odd.removeInt(odd.size() - 1);
      } else {
        odd.add(literal);
      }
    }
    return odd.toIntArray();
  }
}
