package org.isocube.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.isocube.canon.text.TextException;
import org.isocube.generate.Families;
import org.isocube.input.ProblemReader.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemReaderTest {
  private final List<String> warnings = new ArrayList<>();

  /** A slash stands for a line end. */
  private ProblemFile read(String text, Layout layout, boolean lenient) throws IOException {
    return ProblemReader.read(
        Source.of("f", text.replace('/', '\n')), layout, lenient, warnings::add);
  }

  private void assertRefused(String text, Layout layout, long line, String part) {
    TextException e = assertThrows(TextException.class, () -> read(text, layout, false));
    assertTrue(e.getMessage().startsWith("f:" + line + ": "), e.getMessage());
    assertTrue(e.getMessage().contains(part), e.getMessage());
  }

  @Test
  void untidyFilesMeanTheSame() throws IOException {
    String clean = Samples.twoClauses();
    String longWord = "x".repeat(200_000);
    for (String variant :
        List.of(
            clean.replace("\n", "\r\n"),
            clean.replace("\n", "\r"),
            clean.replace(" ", " \t  ").replace("\n", " \n\n\t"),
            clean.strip(),
            clean + "\u001a",
            clean.toUpperCase(Locale.ROOT),
            clean.replace(
                "\n", "\nc p cnf 9 9\nc\nc \u00ff\u0000\u0085 1 0\nc 3 4 cliques\nc---\n"),
            clean.replace("\n", "\nc " + longWord + "\nc" + longWord + "\nc 1" + longWord + "\n"),
            clean.replace("\n", " c remark\n"),
            clean.replace("1 2 0\n3 4 0", "1\n2\nc between\n0 3 4 0"),
            clean.replace("3 4 0\n", "3 4 0\n%\n0\n\n"),
            clean.replace("p edge", "p col"),
            clean.replace("p edge", "p edges"),
            clean.replace("e 5 1\n", "e 5 1\ne 1 5\ne 5 1\n"),
            clean.replace("e 5 1\n", "e 5 1\ne 1 5\n").replace("edge 8 4", "edge 8 5"),
            clean.replace("c 8 3", "n 8 30000000000"))) {
      assertEquals(
          Samples.meaning(clean.getBytes(UTF_8)), Samples.meaning(variant.getBytes(ISO_8859_1)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void encodingsMeanTheSame(String charset) throws IOException {
    String clean = Families.text("tournaments 3").replace("x1_2", "\u00e9\ud835\udc65");
    String expected = Samples.meaning(clean.getBytes(UTF_8));
    assertTrue(expected.contains("\u00e9\ud835\udc65"));
    byte[] marked = ("\ufeff" + clean).getBytes(charset);
    assertEquals(expected, Samples.meaning(clean.getBytes(charset)));
    assertEquals(expected, Samples.meaning(marked));
    assertEquals(expected, Samples.meaning(Samples.compressed("gz", marked)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bzip2"})
  void compressedFilesAreReadWholeOrNotAtAll(String format) throws IOException {
    byte[] clean = Samples.twoClauses().getBytes(UTF_8);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(Samples.compressed(format, Arrays.copyOf(clean, 100)));
    members.write(Samples.compressed(format, Arrays.copyOfRange(clean, 100, clean.length)));
    assertEquals(Samples.meaning(clean), Samples.meaning(members.toByteArray()));
    byte[] packed = Samples.compressed(format, clean);
    for (int length = 0; length < packed.length; length += 3) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertThrows(TextException.class, () -> Samples.meaning(cut));
    }
  }

  @Test
  void formulaCutShortIsNeverASmallerOne() {
    String whole = Families.text("php 4 3 1 --bare").strip();
    for (int length = 0; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertThrows(TextException.class, () -> read(cut, Layout.CNF, false), cut);
    }
    assertThrows(TextException.class, () -> read("p cnf 2 1/1 2", Layout.CNF, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p cnf 2 1/1 2 0/0/      | false | 1 | 2 [[1, 2]]",
        "p cnf 2 2/1 2 0/0/      | false | 0 | 2 [[1, 2], []]",
        "p cnf 2 1/1 2 0/%/0/    | false | 0 | 2 [[1, 2]]",
        "p cnf 2 1/1 0/%/2 0/    | false | 1 | 2 [[1]]",
        "p cnf 1 1/1 -3 0/       | true  | 1 | 3 [[1, -3]]",
        "p cnf 2 3/1 0/          | true  | 1 | 2 [[1]]",
        "p cnf 2 1/1 0/0/2 0/    | true  | 1 | 2 [[1], [], [2]]",
        "p cnf 0 0               | false | 0 | 0 []"
      })
  void headersAndTrailers(String text, boolean lenient, int warned, String clauses)
      throws IOException {
    assertEquals(clauses, Samples.clauses(read(text, Layout.CNF, lenient).cnf()));
    assertEquals(warned, warnings.size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c nothing                       | 1 | empty",
        "p cnf 2 1/1 0/2 0/1 0/          | 3 | 1 clauses, but the file has 3",
        "p cnf 2 3/1 0//                 | 2 | 3 clauses, but the file has 1",
        "p cnf 2 2/3 0/5 0/              | 2 | 2 variables, but variable 5",
        "p cnf 2 1/1 two 0/              | 2 | expected a literal",
        "p cnf 2000000000 1/1 0/         | 1 | limit",
        "p cnf 1 2000000000/1 0/         | 1 | limit",
        "p cnf 1 1/-2147483648 0/        | 2 | limit",
        "p cnf -1 1/                     | 1 | negative",
        "p cnf 1 1/1 0/p cnf 1 1/1 0/    | 3 | once each",
        "p wcnf 2 1 9/9 1 0/             | 1 | WCNF",
        "c new style/h 1 2 0/            | 2 | WCNF",
        "p cnf 2 1/a 1 0/e 2 0/1 2 0/    | 2 | QDIMACS",
        "p inccnf/1 0/a 1 0/             | 1 | iCNF",
        "p cnf 2 1/x1 2 0/               | 2 | XOR",
        "p edge 2 1/e 1 2/               | 1 | -n -g",
        "p cnf 1 0/p edge 2 1/e 1 2/     | 2 | add -g",
        "DQc/                            | 1 | graph6",
        "p cnf 2 0/p prefix 1 1 0/a 1 1/ | 2 | ignores their values",
        "p cnf 2 0/p prefix 2 0 0/f 1/   | 2 | 2 prefix variables, but the file has 1"
      })
  void badFormulasAreLocated(String text, long line, String part) {
    assertRefused(text, Layout.CNF, line, part);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "edge 8 4 | edge 2000000000 4    |  5 | limit",
        "edge 8 4 | edge 90000000 4      | 18 | vertex 9 of 90000000 has no colour",
        "edge 8 4 | edge 8 5             |  5 | 5 edges, but the file has 4",
        "e 6 4    | e 6 9                |  9 | 8 vertices, but vertex 9",
        "e 6 4    | e 0 4                |  9 | from 1 to 8",
        "c 2 0    | c 1 5                | 11 | two colours",
        "c 2 0    | c 2 -1               | 11 | from 0",
        "v 2 2    | v 1 2                | 20 | already",
        "v 2 2    | v 2 1                | 20 | two variables",
        "v 2 2    | v 2 5                | 20 | from 1 to 4",
        "r 8 true | r 8 yes              | 25 | false and true",
        "p value  | p values             | 23 | p value",
        "p prefix | p literal 1/l 5 1 7/p prefix | 28 | no literal vertex",
        "p prefix | p literal 1/l 5 7 7/p prefix | 27 | not a variable vertex"
      })
  void badGraphsAreLocated(String good, String bad, long line, String part) throws IOException {
    assertRefused(Samples.twoClauses().replace(good, bad), Layout.CNF_AND_GRAPH, line, part);
  }

  @Test
  void shownVariablesFailOnlyThoseWhoAsk() throws IOException {
    ProblemFile file =
        read("c p show 3 1 0/p cnf 3 1/1 0/c p show 2 0/c p shown 9/", Layout.CNF, false);
    assertArrayEquals(new int[] {3, 1, 2}, file.shownVariables());
    assertThrows(
        TextException.class, read("p cnf 3 0/c p show 4 0/", Layout.CNF, false)::shownVariables);
  }
}
