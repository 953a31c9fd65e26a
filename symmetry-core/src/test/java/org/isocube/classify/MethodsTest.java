package org.isocube.classify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.leader.RowOrder;
import org.isocube.model.CnfGraph;
import org.isocube.model.JointGraph;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.output.Assignment;
import org.isocube.plan.ForwardPlanner;
import org.isocube.plan.Plan;
import org.isocube.run.Bytes;
import org.isocube.run.NodeStack;
import org.isocube.run.StoredPlan;
import org.isocube.search.ClassTree;
import org.isocube.symmetry.PairLabeler;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Expander;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every method, order and seed level gives the orbits that brute force finds, class by class. */
class MethodsTest {
  @Test
  void agreeWithBruteForce() throws IOException {
    agree(0, 40);
  }

  @Test
  @Tag("slow")
  void agreeWithBruteForceAtLength() throws IOException {
    agree(40, Integer.getInteger("seeds", 250));
  }

  private static void agree(int from, int to) throws IOException {
    for (int seed = from; seed < to; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Case problem = Case.withFewClasses(random, "seed " + seed);
      for (Method method : methods(problem.shown, random)) {
        SolutionTree tree = new SolutionTree(problem.shown, method, 1);
        List<Item> results = walk(tree, List.of(tree.newExpander()), random);
        problem.require(tree, results);
        // Three solvers that split at every chance, and take the parts in turn, as threads might.
        Pace hasty = new Pace(1 + random.nextInt(3), Long.MAX_VALUE, 2 + random.nextInt(4));
        List<Expander<Item>> three =
            IntStream.range(0, 3)
                .<Expander<Item>>mapToObj(i -> new ItemExpander(tree, hasty, () -> false))
                .toList();
        List<Item> split = walk(tree, three, random);
        problem.require(tree, split);
        assertEquals(classes(tree, results), classes(tree, split), problem.where);
        StoredPlan stored = new StoredPlan(StoredPlan.CURRENT_RULES, tree.identity());
        assertEquals(tree.identity(), Method.stored(problem.shown, stored).identity(problem.shown));
      }
    }
  }

  private static List<Method> methods(Shown shown, Random random) {
    int n = shown.size();
    double[] weights = random.doubles(2L * n).toArray();
    List<int[]> orders = new ArrayList<>();
    for (RowOrder rows : RowOrder.values()) {
      orders.add(rows.literals(shown.requirePoints(), weights));
    }
    List<Integer> mixed = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(mixed, random);
    orders.add(mixed.stream().mapToInt(v -> 2 * v + random.nextInt(2)).toArray());
    List<Method> methods = new ArrayList<>();
    orders.forEach(order -> methods.add(Method.completion(null, 0, order)));
    if (n == 0) {
      return methods;
    }
    List<ClassTree> trees = new ArrayList<>(List.of(shown.classes(null)));
    for (Plan plan : ForwardPlanner.plans(shown.action().small(), b -> b.length <= 4, 2)) {
      trees.add(shown.classes(plan));
    }
    for (ClassTree classes : List.of(trees.get(0), trees.get(trees.size() - 1))) {
      methods.add(Method.extension(classes));
      for (int steps = 1; steps < Math.min(classes.steps(), 5); steps++) {
        methods.add(Method.completion(classes, steps, orders.get(random.nextInt(orders.size()))));
      }
    }
    ClassTree single = shown.classes(Plan.oneByOne(n));
    if (n > 1) {
      methods.add(Method.completion(single, 1 + random.nextInt(n - 1), orders.get(1)));
    }
    return methods;
  }

  /** Each item goes through its bytes, as it would to another rank. */
  private static List<Item> walk(SolutionTree tree, List<Expander<Item>> expanders, Random random)
      throws IOException {
    List<Item> results = new ArrayList<>();
    NodeStack<Item> stack = new NodeStack<>();
    stack.push(tree.root());
    Bytes bytes = new Bytes();
    while (!stack.isEmpty()) {
      tree.write(stack.pop(), bytes);
      Item item = tree.read(Bytes.reading(bytes.take()));
      List<Item> children = new ArrayList<>();
      if (tree.isResult(item)) {
        results.add(item);
      } else {
        expanders.get(random.nextInt(expanders.size())).expand(item, children);
      }
      stack.pushAll(children);
    }
    return results;
  }

  private static List<Integer> classes(SolutionTree tree, List<Item> results) {
    return results.stream().map(tree::assignment).filter(a -> a != null).map(Case::bits).toList();
  }

