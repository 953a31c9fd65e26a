package org.isocube.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.solve.SolveNode.Batch;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.solve.breaking.CubeBreaking;
import org.isocube.solve.reduce.FormulaGroup;
import org.isocube.solve.reduce.Preprocessed;
import org.isocube.solve.reduce.Simplified;
import org.isocube.solve.split.Splitter;
import org.isocube.solve.split.StabiliserSplit;
import org.jspecify.annotations.Nullable;

/** The clauses that cubes are solved with, and the numbers of their variables. Immutable. */
public final class CubeGround {
  /** Checkpoints store these names. */
  public enum Kind {
    /** The input as it is. */
    INPUT,
    /** With fixed literals and the lex-leader clauses of the whole group, which no split drops. */
    SORTED,
    /** With clauses for each cube's own stabiliser. */
    CLASSES,
    /** With the symmetry clauses that the search for a leader learns. */
    LEADERS
  }

  private final Kind kind;
  private final Simplified base;
  private final int[] numbers;
  private final List<Cnf> parts;
  private final @Nullable Preprocessed symmetric;
  private final @Nullable CubeBreaking breaking;
  private final long fingerprint;

  /**
   * Takes clauses on the variables of a simplified input.
   *
   * @param parts the first has all variables but those of lex-leader clauses
   * @param symmetric the group of the parts, where cubes are to use their stabilisers
   * @param rule what else decides which solutions count
   */
  CubeGround(
      Kind kind,
      Cnf input,
      Simplified base,
      List<Cnf> parts,
      @Nullable Preprocessed symmetric,
      String rule) {
    this.kind = kind;
    this.base = base;
    this.parts = parts;
    this.symmetric = symmetric;
    numbers = base.numbers(input.variables());
    FormulaGroup group = symmetric == null ? null : symmetric.group();
    breaking =
        symmetric == null || group == null
            ? null
            : new CubeBreaking(
                parts.get(0).variables(), group::has, symmetric.generators(), symmetric.order());
    fingerprint = hash(rule.hashCode(), parts) * 31 + Arrays.hashCode(numbers);
  }

  /** Continues a hash with clauses. Checkpoints store it, so it never changes. */
  static long hash(long start, List<Cnf> parts) {
    long hash = start;
    for (Cnf part : parts) {
      for (int clause = 0; clause < part.clauses(); clause++) {
        hash = hash * 0x9E3779B97F4A7C15L + Arrays.hashCode(part.clause(clause));
      }
    }
    return hash;
  }

  /** The node of some cubes in this ground's numbers. */
  Batch batch(List<int[]> cubes, int round) {
    return new Batch(
        kind,
        fingerprint,
        round,
        cubes.stream().map(cube -> IntStream.of(cube).map(base::original).toArray()).toList());
  }

  /** The same in nodes of so many cubes. */
  List<SolveNode> batches(List<int[]> cubes, int round, int size) {
    List<SolveNode> batches = new ArrayList<>();
    for (int from = 0; from < cubes.size(); from += size) {
      batches.add(batch(cubes.subList(from, Math.min(cubes.size(), from + size)), round));
    }
    return batches;
  }

  boolean hasMade(Batch batch) {
    return batch.ground() == kind && batch.fingerprint() == fingerprint;
  }

  /** A node's cubes in this ground's numbers. */
  List<int[]> cubes(Batch batch) {
    assert kind == Kind.INPUT || hasMade(batch);
    return batch.cubes().stream()
        .map(cube -> IntStream.of(cube).map(l -> Integer.signum(l) * numbers[Math.abs(l)]))
        .map(IntStream::toArray)
        .toList();
  }

  /** Each query is made afresh, so a cube never inherits its parent's symmetry clauses. */
  Query query(List<int[]> cubes, int conflicts) {
    if (breaking == null) {
      return new Query(parts, cubes, conflicts);
    }
    CubeBreaking.Guarded guarded = breaking.guard(cubes);
    List<Cnf> all = new ArrayList<>(parts);
    all.add(guarded.clauses());
    return new Query(all, guarded.cubes(), conflicts);
  }

  /** The model of the input that one of a query stands for. */
  Model restore(Model model) {
    return base.restore(model);
  }

  /** For one thread. */
  Splitter newSplitter(long stepLimit) {
    Cnf.Builder all = new Cnf.Builder();
    parts.forEach(all::addAll);
    int variables = parts.get(0).variables();
    return new Splitter(
        all.build(variables),
        variables,
        symmetric == null ? null : StabiliserSplit.of(symmetric, stepLimit));
  }
}
