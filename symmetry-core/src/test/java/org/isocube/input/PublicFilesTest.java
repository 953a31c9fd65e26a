package org.isocube.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.isocube.cli.Cadical;
import org.isocube.cli.Run;
import org.isocube.testing.Outside;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files with oddities: the reduced formula has the answer that the file has. */
class PublicFilesTest {
  @ParameterizedTest
  @CsvSource({
    "uf20-01, true, clean",
    "pret60_75, false, warning",
    "zebra, true, clean",
    "ssa0432-003, false, clean",
    "cadical-relaxed-header, false, clean",
    "cadical-empty, true, clean",
    "cadical-false, false, clean",
    "dp02s02.shuffled, true, clean",
    "aim-50-1_6-no-1, false, clean",
    "xor3, true, error",
    "no_simple, false, error",
    "UNSATdubV300C800, true, error"
  })
  void keepsTheAnswer(String name, boolean satisfiable, String reading) throws Exception {
    Path file = Outside.shared("data/quirks/" + name + ".cnf");
    Run run = Run.of("-q", file);
    if (reading.equals("error")) {
      assertEquals(1, run.status());
      assertEquals("", run.out());
      assertTrue(run.err().startsWith(file + ":"), run.err());
      run = Run.of("-q", "--lenient", file);
    }
    assertEquals(0, run.status(), run.err());
    assertEquals(!reading.equals("clean"), run.err().contains("warning"), run.err());
    assertEquals(satisfiable, Cadical.satisfiable(run.out()));
  }
}
