package org.isocube.search;

import java.math.BigInteger;
import java.util.Arrays;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.PairLabeler;
import org.isocube.symmetry.SetOrbit;

/**
 * A level's group by its graph. A copy's later keys are its colours after rounds of refinement, and
 * last of all the canonical labels of its variables.
 */
final class LabeledGroup implements LevelGroup.Large {
  private static final int ROUNDS = 3;

  /** Up to this many generators are read faster than the orbits. */
  private static final int FEW_GENERATORS = 2;

  private final PairGraph graph;
  private final SetOrbit copies;
  private final SetOrbit images;
  private final int assigned;
  private final int rounds;

  /**
   * Whether values are permuted together, which blinds refinement where they are equally common.
   */
  private final boolean byValue;

  private final int[] colours;

  /** Whether an extension is one pair, so that T2 needs only the orbits on pairs. */
  private final boolean orbitsSuffice;

  private final PairLabeler labeler;
  private final HashRefiner refiner;
  private final BigInteger kernel;
  private final ElementScratch arrays;
  private final Stabiliser scratch = new Stabiliser();
  private final boolean[] reached;
  private long refinements;
  private int[] labels;
  private int[] bestLabels;

  LabeledGroup(PairGraph graph, Level level, boolean refine) {
    this.graph = graph;
    copies = level.copies;
    images = level.images.orbit;
    arrays = new ElementScratch(graph.variables(), graph.values());
    assigned = level.assigned;
    byValue = refine && level.weights.hasValueFlags();
    colours = new int[copies.size()];
    rounds = refine ? ROUNDS : 0;
    orbitsSuffice = level.images.length == 1 && !graph.hasPairVertices();
    labeler = new PairLabeler(graph);
    refiner = new HashRefiner(graph);
    kernel = labeler.kernelOrder();
    reached = new boolean[copies.size()];
    labels = new int[copies.set(0).length];
    bestLabels = labels.clone();
  }

  @Override
  public int canonicalOrbit(char[] assignment, int[] ties, int tieCount) {
    int count = tieCount;
    refinements++;
    refiner.start(assignment, assigned);
    for (int round = 0; round < rounds && count > 1; round++) {
      refiner.round();
      addColours(ties, count);
      count = keepTies(ties, count);
    }
    if (byValue && count > 1) {
      for (int value = 0; value < graph.values(); value++) {
        refiner.start(assignment, assigned);
        refiner.singleOut(assignment, assigned, value);
        for (int round = 0; round < rounds; round++) {
          refiner.round();
        }
        addColours(ties, count);
      }
      count = keepTies(ties, count);
    }
    return count <= 1 ? count : byLabeling(assignment, ties, count);
  }

  private void addColours(int[] ties, int count) {
    for (int t = 0; t < count; t++) {
      colours[t] += refiner.colour(copies.set(ties[t]));
    }
  }

  private int keepTies(int[] ties, int count) {
    int kept = LevelGroup.keepTies(colours, ties, count);
    Arrays.fill(colours, 0, count, 0);
    return kept;
  }

  private int byLabeling(char[] assignment, int[] ties, int count) {
    labeler.markValues(assignment, assigned).canonicalise();
    int best = leastLabeled(ties, count);
    if (labels.length == 1) {
      return orbitOfVariable(ties, count, best);
    }
    readGenerators(scratch);
    // The orbit of copy 0 lies among the ties, so their array can hold it.
    int length = 1;
    reached[0] = true;
    for (int i = 0; i < length && length < count; i++) {
      for (int g = 0; g < scratch.count; g++) {
        int image = copies.image(ties[i], scratch.onVariables[g]);
        if (!reached[image]) {
          reached[image] = true;
          ties[length++] = image;
        }
      }
    }
    boolean canonical = reached[best];
    for (int i = 0; i < length; i++) {
      reached[ties[i]] = false;
    }
    return canonical ? length : 0;
  }

  /** Copies of one variable need no generators, of which a huge group has many. */
  private int orbitOfVariable(int[] ties, int count, int best) {
    int own = copies.set(0)[0];
    int length = 0;
    for (int t = 0; t < count; t++) {
      length += labeler.sameOrbit(own, copies.set(ties[t])[0]) ? 1 : 0;
    }
    return labeler.sameOrbit(own, copies.set(best)[0]) ? length : 0;
  }

  private int leastLabeled(int[] ties, int count) {
    int best = -1;
    for (int t = 0; t < count; t++) {
      int[] copy = copies.set(ties[t]);
      for (int i = 0; i < copy.length; i++) {
        labels[i] = labeler.label(copy[i]);
      }
      Arrays.sort(labels);
      if (best < 0 || Arrays.compare(labels, bestLabels) < 0) {
        best = ties[t];
        int[] spare = bestLabels;
        bestLabels = labels;
        labels = spare;
      }
    }
    return best;
  }

  @Override
  public void stabilise(char[] assignment, Stabiliser result) {
    labeler.markValues(assignment, assigned).findAutomorphisms();
    if (orbitsSuffice && labeler.generatorCount() > FEW_GENERATORS) {
      result.clear(false);
      labeler.orbitCycles(arrays.onPairs(0), arrays.onVariables(0));
      result.add(arrays.onPairs(0), arrays.onVariables(0));
    } else {
      readGenerators(result);
    }
  }

  @Override
  public void stabilise(char[] assignment, int image, Stabiliser result) {
    labeler.markVariables(images.set(image));
    stabilise(assignment, result);
  }

  @Override
  public BigInteger stabiliserOrder(char[] assignment) {
    return labeler.markValues(assignment, assigned).findAutomorphisms().order().divide(kernel);
  }

  @Override
  public long steps() {
    return labeler.steps() / 2 + refinements * (graph.edges().arcs() / 3);
  }

  private void readGenerators(Stabiliser result) {
    result.clear(false);
    for (int g = 0; g < labeler.generatorCount(); g++) {
      int[] pairs = arrays.onPairs(result.count);
      int[] variables = arrays.onVariables(result.count);
      if (labeler.generator(g, pairs, variables)) {
        result.add(pairs, variables);
      }
    }
  }
}
