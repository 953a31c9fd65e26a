package org.isocube.output;

import java.io.OutputStream;
import java.util.Objects;
import org.isocube.model.Cnf;
import org.isocube.model.Problem;

/** A format that gives assignments as DIMACS literals. */
abstract class LiteralWriter extends CubeWriter {
  final Cnf cnf;
  private final byte[][] literals;

  LiteralWriter(Problem problem, int[] prefix, OutputStream out) {
    super(out);
    cnf = Objects.requireNonNull(problem.cnf());
    literals = table(2 * prefix.length, pair -> problem.literal(prefix[pair / 2], pair % 2) + " ");
  }

  /** The literal at a position of the prefix, with a space after it. */
  final byte[] literal(Assignment assignment, int position) {
    return literals[2 * position + assignment.value(position)];
  }
}
