package org.isocube.solve;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.classify.FirstLeader;
import org.isocube.classify.Item;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.solve.SolveNode.Batch;
import org.isocube.solve.SolveNode.Stage;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Response;
import org.isocube.solve.reduce.Analysis;
import org.isocube.solve.reduce.FormulaGroup;
import org.isocube.structure.Hints;
import org.isocube.structure.Projection;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Expander;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * SAT and UNSAT alone hide a lost class behind any other. Here a solver calls cubes refuted, or too
 * hard so that they are split, and every sampled orbit of solutions must have a member in those
 * that it has refuted.
 */
class LostClassTest {
  private static final int SAMPLED_ORBITS = 24;

  /** That of the third round, in which every cube is refuted. */
  private static final int LATE_BUDGET = 640;

  private final Random hardness = new Random(1);
  private final List<Query> queries = new ArrayList<>();
  private final Map<String, Integer> seen = new TreeMap<>();

  private final Backend recorder =
      new Backend() {
        @Override
        public String name() {
          return "one that finds no model";
        }

        @Override
        public boolean countsConflicts(Cancellation cancellation) {
          return true;
        }

        @Override
        public Response solve(Query query, Cancellation cancellation) {
          List<Integer> open = new ArrayList<>();
          List<int[]> refuted = new ArrayList<>();
          for (int i = 0; i < query.cubes().size(); i++) {
            int[] cube = query.cubes().get(i);
            if (cube.length > 0 && query.conflicts() < LATE_BUDGET && hardness.nextInt(3) > 0) {
              open.add(i);
            } else {
              refuted.add(cube);
            }
          }
          note("split cubes", !open.isEmpty());
          queries.add(new Query(query.parts(), refuted, query.conflicts()));
          return new Response(null, open);
        }
      };

  @Test
  void everyStageKeepsEveryClass() {
    check(0, 40);
  }

  @Test
  @Tag("slow")
  void everyStageKeepsEveryClassAtLength() {
    check(40, 40 + Integer.getInteger("isocube.seeds", 200));
  }

  private void check(int from, int to) {
    for (int seed = from; seed < to; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Cnf cnf = seed % 3 == 0 ? choices(random) : new Planted(random, 12).loose();
      check(Planted.scrambled(cnf, random), random, "seed " + seed);
    }
    // Otherwise the formulas have stopped reaching what is most easily unsound.
    for (String what :
        List.of(
            "lex-leader clauses",
            "guarded cubes",
            "cubes after fixing",
            "split cubes",
            "leaders in cubes")) {
      assertTrue(seen.getOrDefault(what, 0) > (to - from) / 20, seen::toString);
    }
  }

  /** A matrix with a true entry in its first row, which orbit fixing takes, and in no full line. */
  private static Cnf choices(Random random) {
    int rows = 3;
    int columns = 4 + random.nextInt(2);
    Cnf.Builder cnf = new Cnf.Builder();
    cnf.clause(IntStream.rangeClosed(1, columns).toArray());
    for (int column = 1; column <= columns; column++) {
      for (int other = 1; other < column; other++) {
        cnf.clause(-column, -other);
      }
      cnf.clause(-column, -column - columns, -column - 2 * columns);
    }
    for (int row = 1; row < rows; row++) {
      cnf.clause(IntStream.rangeClosed(row * columns + 1, (row + 1) * columns).toArray());
    }
    return cnf.build(0);
  }

  private void check(Cnf cnf, Random random, String where) {
    int length = random.nextInt(3) == 0 ? 1 + random.nextInt(6) : 0;
    Request request = new Request(cnf, Hints.of(), null, null, null, length, false, 0, 1, false);
    Effort effort = new Effort(256L << random.nextInt(20), 1L << 40, 1, 1 << random.nextInt(9));
    Context context = new Context(request, recorder, effort, Crew.ALONE);
    Preparation preparation = context.preparation();
    try (SolveExpander expander = new SolveExpander(context)) {
      for (Stage stage :
          List.of(
              Stage.TRY_QUICK,
              Stage.TRY_UNFIXED,
              Stage.TRY_FIXED,
              Stage.WHOLE,
              Stage.DIVIDE,
              Stage.SPLIT)) {
        Analysis analysis =
            (stage == Stage.TRY_QUICK ? preparation.quick : preparation.full)
                .get(Cancellation.NEVER);
        Symmetry symmetry = analysis.detection().symmetry();
        if (symmetry == null || !analysis.breaksSymmetry()) {
          continue;
        }
        queries.clear();
        if (!analysis.refuted()) {
          walk(expander, stage, random);
        }
        requireEveryOrbit(analysis.detection().formula(), symmetry, random, where + " " + stage);
        boolean cubes =
            stage == Stage.SPLIT && queries.stream().anyMatch(query -> query.cubes().size() > 1);
        note("lex-leader clauses", stage == Stage.WHOLE && analysis.fixed().lex().clauses() > 0);
        note("guarded cubes", cubes && queries.get(0).parts().get(2).clauses() > 0);
        note("cubes after fixing", cubes && length == 0 && analysis.fixesLiterals());
      }
    }
    Symmetry symmetry = preparation.full.get(Cancellation.NEVER).detection().symmetry();
    if (symmetry != null) {
      requireEveryLeader(symmetry, random, where);
    }
  }

