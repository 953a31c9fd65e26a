package org.isocube.classify;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import org.isocube.model.ProblemException;
import org.isocube.output.Assignment;
import org.isocube.run.Bytes;
import org.isocube.run.Sink;

/**
 * Counts the solutions on the open variables by the classes' sizes, and with a check also by the
 * seeds' sizes times their completions (Kaski and Östergård, 2006). A checkpoint holds the sums
 * instead of the results.
 */
public final class DoubleCount implements Sink.Summary<Item> {
  private final SolutionTree tree;
  private BigInteger byClasses = BigInteger.ZERO;
  private BigInteger bySeeds = BigInteger.ZERO;

  public DoubleCount(SolutionTree tree) {
    this.tree = tree;
  }

  @Override
  public boolean accept(Item result) {
    Assignment solution = tree.assignment(result);
    if (solution != null) {
      byClasses = byClasses.add(solution.orbitSize());
    } else {
      bySeeds = bySeeds.add(((Item.Completions) result).count());
    }
    return true;
  }

  @Override
  public void save(DataOutput out) throws IOException {
    Bytes.writeNumber(out, byClasses);
    if (tree.countsTwice()) {
      Bytes.writeNumber(out, bySeeds);
    }
  }

  @Override
  public void restore(DataInput in) throws IOException {
    byClasses = Bytes.readNumber(in);
    bySeeds = tree.countsTwice() ? Bytes.readNumber(in) : bySeeds;
  }

  /** The solutions by the classes' sizes. */
  public BigInteger solutions() {
    return tree.shown.settled().solutions(byClasses);
  }

  /** The solutions by the seeds. */
  public BigInteger completions() {
    return tree.shown.settled().solutions(bySeeds);
  }

  /**
   * Says what was checked.
   *
   * @param wholeTree whether every result of the tree was added, and not one shard's only
   * @throws ProblemException if the check fails
   */
  public String verdict(boolean wholeTree) {
    if (!tree.countsTwice()) {
      return tree.method.firstRules() != null
          ? "checked in part: the stabiliser orders are right; a run that release 0.1.0 began has"
              + " no second count"
          : "not checked: the search has no level of seeds, so a second count would say nothing";
    }
    String sums =
        "%s solutions by the classes' sizes, %s by the completions of the seeds"
            .formatted(solutions(), completions());
    if (!wholeTree) {
      return "checked in part: this shard counts " + sums + "; the totals of all shards must agree";
    }
    if (!byClasses.equals(bySeeds)) {
      throw new ProblemException("check failed: " + sums);
    }
    if (byClasses.signum() == 0) {
      return "not checked: there is no solution, so both counts are 0 and say nothing";
    }
    return tree.method.completes() && tree.method.hasOneSeedAClass()
        ? "checked in part: %s. All symmetries keep the seeds' variables, so this confirms the"
                .formatted(sums)
            + " stabiliser orders, and says nothing of a class that the solver has lost"
        : "check passed: " + sums;
  }
}
