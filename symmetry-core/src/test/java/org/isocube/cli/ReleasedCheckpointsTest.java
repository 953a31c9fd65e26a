package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;
import org.isocube.generate.Families;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs that release 0.1.0 left half done must finish in every later one. Never write these files
 * again: a change to the plan, the keys or the labeler's generators that fails here needs a new
 * rule version, with the old rule kept for old states.
 */
class ReleasedCheckpointsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "planned, graphs 9, -ng --count --check, 274668",
    "levels, graphs 8, -ng --count --levels, 12346",
    "swap, graphs 9 swap, -ng --count, 137352",
    "classify, ramsey 3 5 13 1 --bare, classify --count, 1"
  })
  void aCountGoesOn(String name, String family, String flags, String count) throws IOException {
    assertEquals(count + "\n", resume(name, family, flags));
  }

  @Test
  void aLocaleWithOtherDigitsChangesNothing() throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertEquals("274668\n", resume("planned", "graphs 9", "-ng --count --check"));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aListingEndsWithTheBytesOfAnUnbrokenRun() throws IOException, NoSuchAlgorithmException {
    String cubes = resume("listing", "ramsey 4 4 18 33", "--levels --format cubes");
    byte[] hash =
        MessageDigest.getInstance("SHA-256").digest(cubes.getBytes(StandardCharsets.UTF_8));
    assertEquals(
        "df2f9597348f3ba472d645e5d0ddcc34b1f8b3cf1f0358312ce4beee8240e40e",
        HexFormat.of().formatHex(hash));
  }

  @Test
  void aShardRefutesItsRemainingCubes() throws IOException {
    String out = resume("solve", "tensor 4 6 20 1 --bare", "solve --shard 0/2");
    assertEquals("c shard 0/2 is refuted", out.substring(0, out.indexOf(';')));
  }

  private String resume(String name, String family, String flags) throws IOException {
    Path stored = Outside.root().resolve("testdata/checkpoints/" + name + ".state");
    Path state = Files.copy(stored, folder.resolve("state"));
    Object[] args =
        Stream.concat(Stream.of(flags.split(" ", -1)), Stream.of("--checkpoint", state)).toArray();
    Run run = Run.withInput(Families.text(family), args);
    assertEquals(0, run.status(), run.err());
    return run.out();
  }
}
