package org.isocube.search;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.isocube.canon.group.Dense;
import org.isocube.plan.Plan;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.PairLabeler;
import org.isocube.symmetry.SetOrbit;
import org.isocube.symmetry.SmallGraph;
import org.jspecify.annotations.Nullable;

/**
 * What all nodes on one set U_j of the plan share: the group Aut(U_j), the copies of the block that
 * led here, and the images of the next block. A level numbers its own variables: U_j in the plan's
 * order, then the next block, then the other variables of that block's images. Immutable.
 */
final class Level {
  /** The size of U_j. */
  final int assigned;

  final int values;

  /** The problem's number of each variable. */
  final int[] variables;

  /** The order of Aut(U_j), in the problem's graph. */
  final BigInteger order;

  /** The order of its subgroup that fixes this level's pairs. */
  final BigInteger kernel;

  /**
   * Whether the elements that fix every pair of U_j, and so every node, already take the next block
   * to each of several images. So it is where any unused vertex or row can come next.
   */
  final boolean imagesAlike;

  /** A node of this order has no element that moves an extension within its image. */
  final BigInteger rigidOrder;

  /** The orbit of the last block under Aut(U_j): the blocks that could have come last. */
  final SetOrbit copies;

  final CopyWeights weights;
  final BlockImages images;

  private final PairGraph graph;
  private final @Nullable GroupElements elements;
  private final @Nullable Drawing drawing;

  /**
   * Builds level j.
   *
   * @param base the search's group, on variables that start with the plan's order
   * @param baseKernel the order of that group in the problem's graph, over that of its action
   * @param baseVariables the problem's number of each variable of the base
   */
  Level(
      PairGraph base,
      BigInteger baseKernel,
      int[] baseVariables,
      Plan plan,
      int j,
      Shortcuts shortcuts) {
    values = base.values();
    assigned = plan.ends()[j];
    int next = plan.ends()[Math.min(j + 1, plan.steps())];
    PairGraph marked = base.stabilising(Dense.identity(assigned));
    PairLabeler labeler = new PairLabeler(marked);
    BigInteger markedKernel = labeler.kernelOrder();
    order = labeler.findAutomorphisms().order().divide(markedKernel).multiply(baseKernel);
    int[] orbits = labeler.variableOrbits();
    int[] domain = IntStream.range(0, orbits.length).filter(v -> orbits[v] < next).toArray();
    variables = Dense.apply(domain, baseVariables);

    PairGraph local = marked.on(domain);
    SmallGraph small = SmallGraph.unreduced(local);
    kernel = order.divide(small.actionOrder());
    int[][] onPairs = new int[small.generators().size()][];
    int[][] onVariables = new int[onPairs.length][];
    for (int g = 0; g < onPairs.length; g++) {
      onPairs[g] = small.generators().get(g).toDense(local.pairs());
      onVariables[g] = PairGraph.onVariables(onPairs[g], values);
    }
    int last = plan.ends()[Math.max(0, j - 1)];
    copies = SetOrbit.of(Dense.range(last, assigned), onVariables);
    weights = new CopyWeights(copies, onPairs, last, assigned, values, shortcuts.invariants());
    images = new BlockImages(assigned, next, domain.length, values, onPairs, onVariables);
    assert order.mod(small.actionOrder()).signum() == 0 : "an action's order divides the group's";
    assert small.actionOrder().mod(BigInteger.valueOf(copies.size())).signum() == 0;
    assert small.actionOrder().mod(BigInteger.valueOf(images.size())).signum() == 0;
    if (shortcuts.alikeImages() && images.size() > 1) {
      BigInteger unseen = fixing(labeler, assigned, new int[0]);
      BigInteger ofBlock = fixing(labeler, assigned, Dense.range(assigned, next));
      imagesAlike = unseen.equals(ofBlock.multiply(BigInteger.valueOf(images.size())));
      boolean rigid = imagesAlike && ofBlock.equals(fixing(labeler, next, new int[0]));
      rigidOrder = rigid ? unseen.divide(markedKernel).multiply(baseKernel) : kernel;
    } else {
      imagesAlike = false;
      rigidOrder = kernel;
    }
    if (shortcuts.listedGroups() && GroupElements.fit(small.actionOrder(), local.pairs())) {
      elements = new GroupElements(onPairs, domain.length, values, copies);
      graph = local;
      drawing = null;
    } else {
      elements = null;
      graph = shortcuts.smallGraphs() ? SmallGraph.of(local, false).graph() : local;
      drawing = shortcuts.drawings() ? Drawing.of(graph, assigned, copies, images.orbit) : null;
    }
  }

  /** The order of the subgroup that fixes the pairs of the first variables, and keeps a set. */
  private static BigInteger fixing(PairLabeler labeler, int count, int[] set) {
    labeler.fixVariables(Dense.identity(count));
    return labeler.markVariables(set).findAutomorphisms().order();
  }

  /** A workspace for one thread. */
  LevelGroup newGroup(Shortcuts shortcuts) {
    if (elements != null) {
      return new ListedGroup(elements, assigned);
    }
    return drawing != null
        ? new DrawnGroup(drawing, this)
        : new LabeledGroup(graph, this, shortcuts.invariants());
  }

  /** A hash of all that decides which children pass T1 here, and how they are normalised. */
  long digest() {
    long digest = 31L * weights.digest() + images.digest() + (drawing == null ? 0 : 1);
    return elements == null ? graph.digest(digest) : digest;
  }

  /** How this level's group is held, for the plan's description. */
  String method() {
    if (elements != null) {
      return "its " + elements.size() + " elements";
    }
    return drawing != null
        ? "a drawing on " + drawing.action().points() + " points"
        : "a graph of " + graph.edges().vertices() + " vertices";
  }
}