  @Test
  void aDroppedOrDoubledClassFailsTheCheck() throws IOException {
    int checked = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Case problem = Case.withFewClasses(random, "seed " + seed);
      for (Method method : methods(problem.shown, random)) {
        SolutionTree tree = new SolutionTree(problem.shown, method, 1);
        List<Item> results = walk(tree, List.of(tree.newExpander()), random);
        List<Item> classes = results.stream().filter(r -> tree.assignment(r) != null).toList();
        if (tree.countsTwice() && !classes.isEmpty()) {
          Item victim = classes.get(random.nextInt(classes.size()));
          results.add(victim);
          assertThrows(ProblemException.class, () -> verdict(tree, results));
          results.removeIf(result -> result == victim);
          assertThrows(ProblemException.class, () -> verdict(tree, results));
          checked++;
        }
      }
    }
    assertTrue(checked > 20);
  }

  private static String verdict(SolutionTree tree, List<Item> results) {
    DoubleCount count = new DoubleCount(tree);
    results.forEach(count::accept);
    return count.verdict(true);
  }

  /** A formula, and the orbits of its solutions under the generators of its group. */
  private static final class Case {
    final Shown shown;
    final String where;
    private final BitSet solutions;
    private final List<int[]> generators = new ArrayList<>();
    private final BigInteger order;

    Case(SymmetricFormula formula, boolean levels, String where) {
      this.where = where;
      int[] prefix = Arrays.stream(formula.shown()).map(v -> v - 1).toArray();
      Problem problem = CnfGraph.problem(formula.cnf(), formula.signed());
      Symmetry symmetry = Symmetry.of(JointGraph.of(problem, prefix, formula.without()));
      // The number of true variables is kept by every symmetry that negates none.
      int most = formula.signed() ? prefix.length : formula.mostTrue();
      Conditions conditions =
          most >= prefix.length
              ? new Conditions(formula.without(), null, null, false)
              : new Conditions(formula.without(), l -> trues(l) != 2, l -> trues(l) <= most, true);
      shown = new Shown(symmetry, prefix, conditions, Shown.Aim.CHECKED, levels, false);
      solutions = formula.solutions(formula.cnf());
      formula.without().forEach(second -> solutions.andNot(formula.solutions(second)));
      IntStream.range(0, most < prefix.length ? 1 << prefix.length : 0)
          .filter(values -> Integer.bitCount(values) > most || Integer.bitCount(values) == 2)
          .forEach(solutions::clear);
      PairLabeler labeler =
          new PairLabeler(symmetry.graph().stabilising(prefix).on(prefix)).findAutomorphisms();
      order = labeler.order();
      for (SparsePermutation generator : labeler.generators()) {
        generators.add(generator.toDense(2 * prefix.length));
      }
    }

    private static long trues(int[] literals) {
      return Arrays.stream(literals).filter(literal -> literal > 0).count();
    }

    static Case withFewClasses(Random random, String where) {
      while (true) {
        Case next = new Case(SymmetricFormula.of(random), random.nextInt(5) == 0, where);
        if (next.solutions.cardinality() / next.order.doubleValue() < 40) {
          return next;
        }
      }
    }

    void require(SolutionTree tree, List<Item> results) throws IOException {
      String what = where + ", " + tree.identity();
      BitSet left = (BitSet) solutions.clone();
      for (Item result : results) {
        Assignment ofOpen = tree.assignment(result);
        if (ofOpen != null) {
          shown.settled().deliver(ofOpen, solution -> strike(solution, left, what));
        }
      }
      assertTrue(left.isEmpty(), "a class is lost: " + what);
      String verdict = verdict(tree, results);
      assertEquals(
          tree.countsTwice() && !solutions.isEmpty(), !verdict.startsWith("not checked"), what);
    }

    private boolean strike(Assignment solution, BitSet left, String what) {
      List<Integer> orbit = new ArrayList<>(List.of(bits(solution)));
      assertTrue(left.get(orbit.get(0)), "no solution, or a repeat: " + what);
      left.clear(orbit.get(0));
      for (int i = 0; i < orbit.size(); i++) {
        for (int[] generator : generators) {
          int image = 0;
          for (int v = 0; v < solution.size(); v++) {
            int pair = generator[2 * v + (orbit.get(i) >> v & 1)];
            image |= (pair & 1) << (pair >> 1);
          }
          if (left.get(image)) {
            left.clear(image);
            orbit.add(image);
          }
        }
      }
      assertEquals(BigInteger.valueOf(orbit.size()), solution.orbitSize(), what);
      assertEquals(order, solution.order().multiply(solution.orbitSize()), what);
      return true;
    }

    static int bits(Assignment solution) {
      return IntStream.range(0, solution.size()).map(v -> solution.value(v) << v).sum();
    }
  }
}
