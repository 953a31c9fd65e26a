package org.isocube.solve;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.ProductReplacement;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.canon.group.StabiliserChain;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Response;
import org.isocube.solve.breaking.LiteralPermutation;
import org.isocube.solve.reduce.FormulaGroup;
import org.isocube.structure.SymmetryProof;
import org.isocube.symmetry.ShownAction;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * Holds a user's graph against the formula, since one that overstates the symmetry loses solutions.
 *
 * <p>A {@link SymmetryProof} mostly shows the group right. If not, it may still map the solutions
 * to solutions as far as the graph's variables go, and a bounded search looks for one that shows
 * otherwise.
 */
public final class GraphCheck {
  private static final int CONFLICTS = 3_000;
  private static final int MOST_SOLUTIONS = 32;
  private static final int MOST_SOLVER_CALLS = 256;
  private static final int MOST_CLAUSES = 256;
  private static final int RANDOM_LITERALS = 32;
  private static final int RANDOM_IMAGES = 3;
  private static final int RANDOM_CONFLICTS = 100;

  /** Literals that are mapped on the way to one random image. */
  private static final int WALK = 4_096;

  /** Random elements to try as generators; a product of symmetric groups needs two to four. */
  private static final int MOST_RANDOM = 6;

  /** For each generator, before the first random element is taken. */
  private static final int MIXING_STEPS = 8;

  /** Mapping this many literals takes less time than loading the code of a stabiliser chain. */
  private static final long CHEAP_STEPS = 4_000_000;

  /** A literal costs about this much more where the graph has to be labeled. */
  private static final int AUXILIARY_FACTOR = 20;

  /** A chain takes about this many times its degree and the square of its generators. */
  private static final int CHAIN_FACTOR = 8;

  private static final int QUOTED_LITERALS = 12;

  private final Cnf cnf;
  private final FormulaGroup group;
  private final List<LiteralPermutation> generators;
  private final int[] declared;
  private final Backend backend;
  private final Cancellation cancellation;
  private final List<LiteralPermutation> suspects = new ArrayList<>();

  /** Assignments that a suspect maps to the negation of a clause. */
  private final List<int[]> leads = new ArrayList<>();

  private final Random random = new Random(0);
  private int calls;

  /**
   * A graph that was not shown wrong.
   *
   * @param verified whether it was shown right
   * @param model a solution that turned up on the way
   */
  public record Verdict(Symmetry symmetry, boolean verified, @Nullable Model model) {}

  private GraphCheck(Cnf cnf, Symmetry symmetry, Backend backend, Cancellation cancellation) {
    this.cnf = cnf;
    this.backend = backend;
    this.cancellation = cancellation;
    group = new FormulaGroup(symmetry, cnf);
    generators = group.generators();
    declared = symmetry.problem().cnfVariables();
  }

  /**
   * Finds the group of a problem that has a formula, and checks it.
   *
   * @throws ProblemException if the graph is shown wrong
   */
  public static Verdict of(Problem problem, Backend backend, Cancellation cancellation) {
    Symmetry symmetry = new Background<>(() -> Symmetry.of(problem)).get(cancellation);
    GraphCheck check =
        new GraphCheck(Objects.requireNonNull(problem.cnf()), symmetry, backend, cancellation);
    if (SymmetryProof.proves(
        check.cnf, check.declared, check.fewGenerators(), cancellation::check)) {
      return new Verdict(symmetry, true, null);
    }
    check.compareClauses();
    return check.suspects.isEmpty()
        ? new Verdict(symmetry, true, null)
        : new Verdict(symmetry, false, check.search());
  }

  /** Each costs a pass over the formula, so a large one is worth a search for two or three. */
  private List<SparsePermutation> fewGenerators() {
    List<SparsePermutation> all = generators.stream().map(LiteralPermutation::onPairs).toList();
    int degree = 2 * Arrays.stream(declared).max().orElse(0);
    long pass = cnf.size() * (cnf.variables() > declared.length ? AUXILIARY_FACTOR : 1L);
    if (all.size() <= MOST_RANDOM
        || pass * all.size() < CHEAP_STEPS
        || pass < (long) CHAIN_FACTOR * degree * all.size()) {
      return all;
    }
    int[] everyVariable = Dense.identity(declared.length);
    BigInteger order = ShownAction.of(group.symmetry(), everyVariable, Long.MAX_VALUE).order();
    int[][] dense = all.stream().map(g -> g.toDense(degree)).toArray(int[][]::new);
    ProductReplacement elements =
        new ProductReplacement(dense, dense.length, Dense.identity(degree), new Random(0));
    List<int[]> few = new ArrayList<>(List.of(elements.next(MIXING_STEPS * dense.length)));
    while (few.size() < MOST_RANDOM) {
      cancellation.check();
      few.add(elements.next(dense.length));
      if (StabiliserChain.isSeenToReach(degree, few, order)) {
        return few.stream().map(SparsePermutation::of).toList();
      }
    }
    return all;
  }

