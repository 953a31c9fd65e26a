package org.isocube.symmetry;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.Factors;
import org.isocube.canon.group.ProductReplacement;
import org.isocube.canon.group.StabiliserChain;
import org.isocube.canon.group.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a direct product of symmetric groups and their wreath products, such as {@code S7 x
 * 2}.
 *
 * <p>An action on d things maps the group into S<sub>d</sub>, and one with b blocks of size a into
 * S<sub>a</sub> wr S<sub>b</sub>. If several actions together have as many elements as the product
 * of those groups, and as the group itself, then it is that product. The actions come from a
 * heuristic, so a shape may be missed, but one that is given is proved.
 */
public final class GroupShape {
  /** These keep the work to a fraction of a second: the shape is only a courtesy. */
  private static final int MAX_DEGREE = 64;

  private static final int MAX_ENTRIES = 1 << 16;
  private static final int MAX_ACTIONS = 64;
  private static final int MAX_TRIES = 32;
  private static final long MAX_LABELING_STEPS = 1_000_000;

  /** So many random elements almost always generate the group that they are drawn from. */
  private static final int SQUARES = 8;

  /** A group that holds the image of an action, which is given by that of each generator. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Factor(String name, BigInteger order, int[][] action) {}

  private final BigInteger order;
  private final List<Factor> factors = new ArrayList<>();
  private final IntOpenHashSet seen = new IntOpenHashSet();
  private int considered;
  private int tries;
  private @Nullable String shape;

  private GroupShape(BigInteger order) {
    this.order = order;
  }

  /** Null where the order says it all, and where none is found. Cheap sources go first. */
  public static @Nullable String of(Symmetry symmetry, ShownAction group) {
    long pairs = (long) group.variables() * group.values();
    if (group.order().compareTo(BigInteger.TWO) <= 0
        || pairs * group.generators().size() > MAX_ENTRIES) {
      return null;
    }
    // With equal orders the graph's group is the shown one, and a stated graph has its points.
    if (symmetry.order().equals(group.order()) && symmetry.steps() < MAX_LABELING_STEPS) {
      GroupShape search = new GroupShape(group.order());
      PairLabeler labeler = new PairLabeler(symmetry.graph()).findAutomorphisms();
      search.offerOrbits(
          IntStream.range(0, labeler.generatorCount())
              .mapToObj(labeler::onVertices)
              .toArray(int[][]::new));
      if (search.succeeds()) {
        return search.shape;
      }
    }
    return new GroupShape(group.order()).fromVariables(group);
  }

  private @Nullable String fromVariables(ShownAction group) {
    int values = group.values();
    int pairs = group.variables() * values;
    boolean onPairs = group.changesValues();
    int[][] generators =
        group.generators().stream()
            .map(generator -> generator.toDense(pairs))
            .map(images -> onPairs ? images : PairGraph.onVariables(images, values))
            .toArray(int[][]::new);
    offerOrbits(generators);
    if (!succeeds()) {
      offerHalfBlocks(generators);
    }
    if (!succeeds()) {
      SetFamilies families = new SetFamilies(generators[0].length, generators);
      families.derive(() -> succeedsWith(families, generators));
      succeedsWith(families, generators);
    }
    return shape;
  }

  private boolean succeedsWith(SetFamilies families, int[][] generators) {
    families.found().forEach(family -> offer(family, generators));
    return succeeds();
  }

  private void offerOrbits(int[][] generators) {
    UnionFind orbits = new UnionFind(generators[0].length);
    Arrays.stream(generators).forEach(orbits::join);
    Arrays.stream(orbits.sets())
        .filter(orbit -> orbit.length > 1 && orbit.length <= MAX_DEGREE)
        .sorted(Comparator.comparingInt(orbit -> orbit.length))
        .limit(MAX_ACTIONS / 8)
        .forEach(orbit -> offer(SetOrbit.of(new int[] {orbit[0]}, generators), generators));
  }

