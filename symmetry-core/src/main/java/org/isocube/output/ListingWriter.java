package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.isocube.model.Problem;

/** Lines such as {@code 7: [24] x -> false, y -> true}. */
final class ListingWriter extends CubeWriter {
  private final byte[][] variables;
  private final byte[][] values;

  ListingWriter(Problem problem, int[] prefix, OutputStream out) {
    super(out);
    List<String> names = problem.variableNames();
    variables = table(prefix.length, i -> (i == 0 ? " " : ", ") + names.get(prefix[i]) + " -> ");
    values = table(problem.valueNames().size(), problem.valueNames()::get);
  }

  @Override
  void write(long index, Assignment assignment) throws IOException {
    out.number(index).character(':').character(' ');
    out.character('[').number(assignment.order()).character(']');
    pairs(assignment, variables, values);
    out.character('\n');
  }
}
