package org.isocube.output;

import java.io.OutputStream;
import org.isocube.model.Problem;

/** The formats of a list of assignments. */
public enum OutputFormat {
  LISTING,
  CNF,
  ICNF,
  CUBES,
  JSONL;

  /** Whether it gives literals, and so needs a formula. The others give stabiliser orders. */
  public boolean needsCnf() {
    return this != LISTING && this != JSONL;
  }

  public boolean needsOrders() {
    return !needsCnf();
  }

  /** A writer for assignments of these variables, in this order. */
  public CubeWriter writer(Problem problem, int[] prefix, OutputStream out) {
    return switch (this) {
      case LISTING -> new ListingWriter(problem, prefix, out);
      case JSONL -> new JsonLinesWriter(problem, prefix, out);
      case CNF -> new CnfWriter(problem, prefix, out);
      case ICNF, CUBES -> new IcnfWriter(problem, prefix, out, this == ICNF);
    };
  }
}
