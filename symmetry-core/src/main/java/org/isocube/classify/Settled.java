package org.isocube.classify;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.output.Assignment;
import org.isocube.propagate.Propagator;
import org.isocube.run.Sink;
import org.isocube.symmetry.Symmetry;

/**
 * Keeps two kinds of shown variables out of the search, whole orbits at a time. Those that unit
 * propagation forces have one value in every solution. Those in no clause are a factor of their own
 * in the group of the clauses, so all that matters is how many of them are true. Immutable.
 */
public final class Settled {
  private static final int OPEN = -1;
  private static final int UNUSED = -2;

  /** The problem's variables that are left to the search. */
  final int[] open;

  /** For each shown variable its forced value, or one of the two constants. */
  private final int[] kinds;

  /** For each shown variable its place among those of its kind. */
  private final int[] places;

  private final int unused;

  /** Whether symmetries negate unused variables, so that all their assignments are one class. */
  private final boolean negates;

  Settled(Symmetry symmetry, int[] prefix, boolean wanted) {
    kinds = new int[prefix.length];
    Arrays.fill(kinds, OPEN);
    if (wanted) {
      settle(symmetry, prefix);
    }
    open =
        IntStream.range(0, kinds.length)
            .filter(i -> kinds[i] == OPEN)
            .map(i -> prefix[i])
            .toArray();
    places = new int[prefix.length];
    int[] counts = new int[4];
    Arrays.setAll(places, i -> counts[kinds[i] - UNUSED]++);
    unused = counts[0];
    negates = symmetry.graph().hasPairVertices();
  }

  private void settle(Symmetry symmetry, int[] prefix) {
    Problem problem = symmetry.problem();
    Cnf cnf = Objects.requireNonNull(problem.cnf());
    boolean[] occurs = cnf.occurring();
    boolean hasUnits = IntStream.range(0, cnf.clauses()).anyMatch(c -> cnf.length(c) == 1);
    Propagator propagator = hasUnits ? new Propagator(cnf) : null;
    int[] orbits = symmetry.variableOrbits();
    boolean[] unforced = new boolean[orbits.length];
    boolean[] used = new boolean[orbits.length];
    for (int variable : prefix) {
      unforced[orbits[variable]] |=
          propagator == null || propagator.value(problem.literal(variable, 1)) == 0;
      used[orbits[variable]] |= problem.userGraph() || occurs[problem.cnfVariables()[variable]];
    }
    for (int i = 0; i < prefix.length; i++) {
      if (propagator != null && !unforced[orbits[prefix[i]]]) {
        kinds[i] = propagator.value(problem.literal(prefix[i], 1)) > 0 ? 1 : 0;
      } else if (!used[orbits[prefix[i]]]) {
        kinds[i] = UNUSED;
      }
    }
  }

  /** The classes that one class of the open variables stands for. */
  public long classes() {
    return negates ? 1 : unused + 1L;
  }

  /** The solutions that so many of the open variables stand for. */
  public BigInteger solutions(BigInteger ofOpen) {
    return ofOpen.shiftLeft(unused);
  }

  /** Hands a sink the classes that one of the open variables stands for, until it declines. */
  public boolean deliver(Assignment ofOpen, Sink<Assignment> sink) throws IOException {
    if (open.length == kinds.length) {
      return sink.accept(ofOpen);
    }
    BigInteger ways = negates ? BigInteger.ONE.shiftLeft(unused) : BigInteger.ONE;
    for (int trues = 0; trues < classes(); trues++) {
      if (!sink.accept(new Whole(ofOpen, trues, ways))) {
        return false;
      }
      ways =
          ways.multiply(BigInteger.valueOf(unused - trues)).divide(BigInteger.valueOf(trues + 1L));
    }
    return true;
  }

  /** With the first unused variables true, which is one of so many ways. */
  private final class Whole implements Assignment {
    private final Assignment ofOpen;
    private final int trues;
    private final BigInteger ways;

    Whole(Assignment ofOpen, int trues, BigInteger ways) {
      this.ofOpen = ofOpen;
      this.trues = trues;
      this.ways = ways;
    }

    @Override
    public int size() {
      return kinds.length;
    }

    @Override
    public int value(int position) {
      return switch (kinds[position]) {
        case OPEN -> ofOpen.value(places[position]);
        case UNUSED -> places[position] < trues ? 1 : 0;
        default -> kinds[position];
      };
    }

    @Override
    public BigInteger order() {
      return ofOpen.order().divide(ways);
    }

    @Override
    public BigInteger orbitSize() {
      return ofOpen.orbitSize().multiply(ways);
    }
  }
}