  /**
   * Offers blocks of the subgroup of squares, which has no duality. So the rows of a square matrix
   * are found even where the group may transpose it.
   */
  private void offerHalfBlocks(int[][] generators) {
    int points = generators[0].length;
    int slots = generators.length + SQUARES;
    ProductReplacement random =
        new ProductReplacement(generators, slots, generators[0], new Random(0));
    int[][] squares = new int[SQUARES][];
    for (int i = 0; i < SQUARES; i++) {
      int[] element = random.next(2 * slots);
      squares[i] = Dense.apply(element, element);
    }
    for (int other = 1; other < Math.min(points, MAX_DEGREE); other++) {
      int[] block = UnionFind.invariantPartition(squares, 0, other).sets()[0];
      if (block.length < points) {
        offer(SetOrbit.of(block, generators, MAX_DEGREE), generators);
      }
    }
  }

  private void offer(@Nullable SetOrbit family, int[][] generators) {
    if (family != null && family.size() > 1 && family.size() <= MAX_DEGREE) {
      offer(Arrays.stream(generators).map(family::action).toArray(int[][]::new));
    }
  }

  /** Notes the factors of a transitive action, and of those on its blocks. */
  private void offer(int[][] action) {
    int degree = action[0].length;
    if (seen.size() == MAX_ACTIONS || !seen.add(Arrays.deepHashCode(action))) {
      return;
    }
    factors.add(new Factor(symmetric(degree), factorial(degree), action));
    int[] sizes = new int[degree];
    for (int other = 1; other < degree; other++) {
      int[][] blocks = UnionFind.invariantPartition(action, 0, other).sets();
      if (blocks.length > 1) {
        int size = degree / blocks.length;
        if (sizes[size]++ == 0) {
          BigInteger bound = factorial(size).pow(blocks.length).multiply(factorial(blocks.length));
          String name = symmetric(size) + " wr " + symmetric(blocks.length);
          // The one such product that is better known as a direct one.
          factors.add(new Factor(name.equals("2 wr S3") ? "S4 x 2" : name, bound, action));
        }
        offer(SetOrbit.of(blocks[0], action), action);
      }
    }
  }

  private boolean succeeds() {
    if (shape == null && considered < factors.size()) {
      considered = factors.size();
      shape = choose();
    }
    return shape != null;
  }

  /** Takes the largest factors that are independent of those before. */
  private @Nullable String choose() {
    factors.sort(Comparator.comparing(Factor::order).reversed());
    List<Factor> chosen = new ArrayList<>();
    BigInteger product = BigInteger.ONE;
    for (Factor factor : factors) {
      BigInteger next = product.multiply(factor.order);
      if (order.mod(next).signum() == 0 && tries++ < MAX_TRIES) {
        chosen.add(factor);
        if (reach(chosen, next)) {
          product = next;
        } else {
          chosen.remove(chosen.size() - 1);
        }
      }
    }
    boolean brackets = chosen.size() > 1;
    return product.equals(order)
        ? chosen.stream()
            .map(f -> brackets && f.name.contains("wr") ? "(" + f.name + ")" : f.name)
            .collect(Collectors.joining(" x "))
        : null;
  }

  /** Whether the actions side by side have as many elements as they can. */
  private static boolean reach(List<Factor> factors, BigInteger bound) {
    List<int[]> generators = new ArrayList<>();
    for (int g = 0; g < factors.get(0).action.length; g++) {
      int[] joint = {};
      for (Factor factor : factors) {
        int offset = joint.length;
        IntStream shifted = Arrays.stream(factor.action[g]).map(image -> offset + image);
        joint = IntStream.concat(Arrays.stream(joint), shifted).toArray();
      }
      generators.add(joint);
    }
    return StabiliserChain.isSeenToReach(generators.get(0).length, generators, bound);
  }

  private static String symmetric(int degree) {
    return degree == 2 ? "2" : "S" + degree;
  }

  private static BigInteger factorial(int n) {
    return Factors.product(Dense.range(2, n + 1));
  }
}
