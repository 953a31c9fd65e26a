package org.isocube.canon.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.isocube.canon.engine.reduce.LabelerOptions;
import org.isocube.canon.engine.search.TargetRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each way through the labeler, against all permutations of small graphs. */
class BruteForceTest {
  /** The numbers of graphs on 0 to 7 vertices (OEIS A000088). */
  private static final int[] GRAPHS = {1, 1, 2, 4, 11, 34, 156, 1044};

  enum Way {
    BIT_SETS,
    REDUCTIONS,
    SEARCH_ALONE,
    LARGEST,
    SMALLEST,
    MOST_JOINED;

    Labeler labeler() {
      return switch (this) {
        case BIT_SETS, REDUCTIONS -> new Labeler();
        case SEARCH_ALONE -> new Labeler(LabelerOptions.NO_REDUCTIONS);
        default -> new Labeler(new LabelerOptions(0, true, TargetRule.valueOf(name()), true));
      };
    }

    Sample prepare(Sample g) {
      return this == BIT_SETS ? g : g.padded();
    }
  }

  private static List<int[]> permutations(int n) {
    List<int[]> result = List.of(new int[0]);
    for (int size = 1; size <= n; size++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] shorter : result) {
        for (int at = 0; at < size; at++) {
          int[] p = Arrays.copyOf(shorter, size);
          p[size - 1] = p[at];
          p[at] = size - 1;
          longer.add(p);
        }
      }
      result = longer;
    }
    return result;
  }

  private static long[] rows(int n, int edgeBits) {
    long[] rows = new long[n];
    for (int v = 0, bit = 0; v < n; v++) {
      for (int w = 0; w < v; w++, bit++) {
        rows[v] |= ((edgeBits >> bit) & 1L) << w;
        rows[w] |= ((edgeBits >> bit) & 1L) << v;
      }
    }
    return rows;
  }

  /** A class of labeled graphs has n! / |Aut| members, and one form. */
  private static void countClasses(int n) {
    Labeler labeler = new Labeler();
    Map<Long, Long> weights = new HashMap<>();
    for (int edges = 0; edges < 1 << (n * (n - 1) / 2); edges++) {
      long[] rows = rows(n, edges);
      labeler.setRows(n, rows);
      labeler.canonicalise(new int[n]);
      long form = 0;
      for (int i = 0; i < n * n; i++) {
        form = 2 * form + ((rows[labeler.vertexAt(i / n)] >> labeler.vertexAt(i % n)) & 1);
      }
      weights.merge(form, labeler.order().longValueExact(), Long::sum);
    }
    assertEquals(GRAPHS[n], weights.size());
    assertEquals(Set.of((long) permutations(n).size()), new HashSet<>(weights.values()));
  }

  @Test
  void allGraphsUpToSixVertices() {
    IntStream.rangeClosed(0, 6).forEach(BruteForceTest::countClasses);
  }

  @Test
  @Tag("slow")
  void allGraphsOnSevenVertices() {
    countClasses(7);
  }

  @ParameterizedTest
  @EnumSource
  void formsGroupsAndOrbitsOfAllKindsOfGraphs(Way way) {
    Random random = new Random(1);
    Labeler labeler = way.labeler();
    Map<String, List<Object>> formOfClass = new HashMap<>();
    Map<List<Object>, String> classOfForm = new HashMap<>();
    for (int round = 0; round < 900; round++) {
      int n = 1 + random.nextInt(5);
      boolean directed = round % 3 == 0;
      Sample g = Shapes.random(random, n, directed, round % 4 == 0 ? 3 : 1, round % 5 < 2);
      int colours = 1 + random.nextInt(2);
      Arrays.setAll(g.colours, v -> 7 * random.nextInt(colours));
      List<int[]> group = new ArrayList<>();
      String least = g.toString();
      for (int[] p : permutations(n)) {
        String image = g.relabeled(v -> p[v]).toString();
        least = image.compareTo(least) < 0 ? image : least;
        if (image.equals(g.toString())) {
          group.add(p);
        }
      }
      Sample prepared = way.prepare(g);
      List<Object> form = List.of(directed, prepared.form(labeler));
      assertEquals(BigInteger.valueOf(group.size()), labeler.order(), least);
      for (int v = 0; v < n; v++) {
        int vertex = v;
        assertEquals(
            group.stream().mapToInt(p -> p[vertex]).min().orElseThrow(), labeler.orbitOf(v));
      }
      Checks.group(labeler, prepared);
      if (formOfClass.putIfAbsent(least, form) == null) {
        assertNull(classOfForm.put(form, least), least);
      }
      assertEquals(formOfClass.get(least), form, least);
    }
  }
}