  /** The search for a leader stops at its first, so each class in turn is made the only one. */
  private void requireEveryLeader(Symmetry symmetry, Random random, String where) {
    Cnf formula = symmetry.problem().cnf();
    int[] variables = symmetry.problem().cnfVariables();
    List<List<Integer>> orbits = orbits(formula, symmetry);
    for (int tries = 0; tries < Math.min(3, orbits.size()); tries++) {
      List<Integer> kept = orbits.get(random.nextInt(orbits.size()));
      Cnf.Builder only = new Cnf.Builder().addAll(formula);
      orbits.stream()
          .filter(orbit -> !orbit.equals(kept))
          .flatMap(List::stream)
          .forEach(member -> only.clause(literals(~member, variables)));
      Cnf cnf = only.build(formula.variables());
      Problem problem = new FormulaGroup(symmetry, cnf).keeping(new int[0], cnf);
      FirstLeader search = FirstLeader.of(Symmetry.of(problem), 1 + random.nextInt(2));
      FirstLeader.Rest rest = search.begin(0, () -> false).rest();
      note("leaders in cubes", rest.cubes().stream().anyMatch(cube -> cube.length > 0));
      Deque<int[]> open = new ArrayDeque<>(rest.cubes());
      try (Expander<Item> solver = search.newSolver(() -> false)) {
        while (rest.model() == null) {
          assertFalse(open.isEmpty(), where + " loses a leader");
          rest = search.advance(solver, open.removeLast(), () -> false);
          open.addAll(rest.cubes());
        }
      }
      assertTrue(new Model(rest.model()).satisfies(cnf), where);
    }
  }

  /** Few cubes would each get a batch of their own, so they are dealt out anew. */
  private static void walk(SolveExpander expander, Stage stage, Random random) {
    List<SolveNode> open = new ArrayList<>(List.of(stage));
    List<int[]> cubes = new ArrayList<>();
    Batch first = null;
    while (!open.isEmpty()) {
      SolveNode node = open.remove(open.size() - 1);
      if (node instanceof Batch batch && batch.round() == 0) {
        cubes.addAll(batch.cubes());
        first = batch;
      } else if (!(node instanceof SolveNode.Answer)) {
        expander.expand(node, open);
      }
    }
    for (int from = 0, to; from < cubes.size(); from = to) {
      to = Math.min(cubes.size(), from + 2 + random.nextInt(30));
      open.add(new Batch(first.ground(), first.fingerprint(), 0, cubes.subList(from, to)));
    }
    while (!open.isEmpty()) {
      expander.expand(open.remove(0), open);
    }
  }

  private void requireEveryOrbit(Cnf formula, Symmetry symmetry, Random random, String where) {
    int[] variables = symmetry.problem().cnfVariables();
    List<List<Integer>> orbits = orbits(formula, symmetry);
    Collections.shuffle(orbits, random);
    List<Projection> solvers = new ArrayList<>();
    for (Query query : queries) {
      Cnf.Builder all = new Cnf.Builder();
      query.parts().forEach(all::addAll);
      int largest = query.parts().stream().mapToInt(Cnf::variables).max().orElseThrow();
      solvers.add(new Projection(all.build(largest), variables));
    }
    for (List<Integer> orbit : orbits.subList(0, Math.min(SAMPLED_ORBITS, orbits.size()))) {
      assertTrue(
          orbit.stream().anyMatch(member -> isAsked(literals(member, variables), solvers)),
          () -> where + " loses " + Arrays.toString(literals(orbit.get(0), variables)));
    }
  }

  private boolean isAsked(int[] member, List<Projection> solvers) {
    for (int i = 0; i < queries.size(); i++) {
      for (int[] cube : queries.get(i).cubes()) {
        int[] both =
            IntStream.concat(IntStream.of(member), IntStream.of(cube)).distinct().toArray();
        if (IntStream.of(both).map(Math::abs).distinct().count() == both.length
            && solvers.get(i).has(both)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int[] literals(int values, int[] variables) {
    return IntStream.range(0, variables.length)
        .map(i -> (values >> i & 1) == 1 ? variables[i] : -variables[i])
        .toArray();
  }

  /** The solutions on the graph's variables, by brute force. The group must keep them. */
  private static List<List<Integer>> orbits(Cnf formula, Symmetry symmetry) {
    int[] variables = symmetry.problem().cnfVariables();
    BitSet solutions = new BitSet();
    for (int solution : Planted.solutions(formula).stream().toArray()) {
      int values = 0;
      for (int i = 0; i < variables.length; i++) {
        values |= (solution >> (variables[i] - 1) & 1) << i;
      }
      solutions.set(values);
    }
    List<List<Integer>> orbits = new ArrayList<>();
    BitSet left = (BitSet) solutions.clone();
    while (!left.isEmpty()) {
      List<Integer> orbit = new ArrayList<>();
      Deque<Integer> open = new ArrayDeque<>(List.of(left.nextSetBit(0)));
      left.clear(open.element());
      while (!open.isEmpty()) {
        int member = open.pop();
        orbit.add(member);
        for (SparsePermutation generator : symmetry.generators()) {
          int image = 0;
          for (int i = 0; i < variables.length; i++) {
            int pair = generator.imageOf(2 * i + (member >> i & 1));
            image |= pair % 2 << pair / 2;
          }
          assertTrue(solutions.get(image), "a symmetry leaves the solutions");
          if (left.get(image)) {
            left.clear(image);
            open.add(image);
          }
        }
      }
      orbits.add(orbit);
    }
    return orbits;
  }

  private void note(String what, boolean happened) {
    seen.merge(what, happened ? 1 : 0, Integer::sum);
  }
}
