package org.isocube.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Joined runs against piece by piece. */
class AssignmentTextTest {
  private static final int POSITIONS = 15;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 8, 9, 65_536})
  void assignmentsOfEveryLengthHaveTheirPieces(int values) throws IOException {
    Random random = new Random(values);
    AssignmentText.Piece piece = (position, value) -> position + "é" + value + " ";
    AssignmentText text = new AssignmentText(POSITIONS, values, piece);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Printer out = new Printer(bytes);
    StringBuilder expected = new StringBuilder();
    for (int round = 0; round < 2000; round++) {
      int[] given = random.ints(random.nextInt(POSITIONS + 1), 0, values).toArray();
      text.print(new FormatsTest.Given(BigInteger.ONE, given), out);
      for (int position = 0; position < given.length; position++) {
        expected.append(piece.text(position, given[position]));
      }
    }
    out.flush();
    assertEquals(expected.toString(), bytes.toString(UTF_8));
  }
}
