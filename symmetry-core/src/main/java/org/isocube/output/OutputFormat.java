package org.isocube.output;

import java.io.OutputStream;
import java.util.Objects;
import org.isocube.model.Problem;
import org.isocube.names.Grid;
import org.isocube.names.PairNames;
import org.jspecify.annotations.Nullable;

/** The formats of a list of assignments. */
public enum OutputFormat {
  LISTING,
  CNF,
  ICNF,
  CUBES,
  JSONL,
  TERMS,
  GRAPH6,
  TABLE;

  /** Whether it gives literals, and so needs a formula. */
  public boolean needsCnf() {
    return this == CNF || this == ICNF || this == CUBES;
  }

  /** Whether it gives stabiliser orders. */
  public boolean needsOrders() {
    return this == LISTING || this == JSONL;
  }

  /** Whether it writes whole objects, by their names. */
  public boolean needsNames() {
    return !needsCnf() && !needsOrders();
  }

  /**
   * A writer for assignments of these variables, in this order.
   *
   * @throws org.isocube.model.ProblemException if the names do not suit the format. The message
   *     goes on from "the format"
   */
  public CubeWriter writer(
      Problem problem, int[] prefix, @Nullable PairNames names, OutputStream out) {
    if (needsNames()) {
      PairNames pairs = Objects.requireNonNull(names);
      return switch (this) {
        case GRAPH6 -> new Graph6Writer(new Grid(pairs, prefix), prefix.length, out);
        case TABLE -> new TableWriter(new Grid(pairs, prefix), prefix.length, pairs.values(), out);
        default -> new TermsWriter(problem, prefix, pairs, out);
      };
    }
    return switch (this) {
      case LISTING -> new ListingWriter(problem, prefix, out);
      case JSONL -> new JsonLinesWriter(problem, prefix, out);
      case CNF -> new CnfWriter(problem, prefix, out);
      default -> new IcnfWriter(problem, prefix, out, this == ICNF);
    };
  }
}
