package org.isocube.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.cli.Run;
import org.isocube.generate.Families;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats that write classes as objects. */
class ObjectFormatsTest {
  @TempDir Path folder;

  /** The one solution in which these literals hold, under a group that moves nothing. */
  private static Run only(String names, String literals, String format, String... more) {
    StringBuilder text = new StringBuilder();
    String[] terms = names.split(" ", -1);
    for (int i = 0; i < terms.length; i++) {
      text.append("c p name " + (i + 1) + " " + terms[i] + "\n");
      text.append("c p keep is(" + i + "," + terms[i] + ")\n");
    }
    text.append("p cnf " + terms.length + " " + terms.length + "\n");
    text.append(literals.replace(" ", " 0\n") + " 0\n");
    String flags = "classify -q --format " + format + String.join("", more);
    return Run.withInput(text.toString(), (Object[]) flags.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f(v1) g{v2,v0} 7|1 -2 3|terms|f(v1) 7;",
        "f(v1) 7|-1 -2|terms|;",
        "e{v10,v2} e{v2,v9} e{v9,v10}|1 -2 3|graph6|BW;",
        "a(v0,v1) a(v1,v0) a(v1,v1)|1 -2 3|graph6|&AS;",
        "e{v10,v2} e{v2,v9} e{v9,v10}|1 -2 3|table|0 0 1;0 0 1;1 1 0;;",
        "at(r0,c0) at(r0,c1) at(r0,c2) at(r1,c0)|-1 2 3 4|table|0 1 1;1 0 0;;",
        "on{p1,b0} on{b1,p1} on{b0,p0}|1 -2 -3|table|0 1;0 0;;",
        "in(17,c2) in(5,c2) in(5,c1)|1 -2 3|table|1 0;0 1;;",
        "m(e1,e2,e2) m(e1,e2,e1) m(e2,e1,e1) m(e2,e2,e1)|1 2 3 -4|table|- 2,1;1 -;;",
        "c({v0,v1},k3) c({v1,v0},k4)|-1 2|table|- 4;4 -;;"
      })
  void aClassIsWrittenAsItsObject(String names, String literals, String format, String lines) {
    assertEquals(new Run(0, lines.replace(';', '\n'), ""), only(names, literals, format));
  }

  @Test
  void termsFollowTheVariablesAndNotThePrefix() {
    assertEquals("a1 c1\n", only("a1 b1 c1", "1 2 3", "terms", " --show 3 1").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "at(r0,c0) at(r0,c1)|graph6|pairs of points of one sort, not at(r,c)",
        "e{v0,v1} f{v0,v1}|graph6|names of one kind",
        "t{v0,v1,v2} t{v0,v1,v3}|table|use terms",
        "e{v0,v1} e{v0,v2}|graph6 --show 1|needs values for all 2 variables"
      })
  void namesThatDoNotSuitAreRefused(String names, String format, String cause) {
    Run run = only(names, "1 2", format);
    assertTrue(run.status() == 1 && run.out().isEmpty() && run.err().contains(cause), run.err());
  }

  @Test
  void objectsNeedNamesAndAllTheirValues() {
    assertTrue(Run.withInput("p cnf 1 0\n", "--format", "terms").err().contains("needs names"));
    Run partial = Run.withInput(Families.text("graphs 4"), "-ng", "-t", 2, "--format", "graph6");
    assertTrue(partial.err().contains("threshold"), partial.err());
  }

  @Test
  void generatedMatricesAreTables() {
    Run run = Run.withInput(Families.text("matrices 1 2 3"), "-ng", "--format", "table");
    assertEquals(
        List.of("00", "01", "02", "11", "12", "22"),
        run.out()
            .lines()
            .filter(line -> !line.isEmpty())
            .map(line -> IntStream.of(line.charAt(0), line.charAt(2)).sorted().toArray())
            .map(digits -> new String(digits, 0, 2))
            .sorted()
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "graphs 1, nauty-geng -q 1",
    "graphs 7, nauty-geng -q 7",
    "tournaments 6, nauty-gentourng -qz 6",
    "digraphs 4, nauty-geng -q 4 | nauty-directg -q"
  })
  void graph6IsWhatNautyGenerates(String family, String peer) throws Exception {
    Run run = Run.withInput(Families.text(family), "-ng", "--format", "graph6");
    Path ours = Files.writeString(folder.resolve("ours"), run.out());
    List<String> expected = labelled(peer);
    assertTrue(!expected.isEmpty());
    assertEquals(expected, labelled("cat '" + ours + "'"));
  }

  @Test
  void aLongHeaderIsNoPartOfTheMatrix() throws Exception {
    StringBuilder text = new StringBuilder("p cnf 69 69\n");
    for (int i = 1; i < 70; i++) {
      text.append("c p name " + i + " e{v" + (i - 1) + ",v" + i + "}\n" + i + " 0\n");
    }
    Run path = Run.withInput(text.toString(), "classify", "--format", "graph6");
    Path ours = Files.writeString(folder.resolve("ours"), path.out());
    assertEquals(labelled("nauty-genspecialg -qg -p70"), labelled("cat '" + ours + "'"));
  }

  private static List<String> labelled(String source) throws IOException, InterruptedException {
    String command = source + " | " + Outside.tool("nauty-labelg") + " -q";
    Process process = new ProcessBuilder("sh", "-c", command).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor());
    return out.lines().sorted().toList();
  }
}
