package org.isocube.canon;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.canon.group.StabiliserChain;
import org.jspecify.annotations.Nullable;

/** A group known by generators alone. Its stabiliser chain covers only the points that move. */
final class GeneratedGroup implements Group {
  private final int degree;
  private final List<SparsePermutation> generators;
  private final int[] support;
  private final Supplier<StabiliserChain> chain;

  GeneratedGroup(int degree, List<SparsePermutation> generators) {
    this(degree, generators, null);
  }

  private GeneratedGroup(
      int degree, List<SparsePermutation> generators, @Nullable BigInteger order) {
    this.degree = degree;
    this.generators = generators;
    this.support =
        generators.stream()
            .flatMapToInt(g -> Arrays.stream(g.support()))
            .sorted()
            .distinct()
            .toArray();
    this.chain = new Lazy<>(() -> buildChain(order));
  }

  private StabiliserChain buildChain(@Nullable BigInteger order, int... base) {
    List<int[]> dense = generators.stream().map(this::onSupport).toList();
    return order == null
        ? StabiliserChain.of(support.length, dense, base)
        : StabiliserChain.bounded(support.length, dense, order, base);
  }

  /** Negative for a point that the group fixes. */
  private int rank(int point) {
    return Arrays.binarySearch(support, point);
  }

  private int[] onSupport(SparsePermutation permutation) {
    return Arrays.stream(support).map(p -> rank(permutation.imageOf(p))).toArray();
  }

  private SparsePermutation onAllPoints(int[] dense) {
    return SparsePermutation.of(dense).renamed(i -> support[i]);
  }

  @Override
  public int degree() {
    return degree;
  }

  @Override
  public List<SparsePermutation> generators() {
    return generators;
  }

  @Override
  public BigInteger order() {
    return chain.get().order();
  }

  @Override
  public boolean contains(SparsePermutation permutation) {
    return Arrays.stream(permutation.support()).allMatch(point -> rank(point) >= 0)
        && chain.get().contains(onSupport(permutation));
  }

  @Override
  public Group stabiliser(int[] points) {
    int[] base = Arrays.stream(points).map(this::rank).filter(i -> i >= 0).distinct().toArray();
    if (base.length == 0) {
      return this;
    }
    StabiliserChain rebased = buildChain(order(), base);
    return new GeneratedGroup(
        degree,
        rebased.stabiliserGenerators(base.length).stream().map(this::onAllPoints).toList(),
        rebased.stabiliserOrder(base.length));
  }
}
