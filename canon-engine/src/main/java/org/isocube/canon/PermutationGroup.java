package org.isocube.canon;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.SchreierTree;
import org.isocube.canon.group.UnionFind;

/**
 * An immutable group of permutations of the points 0 to degree - 1. All answers are exact, and
 * nothing is computed before it is asked for.
 *
 * <p>The group of a graph answers from the graph, at any size. A group made by {@link #generatedBy}
 * builds a Schreier-Sims stabiliser chain for {@link #order}, {@link #contains} and {@link
 * #pointwiseStabiliser}, which suits bases of up to about a hundred points.
 *
 * <p>Which generators and coset representatives are returned may change between releases. Groups
 * are not compared by {@code equals}.
 */
public final class PermutationGroup {
  private final Group group;
  private final Supplier<int[][]> orbitOf;

  PermutationGroup(Group group) {
    this.group = group;
    this.orbitOf =
        new Lazy<>(() -> UnionFind.orbits(group.degree(), group.generators()).setsByMember());
  }

  /**
   * The smallest group on {@code degree} points that contains the given permutations.
   *
   * @throws IllegalArgumentException if one of them has another degree
   */
  public static PermutationGroup generatedBy(int degree, List<Permutation> generators) {
    generators.forEach(generator -> generator.requireDegree(degree));
    return new PermutationGroup(
        new GeneratedGroup(
            Permutation.checkedDegree(degree),
            generators.stream().map(Permutation::moves).toList()));
  }

  /** The number of points. */
  public int degree() {
    return group.degree();
  }

  /** The number of elements. */
  public BigInteger order() {
    return group.order();
  }

  /** Permutations that generate the group, as an unmodifiable list. It may be empty. */
  public List<Permutation> generators() {
    return view(
        group.generators().size(), i -> new Permutation(degree(), group.generators().get(i)));
  }

  /** All orbits in the order of their least points, each ascending, in new arrays. */
  public int[][] orbits() {
    return UnionFind.orbits(degree(), group.generators()).sets();
  }

  /** The points that the group maps {@code point} to, ascending, in a new array. */
  public int[] orbitOf(int point) {
    return orbitOf.get()[Objects.checkIndex(point, degree())].clone();
  }

  /** Whether the permutation is an element. One of another degree is not. */
  public boolean contains(Permutation permutation) {
    return permutation.degree() == degree() && group.contains(permutation.moves());
  }

  /** The subgroup that fixes each of the given points. */
  public PermutationGroup pointwiseStabiliser(int... points) {
    int[] copy = points.clone();
    for (int point : copy) {
      Objects.checkIndex(point, degree());
    }
    return new PermutationGroup(group.stabiliser(copy));
  }

  /**
   * One element from each coset of the stabiliser of {@code point}: element i maps the point to
   * {@code orbitOf(point)[i]}. The list is unmodifiable, and computes an element when it is read.
   */
  public List<Permutation> transversal(int point) {
    int[] orbit = orbitOf(point);
    PermutationList generators = new PermutationList();
    group.generators().forEach(generators::add);
    generators.index(degree(), 0, generators.count());
    SchreierTree tree = new SchreierTree(point);
    tree.grow(generators, point);
    return view(orbit.length, i -> new Permutation(tree.elementTo(orbit[i], generators, degree())));
  }

  private static List<Permutation> view(int size, IntFunction<Permutation> element) {
    return new AbstractList<>() {
      @Override
      public Permutation get(int index) {
        return element.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** A short description for people. */
  @Override
  public String toString() {
    return "PermutationGroup[" + degree() + " points, " + generators().size() + " generators]";
  }
}
