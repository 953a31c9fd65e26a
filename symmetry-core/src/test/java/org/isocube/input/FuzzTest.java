package org.isocube.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.isocube.canon.text.TextException;
import org.isocube.cli.Run;
import org.isocube.generate.Families;
import org.junit.jupiter.api.Test;

/** Every input ends in a result or a located error. {@code -Dfuzz.scale=100} runs longer. */
class FuzzTest {
  private static final int SCALE = Integer.getInteger("fuzz.scale", 1);
  private static final String[] WORDS =
      "0 1 2 3 5 8 -1 -0 +2 p c e v r l f a n % cnf edge prefix literal true 2147483648 1e3 \n \r \0 \u00ff"
          .split(" ");

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  private static List<String> samples() throws IOException {
    return List.of(
        Samples.twoClauses(),
        Families.text("php 3 2 3"),
        Families.text("tournaments 3"),
        Families.text("matrices 2 2 3"));
  }

  private byte[] mutated(String sample) {
    List<String> parts =
        new ArrayList<>(List.of(sample.split(random.nextInt(3) == 0 ? "(?<=\n)" : "\\b")));
    for (int edits = 1 + random.nextInt(3); edits > 0 && parts.size() > 1; edits--) {
      int at = random.nextInt(parts.size());
      switch (random.nextInt(6)) {
        case 0 -> parts.remove(at);
        case 1 -> parts.add(at, parts.get(random.nextInt(parts.size())));
        case 2 -> Collections.swap(parts, at, random.nextInt(parts.size()));
        case 3 -> parts.set(at, WORDS[random.nextInt(WORDS.length)]);
        case 4 -> parts.set(at, parts.get(at).replaceFirst("\\d", "" + random.nextInt(10)));
        default -> parts.subList(at + 1, parts.size()).clear();
      }
    }
    return String.join("", parts).getBytes(ISO_8859_1);
  }

  private boolean reads(byte[] bytes) {
    try {
      ProblemReader.read(
          Source.of("f", bytes), ProblemReader.Layout.ANY, random.nextBoolean(), warning -> {});
      return true;
    } catch (TextException e) {
      assertTrue(e.getMessage().matches("f:[1-9][0-9]*: [ -~]+"), e.getMessage());
      return false;
    } catch (IOException | RuntimeException e) {
      throw new AssertionError(HexFormat.of().formatHex(bytes), e);
    }
  }

  @Test
  void damagedText() throws IOException {
    for (String sample : samples()) {
      int accepted = 0;
      for (int round = 0; round < 2000 * SCALE; round++) {
        accepted += reads(mutated(sample)) ? 1 : 0;
      }
      assertTrue(accepted > 0 && accepted < 2000 * SCALE);
    }
  }

  @Test
  void damagedCompression() throws IOException {
    for (String format : List.of("gz", "xz", "bzip2")) {
      byte[] packed = Samples.compressed(format, Samples.twoClauses().getBytes(ISO_8859_1));
      for (int round = 0; round < 100 * SCALE; round++) {
        byte[] damaged = packed.clone();
        damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
        if (reads(damaged)) {
          assertEquals(Samples.meaning(packed), Samples.meaning(damaged));
        }
      }
    }
  }

  /** What the reader lets through must not surprise the search. */
  @Test
  void wholeRuns() throws IOException {
    List<String> samples = samples();
    List<String> flags = List.of("-qg", "-q", "-qng", "-qng");
    for (int round = 0; round < 200 * SCALE; ) {
      byte[] bytes = mutated(samples.get(round % 4));
      if (reads(bytes)) {
        Run run =
            Run.withInput(bytes, flags.get(round++ % 4), "--lenient", "--check", "--threads=1");
        String context = run + "\n" + new String(bytes, ISO_8859_1);
        String last = run.err().lines().reduce("", (a, b) -> b);
        assertTrue(last.matches(run.status() == 0 ? "c check.*" : "<stdin>:\\d+: .*"), context);
        assertTrue(run.status() == 0 || (run.status() == 1 && run.out().isEmpty()), context);
      }
    }
  }
}
