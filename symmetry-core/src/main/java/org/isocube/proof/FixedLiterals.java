package org.isocube.proof;

import static org.isocube.clause.Literals.negations;
import static org.isocube.clause.Literals.pairOf;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.isocube.canon.group.SchreierTree;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.clause.Cnf;
import org.isocube.propagate.Propagator;
import org.isocube.solve.breaking.LiteralPermutation;
import org.isocube.solve.breaking.OrbitFixing;

/** The proofs of unit clauses that hold without loss of generality. */
final class FixedLiterals {
  private FixedLiterals() {}

  /**
   * Proves the choices of {@link OrbitFixing}.
   *
   * @param formula the live clauses without their fixed variables, as the choices were made for
   */
  static Derivation byOrbits(Derivation before, Cnf formula, List<OrbitFixing.Pick> picks) {
    ProofSteps steps =
        out -> {
          Propagator propagator = new Propagator(formula);
          for (OrbitFixing.Pick pick : picks) {
            prove(pick, formula, propagator, out);
            propagator.assume(pick.literal());
          }
        };
    return before.then(
        steps, Derivation.units(picks.stream().mapToInt(OrbitFixing.Pick::literal).toArray()));
  }

  /** Each other open literal of the clause implies the chosen one, since it can be mapped there. */
  private static void prove(OrbitFixing.Pick pick, Cnf formula, Propagator state, DsrWriter out)
      throws IOException {
    int chosen = pick.literal();
    int[] others =
        Arrays.stream(formula.clause(pick.clause()))
            .filter(literal -> literal != chosen && state.value(literal) == 0)
            .toArray();
    List<SparsePermutation> generators =
        pick.symmetries().stream().map(LiteralPermutation::onPairs).toList();
    SchreierTree orbit = new SchreierTree(pairOf(chosen));
    for (int i = 0; i < orbit.size() && !reachesAll(orbit, others); i++) {
      for (int g = 0; g < generators.size(); g++) {
        orbit.add(orbit.point(i), g, generators.get(g).imageOf(orbit.point(i)));
      }
    }
    for (int other : others) {
      SparsePermutation path = generators.get(orbit.label(pairOf(other)));
      for (int at = orbit.parent(pairOf(other)); orbit.parent(at) >= 0; at = orbit.parent(at)) {
        path = generators.get(orbit.label(at)).then(path);
      }
      int source = new LiteralPermutation(path.inverse()).image(chosen);
      out.redirect(
          new int[] {-chosen, other},
          new int[] {chosen, -source},
          new LiteralPermutation(path).on(variable -> state.value(variable) == 0));
    }
    out.add(chosen);
    for (int other : others) {
      out.delete(chosen, -other);
    }
  }

  private static boolean reachesAll(SchreierTree orbit, int[] literals) {
    return Arrays.stream(literals).allMatch(literal -> orbit.reaches(pairOf(literal)));
  }

  /**
   * Makes the first literal of each flip true.
   *
   * @param flips the literals that symmetries negate; none has the first variable of an earlier one
   */
  static Derivation byFlips(Derivation before, List<int[]> flips) {
    ProofSteps steps =
        out -> {
          for (int[] flip : flips) {
            int[] pairs = new int[2 * flip.length];
            Arrays.setAll(pairs, i -> pairOf(flip[i / 2]) ^ (i % 2));
            int[] images = negations(pairs);
            out.redirect(
                new int[] {-flip[0]},
                new int[] {flip[0]},
                new LiteralPermutation(SparsePermutation.ofSupport(pairs, images)));
          }
        };
    return before.then(steps, Derivation.units(flips.stream().mapToInt(f -> f[0]).toArray()));
  }
}
