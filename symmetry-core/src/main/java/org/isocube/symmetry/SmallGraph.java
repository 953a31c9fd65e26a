package org.isocube.symmetry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.canon.group.StepLimitException;
import org.isocube.canon.group.UnionFind;
import org.isocube.model.GraphBuilder;

/**
 * A graph, as small as we can find, whose group acts on the pairs exactly as that of a given graph.
 *
 * <p>A candidate has the variables, coloured by their orbits, and one vertex for each set of some
 * {@link SetFamilies}. Families are orbits, so the given group acts on it. It is taken only if its
 * own action on the pairs has the same order, and so is the same. Otherwise the given graph stays.
 */
public final class SmallGraph {
  /** Above this many entries in all, generators are not written out and no candidate is tried. */
  private static final long MAX_GENERATOR_ENTRIES = 1 << 22;

  private static final long CANDIDATE_STEPS = 20_000_000;
  private static final int[] NONE = {};

  private final PairGraph given;
  private final BigInteger order;
  private final BigInteger actionOrder;
  private final List<SparsePermutation> generators;
  private final int variables;

  /** Variables and then pairs, coloured by orbit. */
  private final int[] orbits;

  /** Whether some symmetry maps a pair to another pair of the same variable. */
  private final boolean permutesValues;

  private final List<int[][]> families = new ArrayList<>();
  private PairGraph graph;

  private SmallGraph(PairGraph given, PairLabeler labeler) {
    this.given = given;
    graph = given;
    variables = given.variables();
    BigInteger kernel = labeler.kernelOrder();
    order = labeler.findAutomorphisms().order();
    actionOrder = order.divide(kernel);
    generators = labeler.generators();
    UnionFind sets = new UnionFind(variables + given.pairs());
    for (SparsePermutation generator : generators) {
      for (int i = 0; i < generator.supportSize(); i++) {
        sets.union(generator.movedPoint(i) / given.values, generator.movedImage(i) / given.values);
        sets.union(variables + generator.movedPoint(i), variables + generator.movedImage(i));
      }
    }
    orbits = sets.names();
    boolean permutes = false;
    for (int pair = variables; pair < orbits.length; pair++) {
      int name = orbits[pair] - variables;
      int variable = (pair - variables) / given.values;
      permutes |= name != pair - variables && name / given.values == variable;
    }
    permutesValues = permutes;
  }

  /** Finds the order and generators, and keeps the given graph. */
  public static SmallGraph unreduced(PairGraph given) {
    return new SmallGraph(given, new PairLabeler(given));
  }

  /**
   * Looks for a small graph.
   *
   * @param thorough whether to derive families even if the given graph's own vertices suffice
   */
  public static SmallGraph of(PairGraph given, boolean thorough) {
    PairLabeler labeler = new PairLabeler(given);
    SmallGraph small = new SmallGraph(given, labeler);
    int points = small.permutesValues ? small.orbits.length : small.variables;
    if (small.select(List.of())
        || (long) points * small.generators.size() > MAX_GENERATOR_ENTRIES) {
      return small;
    }
    SetFamilies families = new SetFamilies(points, small.onPoints(points));
    small.offerNeighbourhoods(labeler, families);
    if (thorough || !small.select(families.found())) {
      families.derive();
      small.select(families.found());
    }
    return small;
  }

  public PairGraph graph() {
    return graph;
  }

  /** The order of the given graph's group. */
  public BigInteger order() {
    return order;
  }

  /** The order of its action on the pairs. */
  public BigInteger actionOrder() {
    return actionOrder;
  }

  public List<SparsePermutation> generators() {
    return generators;
  }

  /** Orbits of sets of variables that show the group's shape. */
  public List<int[][]> families() {
    return families;
  }

  private int[][] onPoints(int points) {
    int[][] all = new int[generators.size()][];
    for (int g = 0; g < all.length; g++) {
      int[] onPairs = generators.get(g).toDense(given.pairs());
      all[g] = Arrays.copyOf(PairGraph.onVariables(onPairs, given.values), points);
      for (int point = variables; point < points; point++) {
        all[g][point] = variables + onPairs[point - variables];
      }
    }
    return all;
  }

