package org.isocube.mpi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isocube.cli.common.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole commands on an in-memory transport, against the same command in one process. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RankCommandTest {
  /** Only rank 0 has the input. The others must print nothing, and succeed. */
  private static Said job(int ranks, String input, String words) throws Exception {
    List<Said> all =
        MemoryNetwork.run(
            ranks,
            words.hashCode(),
            transport ->
                Said.by(
                    transport.rank() == 0 ? input : "",
                    streams ->
                        new RankCommand(transport, "").run(words.split(" "), streams).status()));
    all.subList(1, ranks).forEach(said -> assertEquals(new Said(0, "", ""), said));
    return all.get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "graphs 6, -ng",
    "graphs 6, -ng --count --check",
    "graphs 5, -ng --levels --format jsonl --shard 1/3",
    "graphs 3, -ng -l 0",
    "ramsey 3 4 7 1 --bare, -p all --prune --format cubes",
    "ramsey 3 4 7 1 --bare, classify",
    "ramsey 3 4 8 1 --bare, classify --count",
    "ramsey 3 5 10 1 --bare, classify --check",
    "ramsey 3 4 7 1 --bare, classify --object graph:7 --format graph6",
    "php 7 6 1 --bare, solve",
    "ramsey 3 4 9 1 --bare, solve --shard 1/2",
  })
  void everyModeGivesTheResultsOfOneProcess(String family, String words) throws Exception {
    String input = Said.generate(family);
    Said alone = Said.alone(input, words);
    assertTrue(!alone.out().isEmpty(), alone::err);
    for (String mode : List.of("dynamic", "master", "hierarchical --split-level 4")) {
      Said said = job(4, input, words + " --mode " + mode);
      assertEquals(alone.status(), said.status(), said::err);
      assertEquals(alone.results(), said.results());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "p cnf 2 1/1 x 0, --count",
    "p cnf 2 1/1 2 0, -p 7",
    "p cnf 2 1/1 2 0, --no-such-flag",
    "p cnf 2 1/1 2 0, no-such.cnf",
    "p cnf 2 1/1 2 0, -o no/such/folder",
    "p cnf 2 1/1 2 0, --checkpoint no/such/folder",
    "p cnf 2 1/1 2 0, -s",
    "p cnf 2 1/1 2 0, generate graphs 2",
  })
  void aCommandThatNeverSearchesEndsAsInOneProcess(String lines, String words) throws Exception {
    String input = lines.replace('/', '\n');
    assertEquals(Said.alone(input, words), job(3, input, words));
  }

  @Test
  void secondFormulasAndACheckpointReachEveryRank(@TempDir Path folder) throws Exception {
    String input = Said.generate("ramsey 3 5 8 1 --bare");
    Path second = Files.writeString(folder.resolve("4"), Said.generate("ramsey 3 4 8 1 --bare"));
    String words = "classify --count --without " + second + " --without " + second;
    // The published numbers of the two kinds of Ramsey graph are 179 and 3.
    for (int run = 0; run < 2; run++) {
      assertEquals("176\n", job(3, input, words + " --checkpoint " + folder.resolve("s")).out());
    }
    Files.delete(second);
    assertEquals(Said.alone(input, words), job(3, input, words));
  }

  @Test
  void anInputOfSeveralPartsArrivesWhole() throws Exception {
    String graphs = Said.generate("graphs 6");
    // The first part ends within the problem, and the second with the input.
    String before = "c".repeat(Session.INPUT_PART - 100) + "\n";
    String after = "c".repeat(2 * Session.INPUT_PART - before.length() - graphs.length());
    assertEquals("156\n", job(3, before + graphs + after, "-ng --count --mode master").out());
  }

  @Test
  void aReadErrorAfterTheFirstPartEndsEveryRank() throws Exception {
    InputStream failing =
        new InputStream() {
          private int count;

          @Override
          public int read() throws IOException {
            if (count++ > Session.INPUT_PART) {
              throw new IOException("the disk is gone");
            }
            return ' ';
          }
        };
    MemoryNetwork.Program<Said> program =
        transport ->
            Said.by(
                "",
                own -> {
                  Streams streams = new Streams(failing, own.out(), own.err(), false);
                  return new RankCommand(transport, "").run(new String[0], streams).status();
                });
    assertEquals(
        List.of(new Said(1, "", "the disk is gone\n"), new Said(0, "", "")),
        MemoryNetwork.run(2, 1, program));
  }

  @Test
  void solveFindsAModelOnAnyRank() throws Exception {
    Said said = job(3, "p cnf 3 3\n1 0\n-2 0\n2 3 0\n", "solve --mode master");
    assertEquals(10, said.status());
    assertEquals("s SATISFIABLE\nv 1 -2 3 0\n", said.out());
  }

  @ParameterizedTest
  @CsvSource({"0.000001", "0.3"})
  void aTimeoutIsNoFailure(String seconds) throws Exception {
    Said said = job(3, Said.generate("ramsey 4 5 25 1 --bare"), "solve --timeout " + seconds);
    assertEquals(0, said.status(), said::err);
    assertTrue(said.out().endsWith("s UNKNOWN\n"), said::out);
  }

  @Test
  void rankZeroWritesTheFilesAndEachRanksFigures(@TempDir Path folder) throws Exception {
    Path count = folder.resolve("count");
    Path stats = folder.resolve("stats");
    job(3, Said.generate("graphs 6"), "-ng --count -o " + count + " --stats " + stats);
    assertEquals("156\n", Files.readString(count));
    assertTrue(Files.readString(stats).contains("{\"rank\":2,"));
    assertEquals(2, folder.toFile().list().length);
  }

  @Test
  void theFlagsOfMpiAreCheckedForSense() throws Exception {
    assertEquals(2, Said.alone("", "--mode master").status());
    assertEquals(2, job(2, "", "--split-level 3").status());
    assertEquals(2, job(2, "", "--mode hierarchical --split-level -1").status());
    assertEquals(2, job(2, "", "--mode other").status());
  }
}
