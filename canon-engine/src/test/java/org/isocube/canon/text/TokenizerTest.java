package org.isocube.canon.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenizerTest {
  /** Hands out so many bytes at a time, which moves the buffer's end through every token. */
  private static Tokenizer of(String text, int chunk) {
    return new Tokenizer(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return super.read(bytes, offset, Math.min(length, chunk));
          }
        },
        "f");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 1 << 20})
  void numbersAndLinesSurviveAnyChunking(int chunk) throws TextException {
    String[] gaps = {" ", "\t ", " \n", " \r", " \r\n", "\r\n "};
    Random random = new Random(chunk);
    long[] numbers = new long[20_000];
    long[] lines = new long[numbers.length];
    StringBuilder text = new StringBuilder();
    long line = 1;
    for (int i = 0; i < numbers.length; i++) {
      int gap = random.nextInt(gaps.length);
      line += gap < 2 ? 0 : 1;
      lines[i] = line;
      numbers[i] = random.nextLong() >> random.nextInt(Long.SIZE);
      text.append(gaps[gap]).append(numbers[i]);
    }
    Tokenizer tokens = of(text + "\n\n", chunk);
    for (int i = 0; i < numbers.length; i++) {
      assertTrue(tokens.hasToken());
      assertEquals(numbers[i], tokens.number("a number"));
      assertEquals(lines[i], tokens.line());
    }
    assertFalse(tokens.hasToken());
    assertEquals(line, tokens.line());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "1x", "1-2", "--1", "1.5", "9223372036854775808", "\u0663"})
  void refusesWhatIsNoInteger(String word) throws TextException {
    Tokenizer tokens = of("\n" + word + " 0\n", 100);
    tokens.hasToken();
    assertEquals(2, assertThrows(TextException.class, () -> tokens.number("a number")).line());
  }
}
