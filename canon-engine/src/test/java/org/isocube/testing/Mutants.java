package org.isocube.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded damage to valid files. -Dseed and -Dmutants give other and longer runs. */
public final class Mutants {
  private Mutants() {}

  /**
   * Copies of the samples with a few edits each. A character stands for a byte.
   *
   * @param alphabet what the format gives a meaning to
   */
  public static Iterable<byte[]> of(List<String> samples, String alphabet, int count) {
    Random random = new Random(Long.getLong("seed", 1));
    Stream<byte[]> mutants =
        IntStream.range(0, Integer.getInteger("mutants", count))
            .mapToObj(round -> mutate(samples.get(round % samples.size()), alphabet, random));
    return mutants::iterator;
  }

  private static byte[] mutate(String sample, String alphabet, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      switch (random.nextInt(4)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
        case 2 -> text.delete(at, at + 1 + random.nextInt(1 + random.nextInt(40)));
        default -> text.insert(random.nextInt(text.length()), text.substring(at));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