  private void compareClauses() {
    ClauseSet clauses = ClauseSet.of(cnf);
    for (LiteralPermutation generator : generators) {
      cancellation.check();
      int[] leaving = clauses.leaving(generator.onPairs(), Integer.MAX_VALUE);
      if (leaving.length > 0) {
        suspects.add(generator);
      }
      for (int i = 0; i < leaving.length && leads.size() < MOST_CLAUSES; i++) {
        int[] clause = Arrays.stream(clauses.pairs(leaving[i])).map(Literals::literalOf).toArray();
        if (Arrays.stream(clause).allMatch(literal -> group.has(Math.abs(literal)))) {
          leads.add(negation(image(generator, clause)));
        }
      }
    }
  }

  /** Returns a solution, if it met one. */
  private @Nullable Model search() {
    if (!leads.isEmpty()) {
      // A solution that falsifies a clause's image is itself the image of a non-solution.
      Query query = new Query(List.of(cnf), leads, Math.max(100, CONFLICTS / leads.size()));
      Model witness = backend.solve(query, cancellation).model();
      if (witness != null) {
        throw refusal(witness);
      }
    }
    Cnf.Builder seen = new Cnf.Builder();
    Model last = null;
    while (seen.clauses() < MOST_SOLUTIONS && calls < MOST_SOLVER_CALLS) {
      Model model = (last == null ? call(Cnf.of(0)) : elsewhere(seen.build(0))).model();
      if (model == null) {
        break;
      }
      last = model;
      int[] values = projection(model);
      for (int i = 0; i < RANDOM_IMAGES; i++) {
        requireSolution(wander(values), model);
      }
      for (int i = 0; i < suspects.size() && calls < MOST_SOLVER_CALLS; i++) {
        requireSolution(image(suspects.get(i), values), model);
      }
      seen.clause(negation(values));
    }
    return last;
  }

  private void requireSolution(int[] image, Model original) {
    Cnf.Builder units = new Cnf.Builder();
    Arrays.stream(image).forEach(units::clause);
    if (call(units.build(0)).refuted()) {
      throw refusal(original);
    }
  }

  /**
   * Asks for a solution under ever fewer random literals. Left alone, a solver gives neighbours of
   * its last one, which all pass or all fail.
   */
  private Response elsewhere(Cnf seen) {
    int[] literals = declared.clone();
    IntArrays.shuffle(literals, random);
    Arrays.setAll(literals, i -> random.nextBoolean() ? literals[i] : -literals[i]);
    List<int[]> cubes = new ArrayList<>();
    for (int length = Math.min(RANDOM_LITERALS, literals.length); length > 0; length /= 2) {
      cubes.add(Arrays.copyOf(literals, length));
    }
    calls++;
    Response response =
        backend.solve(new Query(List.of(cnf, seen), cubes, RANDOM_CONFLICTS), cancellation);
    return response.model() != null ? response : call(seen);
  }

  /**
   * An image under random generators. One alone often changes too little to leave the solutions.
   */
  private int[] wander(int[] literals) {
    int[] moved = literals;
    for (int steps = random.nextInt(1 + WALK / literals.length); steps > 0; steps--) {
      moved = image(generators.get(random.nextInt(generators.size())), moved);
    }
    return moved;
  }

  private Response call(Cnf more) {
    calls++;
    return backend.solve(Query.whole(CONFLICTS, cnf, more), cancellation);
  }

  private int[] projection(Model model) {
    return Arrays.stream(declared).map(v -> model.holds(v) ? v : -v).toArray();
  }

  private ProblemException refusal(Model witness) {
    String start =
        Arrays.stream(projection(witness))
            .limit(QUOTED_LITERALS)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "", declared.length > QUOTED_LITERALS ? " ..." : ""));
    return new ProblemException(
        "the graph overstates the formula's symmetry: it maps the solution "
            + start
            + " to an assignment that extends to no solution");
  }

  private static int[] image(LiteralPermutation generator, int[] literals) {
    int[] image = new int[literals.length];
    Arrays.setAll(image, i -> generator.image(literals[i]));
    return image;
  }

  private static int[] negation(int[] literals) {
    return Arrays.stream(literals).map(literal -> -literal).toArray();
  }
}
