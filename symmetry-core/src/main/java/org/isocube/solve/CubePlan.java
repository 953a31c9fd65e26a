package org.isocube.solve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.plan.PrefixChoice;
import org.isocube.search.ClassTree;
import org.isocube.search.FewestClasses;
import org.isocube.search.Node;
import org.isocube.search.SearchOptions;
import org.isocube.solve.reduce.FormulaGroup;
import org.isocube.solve.reduce.Preprocessed;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Expander;
import org.isocube.tree.Walk;
import org.jspecify.annotations.Nullable;

/**
 * A prefix, the tree of its pruned classes, and the size of their batches.
 *
 * <p>Our own prefix grows block by block, a row of a matrix or a star of a graph at a time, for as
 * long as a trial walk finds few enough cubes. So it is long where pruning is strong.
 */
final class CubePlan {
  private static final int MOST_BLOCKS = 12;
  private static final int LONGEST_PREFIX = 1_024;

  /** Batches for each shard, and for the threads of a lone process. */
  private static final int BATCHES = 32;

  private static final int LARGEST_BATCH = 256;

  private final Preprocessed preprocessed;
  private final Problem problem;
  private final ClassTree classes;
  private final @Nullable List<Node> results;
  private final int batchSize;
  private final long fingerprint;

  /** The results are null if the walk was given up. */
  private record Trial(ClassTree classes, @Nullable List<Node> results) {
    Trial(ClassTree classes, int most) {
      this(classes, Walk.all(classes, most));
    }
  }

  private CubePlan(Preprocessed preprocessed, Problem problem, Trial trial, int shards) {
    this.preprocessed = preprocessed;
    this.problem = problem;
    classes = trial.classes;
    results = trial.results;
    int cubes = results == null ? Integer.MAX_VALUE : results.size();
    batchSize = Math.max(1, Math.min(LARGEST_BATCH, cubes / BATCHES / shards));
    fingerprint = hash();
  }

  /** Null if no prefix is worth having. */
  static @Nullable CubePlan of(Preprocessed preprocessed, Request request, int mostCubes) {
    FormulaGroup group = preprocessed.group();
    if (group == null) {
      return null;
    }
    Symmetry symmetry =
        group
            .symmetry()
            .subgroup(group.keeping(new int[0], preprocessed.withUnits()), Long.MAX_VALUE);
    SearchOptions options =
        new SearchOptions(request.levels(), request.threshold(), true, false, false);
    int most = (int) Math.min(1 << 20, Math.max(mostCubes, (long) BATCHES * request.shards()));
    Trial best = null;
    if (request.hasPrefix()) {
      int[] given = request.prefix() == null ? new int[0] : group.indices(request.prefix());
      int length = Math.min(request.length(), symmetry.graph().variables());
      int[] prefix =
          request.firstRules()
              ? PrefixChoice.extend(symmetry, given, length)
              : FewestClasses.extend(symmetry, given, length, true);
      best = new Trial(ClassTree.of(symmetry, prefix, options), most);
    } else {
      IntArrayList prefix = new IntArrayList();
      for (int[] block : blocks(preprocessed, group, request.shards())) {
        prefix.addElements(prefix.size(), group.indices(block));
        if (prefix.size() > LONGEST_PREFIX) {
          break;
        }
        Trial trial = new Trial(ClassTree.of(symmetry, prefix.toIntArray(), options), most);
        if (trial.results == null) {
          break;
        }
        best = trial;
        if (trial.results.isEmpty() || trial.results.size() > most / 8) {
          break;
        }
      }
    }
    return best == null
        ? null
        : new CubePlan(preprocessed, symmetry.problem(), best, request.shards());
  }

  /** Whether the group is large enough for its cubes to beat lex-leader clauses alone. */
  static boolean isPromising(Preprocessed preprocessed) {
    return preprocessed.group() != null
        && preprocessed.generators().paths().stream().anyMatch(path -> path.size() >= 3);
  }

  private static List<int[]> blocks(Preprocessed preprocessed, FormulaGroup group, int shards) {
    if (isPromising(preprocessed) || shards == 1) {
      return preprocessed.order().blocks(MOST_BLOCKS);
    }
    // Shards need cubes even without symmetry: split on the most frequent variables.
    Cnf cnf = preprocessed.formula();
    int[] count = new int[cnf.variables() + 1];
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      Arrays.stream(cnf.clause(clause)).forEach(literal -> count[Math.abs(literal)]++);
    }
    return IntStream.rangeClosed(1, cnf.variables())
        .filter(group::has)
        .boxed()
        .sorted(Comparator.comparingInt(variable -> -count[variable]))
        .limit(2 * MOST_BLOCKS)
        .map(variable -> new int[] {variable})
        .toList();
  }

  /** All batches where they are known, since a checkpoint with those does not rest on this plan. */
  List<SolveNode> begin(CubeGround ground) {
    return results == null
        ? List.of(new SolveNode.Pending(List.of(classes.root())))
        : ground.batches(results.stream().map(classes::cube).toList(), 0, batchSize);
  }

  /** Adds the next batch, and the nodes left in two halves, which threads can share. */
  void advance(
      List<Node> nodes, Expander<Node> expander, CubeGround ground, List<SolveNode> children) {
    Deque<Node> stack = new ArrayDeque<>(nodes);
    List<Node> next = Walk.take(classes, expander, stack, batchSize);
    if (!next.isEmpty()) {
      children.add(ground.batch(next.stream().map(classes::cube).toList(), 0));
    }
    List<Node> left = List.copyOf(stack);
    int half = left.size() < 2 * batchSize ? left.size() : left.size() / 2;
    for (List<Node> part : List.of(left.subList(0, half), left.subList(half, left.size()))) {
      if (!part.isEmpty()) {
        children.add(new SolveNode.Pending(List.copyOf(part)));
      }
    }
  }

  ClassTree classes() {
    return classes;
  }

  /** Stored cubes and nodes mean the same under two plans only if this is equal. */
  long fingerprint() {
    return fingerprint;
  }

  private long hash() {
    List<Cnf> parts = List.of(preprocessed.formula(), preprocessed.units());
    long hash = CubeGround.hash(classes.identity().hashCode(), parts);
    return hash * 31 + Arrays.hashCode(problem.cnfVariables());
  }

  String summary() {
    return "prefix of %s variables, with %s cubes"
        .formatted(classes.depth(), results == null ? "many" : results.size());
  }
}
