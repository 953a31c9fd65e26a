package org.isocube.canon.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.zip.CRC32;
import org.isocube.canon.engine.reduce.LabelerOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users store canonical forms. If this fails, undo the change: do not adjust the test. */
class FormTest {
  private static Sample sample(Random random, int size, boolean decorated) {
    Sample g = Shapes.any(random, size);
    return decorated ? Shapes.decorated(random, g) : g;
  }

  @ParameterizedTest
  @CsvSource({
    "11, false, 400, 70041c22",
    "60, false, 200, 6c2a4cf8",
    "200, false, 120, f69d6d4d",
    "500, false, 20, 459c1812",
    "14, true, 200, 8884d84a",
    "90, true, 60, a27d02a6"
  })
  void versionOneIsPinned(int size, boolean decorated, int graphs, String checksum) {
    Random random = new Random(size);
    Labeler labeler = new Labeler();
    CRC32 forms = new CRC32();
    for (int i = 0; i < graphs; i++) {
      Sample g = sample(random, size, decorated);
      forms.update(g.form(labeler).toString().getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(1, Labeler.FORM_VERSION);
    assertEquals(checksum, Long.toHexString(forms.getValue()));
  }

  private static void compareWithDefinition(long seed, int rounds) {
    Random random = new Random(seed);
    int skipped = 0;
    for (int round = 0; round < rounds; round++) {
      boolean decorated = round % 7 == 0;
      Sample g = sample(random, (20 + round % 4 * 35) / (decorated ? 3 : 1), decorated);
      int mostRounds = round % 5 == 0 ? 0 : 32;
      g = round % 3 == 0 ? g.padded() : g;
      try {
        assertEquals(
            DefinedForm.of(g, mostRounds),
            g.form(new Labeler(new LabelerOptions(mostRounds, true))));
      } catch (DefinedTree.TooLarge e) {
        skipped++;
      }
    }
    assertTrue(skipped < rounds / 2, skipped + " skipped");
  }

  @Test
  void formsAreThoseOfTheDefinition() {
    compareWithDefinition(1, 50);
  }

  @Test
  @Tag("slow")
  void moreFormsAreThoseOfTheDefinition() {
    compareWithDefinition(2, 200);
  }
}
