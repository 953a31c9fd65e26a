package org.isocube.search;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import org.isocube.model.ProblemException;
import org.isocube.run.Bytes;

/**
 * The orbit-stabiliser check: the classes' sizes add up to the number of assignments, in exact
 * integers. A lost or repeated class breaks that. The tree's options must ask for the check, so
 * that every stabiliser's order is found apart from the search.
 */
public final class OrbitSum {
  private final ClassTree tree;
  private BigInteger sum = BigInteger.ZERO;
  private long partial;

  public OrbitSum(ClassTree tree) {
    if (!tree.options().check()) {
      throw new IllegalArgumentException("the tree was not made for a check");
    }
    this.tree = tree;
  }

  public void add(Node result) {
    if (result.level() == tree.depth()) {
      sum = sum.add(tree.orbitSize(result));
    } else {
      partial++;
    }
  }

  public void write(DataOutput out) throws IOException {
    Bytes.writeNumber(out, sum);
    out.writeLong(partial);
  }

  /** Continues from what {@link #write} wrote. */
  public void read(DataInput in) throws IOException {
    sum = Bytes.readNumber(in);
    partial = in.readLong();
  }

  /**
   * Says what was checked.
   *
   * @param wholeTree whether every result of the tree was added, and not one shard's only
   * @throws ProblemException if the check fails
   */
  public String verdict(boolean wholeTree) {
    String all = tree.problem().graph().values() + "^" + tree.depth();
    String exemption = exemption(wholeTree);
    int excess = sum.compareTo(tree.assignments());
    if (excess > 0 || (excess < 0 && exemption.isEmpty())) {
      throw new ProblemException(
          "check failed: the orbit sizes add up to %s, not to %s = %s"
              .formatted(sum, all, tree.assignments()));
    }
    if (exemption.isEmpty()) {
      return "check passed: the orbit sizes add up to %s = %s".formatted(all, sum);
    }
    return ("checked in part: the stabiliser orders are right, and the orbit sizes add up to %s, at"
            + " most %s; equality does not apply, since %s")
        .formatted(sum, all, exemption);
  }

  private String exemption(boolean wholeTree) {
    if (!wholeTree) {
      return "this is one shard";
    }
    if (partial > 0) {
      return "the threshold left " + partial + " assignments partial";
    }
    return tree.prunes() ? "pruning drops classes" : "";
  }
}
