package org.isocube.canon.group;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StabiliserChainTest {
  /** Every element, by multiplying until nothing new appears. */
  private static Set<IntArrayList> closure(int degree, List<int[]> generators) {
    List<IntArrayList> queue = new ArrayList<>();
    queue.add(IntArrayList.toList(IntStream.range(0, degree)));
    Set<IntArrayList> seen = new HashSet<>(queue);
    for (int i = 0; i < queue.size(); i++) {
      for (int[] generator : generators) {
        IntArrayList product = IntArrayList.toList(queue.get(i).intStream().map(p -> generator[p]));
        if (seen.add(product)) {
          queue.add(product);
        }
      }
    }
    return seen;
  }

  private static int[] cycles(int degree, int[]... cycles) {
    int[] images = IntStream.range(0, degree).toArray();
    for (int[] cycle : cycles) {
      for (int i = 0; i < cycle.length; i++) {
        images[cycle[i]] = cycle[(i + 1) % cycle.length];
      }
    }
    return images;
  }

  private static List<int[]> randomGenerators(int degree, Random random) {
    List<int[]> generators = new ArrayList<>();
    for (int g = random.nextInt(4); g > 0; g--) {
      int[] images = IntStream.range(0, degree).toArray();
      for (int swaps = random.nextInt(4); swaps > 0; swaps--) {
        IntArrays.swap(images, random.nextInt(degree), random.nextInt(degree));
      }
      generators.add(images);
    }
    return generators;
  }

  private static Set<IntArrayList> productsOfRepresentatives(int degree, StabiliserChain chain) {
    Set<IntArrayList> products = Set.of(IntArrayList.wrap(Dense.identity(degree)));
    for (int level = chain.levels() - 1; level >= 0; level--) {
      Set<IntArrayList> longer = new HashSet<>();
      for (int point : chain.orbit(level)) {
        int[] representative = chain.representative(level, point);
        assertEquals(point, representative[chain.basePoint(level)]);
        products.forEach(
            p -> longer.add(IntArrayList.wrap(Dense.apply(p.toIntArray(), representative))));
      }
      products = longer;
    }
    return products;
  }

  @Test
  void agreesWithListingAllElements() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      int degree = 1 + random.nextInt(7);
      List<int[]> generators = randomGenerators(degree, random);
      Set<IntArrayList> elements = closure(degree, generators);
      int point = random.nextInt(degree);
      BigInteger order = BigInteger.valueOf(elements.size());
      StabiliserChain chain =
          round % 2 == 0
              ? StabiliserChain.of(degree, generators, point)
              : StabiliserChain.bounded(degree, generators, order, point);
      assertEquals(order, chain.order());
      for (int i = 0; i < 20; i++) {
        int[] other = IntArrays.shuffle(IntStream.range(0, degree).toArray(), random);
        assertEquals(elements.contains(IntArrayList.wrap(other)), chain.contains(other));
      }
      assertEquals(elements, productsOfRepresentatives(degree, chain));
      elements.removeIf(element -> element.getInt(point) != point);
      assertEquals(elements, closure(degree, chain.stabiliserGenerators(1)));
      assertEquals(elements.size(), chain.stabiliserOrder(1).intValueExact());
    }
  }

  @Test
  void theSystematicCheckAloneCompletesTheChain() {
    Random random = new Random(2);
    for (int round = 0; round < 400; round++) {
      int degree = 2 + random.nextInt(11);
      List<int[]> generators = randomGenerators(degree, random);
      StabiliserChain plain = StabiliserChain.unverified(degree, generators);
      plain.siftSchreierGenerators(BigInteger.ZERO);
      assertEquals(StabiliserChain.of(degree, generators).order(), plain.order());
    }
  }

  @Test
  void mathieuGroup() {
    // On the projective line over GF(23): x + 1, -1/x, and x^3/9 on squares, 9 x^3 on the rest.
    int[] shift = cycles(24, IntStream.range(0, 23).toArray());
    int[] invert = cycles(24, new int[] {0, 23});
    int[] cube = cycles(24);
    for (int x = 1; x < 23; x++) {
      BigInteger value = BigInteger.valueOf(x);
      BigInteger prime = BigInteger.valueOf(23);
      boolean square = value.modPow(BigInteger.valueOf(11), prime).equals(BigInteger.ONE);
      invert[x] = 23 - value.modInverse(prime).intValue();
      cube[x] = x * x * x * (square ? 18 : 9) % 23;
    }
    assertEquals(6072, StabiliserChain.of(24, List.of(shift, invert)).order().intValueExact());
    StabiliserChain chain = StabiliserChain.of(24, List.of(shift, invert, cube));
    assertEquals(244_823_040, chain.order().intValueExact());
    assertFalse(chain.contains(cycles(24, new int[] {0, 1, 2})));
  }

  @Test
  void largeSymmetricAndAlternatingGroups() {
    int[] all = cycles(61, IntStream.range(0, 61).toArray());
    BigInteger factorial =
        IntStream.rangeClosed(1, 61)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger::multiply)
            .get();
    assertEquals(
        factorial, StabiliserChain.of(61, List.of(all, cycles(61, new int[] {0, 1}))).order());
    assertEquals(
        factorial.shiftRight(1),
        StabiliserChain.of(61, List.of(all, cycles(61, new int[] {0, 1, 2}))).order());
  }

  @Test
  void longOrbitsGetShortcuts() {
    int degree = 50_000;
    int[] rotation = cycles(degree, IntStream.range(0, degree).toArray());
    int[] reflection = new int[degree];
    Arrays.setAll(reflection, p -> (777 + degree - p) % degree);
    StabiliserChain chain =
        StabiliserChain.bounded(degree, List.of(rotation, reflection), BigInteger.valueOf(100_000));
    assertEquals(100_000, chain.order().intValueExact());
    assertTrue(chain.contains(IntArrays.reverse(IntStream.range(0, degree).toArray())));
    assertFalse(chain.contains(cycles(degree, new int[] {5, 9})));
  }
}
