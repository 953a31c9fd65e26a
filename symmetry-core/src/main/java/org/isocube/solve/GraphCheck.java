package org.isocube.solve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Response;
import org.isocube.solve.breaking.LiteralPermutation;
import org.isocube.solve.reduce.FormulaGroup;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * Holds a user's graph against the formula, since one that overstates the symmetry loses solutions.
 *
 * <p>A generator that maps clauses to clauses is right. Any other may still be, if it maps the
 * solutions to solutions as far as the graph's variables go. A bounded search looks for a solution
 * that shows otherwise.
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
    check.compareClauses();
    return check.suspects.isEmpty()
        ? new Verdict(symmetry, true, null)
        : new Verdict(symmetry, false, check.search());
  }

  private void compareClauses() {
    Cnf normal = ClauseSet.normalise(cnf);
    Set<IntArrayList> clauses = new HashSet<>();
    for (int clause = 0; clause < normal.clauses(); clause++) {
      clauses.add(sorted(normal.clause(clause)));
    }
    for (LiteralPermutation generator : generators) {
      cancellation.check();
      boolean keeps = true;
      for (int index = 0; index < normal.clauses(); index++) {
        int[] clause = normal.clause(index);
        int[] image = image(generator, clause);
        if (Arrays.equals(clause, image) || clauses.contains(sorted(image))) {
          continue;
        }
        keeps = false;
        if (leads.size() < MOST_CLAUSES
            && Arrays.stream(clause).allMatch(literal -> group.has(Math.abs(literal)))) {
          leads.add(negation(image));
        }
      }
      if (!keeps) {
        suspects.add(generator);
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

  private static IntArrayList sorted(int[] literals) {
    int[] copy = literals.clone();
    Arrays.sort(copy);
    return IntArrayList.wrap(copy);
  }
}
