package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.isocube.model.Problem;

/** One JSON object a line. */
final class JsonLinesWriter extends CubeWriter {
  private static final byte[] VALUES = Printer.encode("{\"values\":{");
  private static final byte[] ORDER = Printer.encode("},\"stabiliser_order\":");
  private static final byte[] ORBIT = Printer.encode(",\"orbit_size\":");

  private final AssignmentText pairs;

  JsonLinesWriter(Problem problem, int[] prefix, OutputStream out) {
    super(out);
    List<String> names = problem.variableNames();
    List<String> values = problem.valueNames();
    pairs =
        new AssignmentText(
            prefix.length,
            values.size(),
            (i, value) ->
                (i == 0 ? "" : ",")
                    + Json.quote(names.get(prefix[i]))
                    + ":"
                    + Json.quote(values.get(value)));
  }

  @Override
  void write(long index, Assignment assignment) throws IOException {
    out.bytes(VALUES);
    pairs.print(assignment, out);
    out.bytes(ORDER).number(assignment.order()).bytes(ORBIT).number(assignment.orbitSize());
    out.character('}').character('\n');
  }
}