  /** Offers what one vertex of each short orbit of the given graph is joined to. */
  private void offerNeighbourhoods(PairLabeler labeler, SetFamilies families) {
    Adjacency edges = given.edges;
    int[] sizes = new int[edges.vertices()];
    for (int v = 0; v < sizes.length; v++) {
      sizes[labeler.vertexOrbit(v)]++;
    }
    for (int v = 0; v < sizes.length; v++) {
      if (sizes[v] < 2 || sizes[v] > 2 * variables || given.elements[v] >= 0) {
        continue;
      }
      int vertex = v;
      IntStream joined =
          IntStream.range(0, edges.degree(v))
              .map(i -> given.elements[edges.neighbour(vertex, i)])
              .filter(element -> element >= 0);
      families.offer(distinct(permutesValues ? joined : joined.map(this::variableOf)));
    }
  }

  private int variableOf(int element) {
    return element < variables ? element : (element - variables) / given.values;
  }

  private static int[] distinct(IntStream numbers) {
    return numbers.sorted().distinct().toArray();
  }

  /** Adds, in turn, each family that makes the group smaller. Returns whether that was enough. */
  private boolean select(List<SetOrbit> found) {
    List<SetOrbit> chosen = new ArrayList<>();
    PairGraph best = candidate(chosen);
    BigInteger bestOrder = actionOrder(best);
    for (int i = 0; i < found.size() && !bestOrder.equals(actionOrder); i++) {
      chosen.add(found.get(i));
      PairGraph next = candidate(chosen);
      BigInteger nextOrder = actionOrder(next);
      if (nextOrder.signum() > 0 && nextOrder.compareTo(bestOrder) < 0) {
        best = next;
        bestOrder = nextOrder;
      } else {
        chosen.remove(chosen.size() - 1);
      }
    }
    families.clear();
    int longest = chosen.isEmpty() ? 0 : chosen.get(chosen.size() - 1).size();
    for (SetOrbit family : found) {
      if (family.size() <= longest) {
        families.add(onVariables(family));
      }
    }
    boolean exact = bestOrder.equals(actionOrder);
    if (exact && best.size() <= given.size()) {
      graph = best;
    }
    return exact;
  }

  private int[][] onVariables(SetOrbit family) {
    int[][] sets = new int[family.size()][];
    Arrays.setAll(sets, i -> distinct(Arrays.stream(family.set(i)).map(this::variableOf)));
    return sets;
  }

  /** The order of a candidate's action on the pairs, or 0 if it is too hard to label. */
  private static BigInteger actionOrder(PairGraph candidate) {
    PairLabeler labeler = new PairLabeler(candidate).limit(CANDIDATE_STEPS + 64 * candidate.size());
    try {
      return labeler.findAutomorphisms().order().divide(labeler.kernelOrder());
    } catch (StepLimitException e) {
      return BigInteger.ZERO;
    }
  }

  private PairGraph candidate(List<SetOrbit> chosen) {
    GraphBuilder builder = new GraphBuilder();
    for (int point = 0; point < (permutesValues ? orbits.length : variables); point++) {
      builder.vertex(orbits[point]);
      if (point >= variables) {
        builder.edge(point, variableOf(point));
      }
    }
    for (int f = 0; f < chosen.size(); f++) {
      for (int i = 0; i < chosen.get(f).size(); i++) {
        int vertex = builder.vertex(orbits.length + f);
        for (int point : chosen.get(f).set(i)) {
          builder.edge(vertex, point);
        }
      }
    }
    // An orbit of pairs has one pair of each variable in an orbit of variables, and so gives ranks.
    int[] ranks = permutesValues ? NONE : new int[given.pairs()];
    for (int pair = 0; pair < ranks.length; pair++) {
      ranks[pair] = (orbits[variables + pair] - variables) % given.values;
    }
    return new PairGraph(
        builder.edges(),
        builder.colours(),
        given.values,
        Dense.identity(variables),
        permutesValues ? Dense.range(variables, orbits.length) : NONE,
        ranks,
        given.strategy);
  }
}
