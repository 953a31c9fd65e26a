package org.isocube.solve.breaking;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;

/**
 * The order of variables, and the preferred sign of each, by which assignments are compared.
 *
 * <p>Lex-leader clauses prune well only if all of them pull the same way: rows sorted in one
 * direction, by columns read in one direction. So each orbit of the paths starts at its literal
 * that only the earliest steps move, and goes on breadth first along the steps. For a matrix or a
 * graph that extends the order of the indices, however the variables are numbered and signed.
 */
public final class LiteralOrder {
  /** How many rows of an orbit {@link #blocks} tells apart. */
  private static final int ROWS = 6;

  private final Generators generators;
  private final List<int[]> orbits = new ArrayList<>();
  private final int[] position;
  private final int[] preferred;
  private final double[] weight;

  public LiteralOrder(Cnf cnf, Generators generators) {
    this.generators = generators;
    int variables = cnf.variables();
    position = new int[variables + 1];
    preferred = new int[variables + 1];
    IntArrayList[] neighbours = new IntArrayList[variables + 1];
    long[] lateness = new long[variables + 1];
    for (LiteralPermutation generator : generators.basis()) {
      generator
          .variables()
          .filter(v -> neighbours[v] == null)
          .forEach(v -> neighbours[v] = new IntArrayList());
    }
    for (List<LiteralPermutation> path : generators.paths()) {
      for (int step = 0; step < path.size(); step++) {
        LiteralPermutation generator = path.get(step);
        for (int i = 0; i < generator.size(); i++) {
          neighbours[generator.variable(i)].add(generator.imageAt(i));
          lateness[generator.variable(i)] += step + 1;
        }
      }
    }
    weight = weights(cnf);
    List<Integer> starts = new ArrayList<>();
    for (int variable = 1; variable <= variables; variable++) {
      if (neighbours[variable] != null) {
        starts.add(variable);
      }
    }
    starts.sort(Comparator.comparingLong(variable -> lateness[variable]));
    for (int start : starts) {
      if (preferred[start] == 0) {
        // The value that shortens more clauses goes first.
        boolean positive = weight[variables - start] >= weight[variables + start];
        orbits.add(breadthFirst(positive ? start : -start, neighbours));
      }
    }
    OrbitRanking.sort(orbits, cnf, this::weight);
    int next = 0;
    for (int[] orbit : orbits) {
      for (int literal : orbit) {
        position[Math.abs(literal)] = next++;
      }
    }
  }

  /** For each literal, offset by the number of variables, its clauses weighed by shortness. */
  private static double[] weights(Cnf cnf) {
    double[] weight = new double[2 * cnf.variables() + 1];
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      double share = Math.scalb(1.0, -cnf.length(clause));
      for (int i = 0; i < cnf.length(clause); i++) {
        weight[cnf.variables() + cnf.literal(clause, i)] += share;
      }
    }
    return weight;
  }

  private int[] breadthFirst(int start, IntArrayList[] neighbours) {
    IntArrayList queue = IntArrayList.of(start);
    preferred[Math.abs(start)] = start;
    for (int head = 0; head < queue.size(); head++) {
      int literal = queue.getInt(head);
      for (int image : neighbours[Math.abs(literal)]) {
        if (preferred[Math.abs(image)] == 0) {
          preferred[Math.abs(image)] = literal > 0 ? image : -image;
          queue.add(preferred[Math.abs(image)]);
        }
      }
    }
    return queue.toIntArray();
  }

  /** How much a variable matters: its clauses, weighed by shortness. */
  public double weight(int literal) {
    return weight[weight.length / 2 + literal] + weight[weight.length / 2 - literal];
  }

  /** The place of a variable that the group moves. */
  public int position(int variable) {
    return position[variable];
  }

  /** The preferred literals of the variables that a member of the group moves, in order. */
  int[] support(LiteralPermutation member) {
    return sorted(member.variables());
  }

  /** The literal of a variable that a leader would rather have true. */
  public int preferred(int variable) {
    return preferred[variable] == 0 ? variable : preferred[variable];
  }

  /** The preferred literals of variables that the group moves, in order. */
  public int[] sorted(IntStream variables) {
    return variables
        .mapToLong(variable -> (long) position[variable] << 32 | variable)
        .sorted()
        .mapToInt(key -> preferred[(int) key])
        .toArray();
  }

  /**
   * The first variables, cut into blocks whose leading unions keep a large stabiliser: the rows of
   * a matrix, the stars of a graph.
   */
  public List<int[]> blocks(int most) {
    List<int[]> blocks = new ArrayList<>();
    for (int i = 0; i < orbits.size() && blocks.size() < most; i++) {
      int[] rest = Arrays.stream(orbits.get(i)).map(Math::abs).toArray();
      List<LiteralPermutation> path = shortestPathMoving(rest);
      for (int row = 1; row <= Math.min(ROWS, path.size()) && rest.length > 0; row++) {
        // Without the path's first steps, the first rows stay where they are.
        List<LiteralPermutation> cut = path.subList(0, row);
        LiteralOrbits rows =
            new LiteralOrbits(
                position.length - 1,
                generators.paths().stream()
                    .flatMap(List::stream)
                    .filter(step -> !cut.contains(step))
                    .toList());
        int first = rows.ofVariable(rest[0]);
        int[] block = Arrays.stream(rest).filter(v -> rows.ofVariable(v) == first).toArray();
        if (block.length == 1) {
          break;
        }
        blocks.add(block);
        rest = Arrays.stream(rest).filter(v -> rows.ofVariable(v) != first).toArray();
      }
      if (rest.length > 0) {
        blocks.add(rest);
      }
    }
    return blocks.subList(0, Math.min(most, blocks.size()));
  }

  private List<LiteralPermutation> shortestPathMoving(int[] variables) {
    return generators.paths().stream()
        .filter(path -> Arrays.stream(variables).anyMatch(v -> path.get(0).image(v) != v))
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }
}
