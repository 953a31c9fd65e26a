package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.isocube.canon.text.Printable;
import org.isocube.model.Problem;

/** Lines such as {@code 7: [24] x -> false, y -> true}. */
final class ListingWriter extends CubeWriter {
  private final AssignmentText pairs;

  ListingWriter(Problem problem, int[] prefix, OutputStream out) {
    super(out);
    List<String> names = problem.variableNames();
    List<String> values = problem.valueNames();
    pairs =
        new AssignmentText(
            prefix.length,
            values.size(),
            (i, value) ->
                (i == 0 ? " " : ", ")
                    + Printable.escape(names.get(prefix[i]) + " -> " + values.get(value)));
  }

  @Override
  void write(long index, Assignment assignment) throws IOException {
    out.number(index).character(':').character(' ');
    out.character('[').number(assignment.order()).character(']');
    pairs.print(assignment, out);
    out.character('\n');
  }
}
