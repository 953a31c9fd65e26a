package org.isocube.proof;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.StepLimitException;
import org.isocube.clause.Cnf;
import org.isocube.proof.CubeForms.Form;
import org.isocube.propagate.Propagator;
import org.isocube.solve.breaking.LiteralPermutation;
import org.isocube.symmetry.Symmetry;

/**
 * Cubes that a proof can use: one variable for each level, and one node for each class.
 *
 * <p>Canonical extension will not do, since its children need not extend their parents. Here any
 * other child is refuted by propagation, or redirected to the kept node of its class. That node
 * contradicts every cube that is blocked so far, as the levels are written in order, and so it
 * satisfies their clauses.
 */
final class DecisionTree {
  /** A level inside a block may be this much wider than the cubes that are allowed. */
  private static final int BULGE = 2;

  /** One more block multiplies the cubes by about this much, so it is not tried beyond. */
  private static final int GROWTH = 8;

  /** The nodes that are kept at one level, and the lines that block the other children. */
  private record Layer(List<int[]> kept, List<ProofSteps> blocked) {}

  private final List<Layer> layers = new ArrayList<>();
  private final Propagator propagator;
  private final Propagator root;
  private final CubeForms forms;

  /**
   * Grows the tree block by block, and stops where there would be too many cubes.
   *
   * @param symmetry of the formula, on variables that include the blocks'
   * @param blocks literals, each of which is tried before its negation
   */
  DecisionTree(Cnf formula, Symmetry symmetry, List<int[]> blocks, int mostCubes, Budget budget) {
    propagator = new Propagator(formula);
    root = new Propagator(formula);
    forms = new CubeForms(symmetry, budget);
    layers.add(new Layer(List.of(new int[0]), List.of()));
    for (int i = 0; i < blocks.size() && (i == 0 || GROWTH * cubes().size() <= mostCubes); i++) {
      int before = layers.size();
      if (!extend(blocks.get(i), BULGE * mostCubes) || cubes().size() > mostCubes) {
        // A block's end keeps a large stabiliser; but part of the first is better than nothing.
        while (layers.size() > before && (before > 1 || cubes().size() > mostCubes)) {
          layers.remove(layers.size() - 1);
        }
        break;
      }
    }
  }

  private boolean extend(int[] block, int widest) {
    try {
      for (int literal : block) {
        if (cubes().size() > widest) {
          return false;
        }
        if (root.value(literal) == 0 && !cubes().isEmpty()) {
          layers.add(children(literal));
        }
      }
      return true;
    } catch (StepLimitException e) {
      return false;
    }
  }

  private Layer children(int literal) {
    Layer layer = new Layer(new ArrayList<>(), new ArrayList<>());
    Long2ObjectMap<Form> classes = new Long2ObjectOpenHashMap<>();
    int start = propagator.mark();
    for (int[] parent : cubes()) {
      propagator.backtrack(start);
      for (int assumed : parent) {
        propagator.assume(assumed);
      }
      int mark = propagator.mark();
      for (int value : new int[] {literal, -literal}) {
        int[] child = Arrays.copyOf(parent, parent.length + 1);
        child[parent.length] = value;
        if (propagator.assume(value)) {
          place(forms.of(child), classes, layer);
        } else {
          layer.blocked.add(out -> out.add(DsrWriter.negation(child)));
        }
        propagator.backtrack(mark);
      }
    }
    propagator.backtrack(start);
    return layer;
  }

  private void place(Form child, Long2ObjectMap<Form> classes, Layer layer) {
    Form first = classes.putIfAbsent(child.hash(), child);
    LiteralPermutation symmetry = first == null ? null : forms.between(first, child);
    int[] cube = child.cube();
    if (first == null || symmetry == null) {
      layer.kept.add(cube);
    } else {
      int[] target = first.cube();
      LiteralPermutation witness = symmetry.on(variable -> root.value(variable) == 0);
      layer.blocked.add(out -> out.redirect(cube, target, witness));
    }
  }

  /** The number of variables that each cube assigns. */
  int depth() {
    return layers.size() - 1;
  }

  List<int[]> cubes() {
    return layers.get(depth()).kept;
  }

  /** Blocks everything but the cubes. The clauses have no other variables than theirs. */
  void writeBlocked(DsrWriter out) throws IOException {
    for (Layer layer : layers) {
      for (ProofSteps line : layer.blocked) {
        line.write(out);
      }
    }
  }

  /** Once the negation of each cube is live, goes up to that of the root: the empty clause. */
  void writeInnerNodes(DsrWriter out) throws IOException {
    for (int level = depth() - 1; level >= 0; level--) {
      for (int[] node : layers.get(level).kept) {
        out.add(DsrWriter.negation(node));
      }
    }
  }
}
