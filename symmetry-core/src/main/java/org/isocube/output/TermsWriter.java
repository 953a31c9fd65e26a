package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.isocube.model.Problem;
import org.isocube.names.PairNames;
import org.isocube.names.Term;
import org.jspecify.annotations.Nullable;

/** The names of a class's true literals on one line, in the order of the variables. */
final class TermsWriter extends CubeWriter {
  private final int[] positions;

  /** By position and value. */
  private final byte[][] @Nullable [] texts;

  TermsWriter(Problem problem, int[] prefix, PairNames names, OutputStream out) {
    super(out);
    int[] numbers = problem.cnfVariables();
    positions =
        IntStream.range(0, prefix.length)
            .boxed()
            .sorted(Comparator.comparing(i -> numbers.length > 0 ? numbers[prefix[i]] : prefix[i]))
            .mapToInt(i -> i)
            .toArray();
    texts = new byte[prefix.length][names.values()][];
    for (int position = 0; position < prefix.length; position++) {
      for (int value = 0; value < names.values(); value++) {
        Term term = names.of(prefix[position], value);
        if (term != null) {
          texts[position][value] = Printer.encode(term.toString());
        }
      }
    }
  }

  @Override
  void write(long index, Assignment assignment) throws IOException {
    boolean begun = false;
    for (int position : positions) {
      byte[] text = texts[position][assignment.value(position)];
      if (text != null) {
        (begun ? out.character(' ') : out).bytes(text);
        begun = true;
      }
    }
    out.character('\n');
  }
}
