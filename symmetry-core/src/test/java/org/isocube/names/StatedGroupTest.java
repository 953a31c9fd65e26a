package org.isocube.names;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isocube.Classification;
import org.isocube.Input;
import org.junit.jupiter.api.Test;

/** Random names against the definition of their group, tried on every permutation of the points. */
class StatedGroupTest {
  private static final int SEEDS = 150;
  private static final int MOST_VARIABLES = 9;

  /** Points 0 to 2 are of sort a, and 3 and 4 of sort b. */
  private static final int POINTS = 5;

  private static final List<int[]> PERMUTATIONS = permutations();
  private static final int[] IDENTITY = {0, 1, 2, 3, 4};

  /** A point from 0, a constant below 0, or else a compound. */
  private record Tree(int leaf, String word, boolean set, List<Tree> parts) {
    String spell(int[] g) {
      if (parts.isEmpty()) {
        return leaf < 0 ? "" + -leaf : (leaf < 3 ? "a" : "b") + g[leaf];
      }
      Stream<String> texts = parts.stream().map(part -> part.spell(g));
      return set
          ? texts.sorted().collect(Collectors.joining(",", word + "{", "}"))
          : texts.collect(Collectors.joining(",", word + "(", ")"));
    }

    Tree image(int[] g) {
      List<Tree> images = parts.stream().map(part -> part.image(g)).toList();
      return new Tree(parts.isEmpty() && leaf >= 0 ? g[leaf] : leaf, word, set, images);
    }
  }

  private final Map<Integer, Tree> named = new TreeMap<>();
  private final Map<String, Integer> literalOf = new HashMap<>();
  private final List<Tree> kept = new ArrayList<>();
  private int variables;

  @Test
  void classesAndOrdersAreThoseOfTheDefinition() throws IOException {
    int symmetric = 0;
    int negating = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      String text = draw(random);
      int shown = random.nextInt(3) == 0 ? 1 + random.nextInt(variables) : variables;
      List<int[]> group = group(text, shown);
      Set<String> actions = new HashSet<>();
      group.forEach(g -> actions.add(Arrays.toString(g)));
      Map<Integer, Long> expected = new TreeMap<>();
      for (int bits = 0; bits < 1 << shown; bits++) {
        int member = bits;
        expected.put(
            least(group, bits), group.stream().filter(g -> image(g, member) == member).count());
      }
      Map<Integer, Long> found = new TreeMap<>();
      Classification task = Classification.of(Input.ofText(text)).threads(1).show("1-" + shown);
      long classes =
          task.forEach(
                  cube -> {
                    int bits =
                        IntStream.of(cube.literals()).map(l -> l > 0 ? 1 << (l - 1) : 0).sum();
                    found.put(least(group, bits), cube.stabiliserOrder().longValue());
                  })
              .classes();
      assertEquals(expected, found, text);
      assertEquals(expected.size(), classes, text);
      assertEquals(
          BigInteger.valueOf(actions.size()),
          task.report().statistics().get("shown_group_order"),
          text);
      symmetric += actions.size() > 1 ? 1 : 0;
      negating += actions.stream().anyMatch(action -> action.contains("-")) ? 1 : 0;
    }
    assertTrue(symmetric > SEEDS / 3 && negating > SEEDS / 10, symmetric + " and " + negating);
  }

  /** Orbits of random terms, some with a member missing, on random literals. */
  private String draw(Random random) {
    named.clear();
    literalOf.clear();
    kept.clear();
    variables = 0;
    int signs = random.nextInt(3);
    for (int orbit = random.nextInt(3); orbit >= 0 || variables == 0; orbit--) {
      Tree tree = tree(random, random.nextInt(4));
      int[] opposite = PERMUTATIONS.get(random.nextInt(PERMUTATIONS.size()));
      for (int[] g : PERMUTATIONS) {
        Tree member = tree.image(g);
        if (variables < MOST_VARIABLES
            && random.nextInt(8) > 0
            && add(member, signs > 0 && random.nextBoolean() ? -variables - 1 : variables + 1)) {
          variables++;
          if (signs == 2) {
            add(tree.image(opposite).image(g), -literalOf.get(member.spell(IDENTITY)));
          }
        }
      }
    }
    for (int count = random.nextInt(4) - 1; count > 0; count--) {
      kept.add(tree(random, random.nextInt(2)));
    }
    StringBuilder text = new StringBuilder();
    named.forEach((l, tree) -> text.append("c p name " + l + " " + tree.spell(IDENTITY) + "\n"));
    kept.forEach(tree -> text.append("c p keep " + tree.spell(IDENTITY) + "\n"));
    return text + "p cnf " + variables + " 0\n";
  }

  private boolean add(Tree tree, int literal) {
    boolean fresh = literalOf.putIfAbsent(tree.spell(IDENTITY), literal) == null;
    if (fresh) {
      named.put(literal, tree);
    }
    return fresh;
  }

  private static Tree tree(Random random, int depth) {
    if (depth == 0) {
      return new Tree(random.nextInt(POINTS + 2) - 2, "", false, List.of());
    }
    boolean set = random.nextBoolean();
    Map<String, Tree> parts = new HashMap<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      Tree part = tree(random, random.nextInt(depth));
      parts.put(set ? part.spell(IDENTITY) : "" + i, part);
    }
    return new Tree(0, random.nextBoolean() ? "f" : "", set, List.copyOf(parts.values()));
  }

  /**
   * For each permutation of the mentioned points in the group, its images of the shown literals.
   */
  private List<int[]> group(String text, int shown) {
    Set<String> facts = kept.stream().map(t -> t.spell(IDENTITY)).collect(Collectors.toSet());
    List<int[]> group = new ArrayList<>();
    for (int[] g : PERMUTATIONS) {
      boolean keeps =
          IntStream.range(0, POINTS)
              .allMatch(p -> g[p] == p || text.contains((p < 3 ? "a" : "b") + p));
      keeps &= kept.stream().allMatch(tree -> facts.contains(tree.spell(g)));
      int[] images = new int[variables];
      for (Map.Entry<Integer, Tree> name : named.entrySet()) {
        int variable = Math.abs(name.getKey()) - 1;
        int image =
            literalOf.getOrDefault(name.getValue().spell(g), 0) * Integer.signum(name.getKey());
        keeps &= image != 0 && (images[variable] == 0 || images[variable] == image);
        keeps &= (variable < shown) == (Math.abs(image) <= shown);
        images[variable] = image;
      }
      if (keeps && IntStream.of(images).map(Math::abs).distinct().count() == variables) {
        group.add(Arrays.copyOf(images, shown));
      }
    }
    return group;
  }

  private static int least(List<int[]> group, int bits) {
    return group.stream().mapToInt(g -> image(g, bits)).min().orElseThrow();
  }

  private static int image(int[] g, int bits) {
    int image = 0;
    for (int v = 0; v < g.length; v++) {
      image |= ((bits >> v & 1) ^ (g[v] < 0 ? 1 : 0)) << (Math.abs(g[v]) - 1);
    }
    return image;
  }

  private static List<int[]> permutations() {
    List<int[]> all = new ArrayList<>();
    for (int code = 0; code < 12; code++) {
      int first = code % 3;
      int second = (first + 1 + code / 3 % 2) % 3;
      all.add(new int[] {first, second, 3 - first - second, 3 + code / 6, 4 - code / 6});
    }
    return all;
  }
}
