package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes, killed outright at seeded moments, end with the bytes of an unbroken run. */
@Tag("slow")
@Timeout(300)
class KillTest {
  private static final int KILLS = 2;

  @ParameterizedTest
  @CsvSource({
    "--format=cnf, true",
    "--format=icnf, false",
    "--format=jsonl, true",
    "--count, false"
  })
  void theSameCommandResumes(String flag, boolean toFile, @TempDir Path folder) throws Exception {
    String input = Outside.root().resolve("testdata/ramsey-3-4-8.cnf").toString();
    List<String> job = new ArrayList<>(List.of(input, "-p", "all", "--levels", "--check", flag));
    Run unbroken = Run.of(job.toArray());
    assertEquals(0, unbroken.status(), unbroken::err);
    Path result = folder.resolve("result");
    File state = folder.resolve("state").toFile();
    job.addAll(List.of("--checkpoint", state.getPath(), "--checkpoint-every", "0.01"));
    job.addAll(toFile ? List.of("-o", result.toString()) : List.of());

    SplittableRandom random = new SplittableRandom(flag.hashCode());
    int killed = 0;
    for (int attempt = 0; attempt <= KILLS; attempt++) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      List<String> command =
          new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
      command.addAll(List.of(Main.class.getName(), "--threads", "" + (1 + random.nextInt(4))));
      command.addAll(job);
      long saved = state.lastModified();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput((toFile ? folder.resolve("stdout") : result).toFile())
              .redirectError(folder.resolve("stderr").toFile())
              .start();
      if (attempt < KILLS) {
        while (process.isAlive() && state.lastModified() == saved) {
          Thread.sleep(2);
        }
        Thread.sleep(random.nextInt(attempt == 0 ? 200 : 900));
        killed += process.destroyForcibly().waitFor() == 0 ? 0 : 1;
        assertFalse(attempt == 0 && toFile && Files.exists(result));
      } else {
        assertEquals(0, process.waitFor());
      }
    }
    assertTrue(killed > 0);
    assertEquals(unbroken.out(), Files.readString(result));
    assertEquals(levels(unbroken.err()), levels(Files.readString(folder.resolve("stderr"))));
  }

  private static List<String> levels(String err) {
    return err.lines().filter(line -> !line.contains("seconds")).toList();
  }
}
