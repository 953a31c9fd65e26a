package org.isocube.names;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.isocube.Input;
import org.isocube.Reduction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The syntax of names, and what is said about bad ones. */
class NameLinesTest {
  private static List<String> names(String lines) throws IOException {
    return Reduction.of(Input.ofText("p cnf 3 0\n" + lines + "\n")).allVariables().prefixNames();
  }

  @Test
  void spacesMeanNothingAndTheSpellingStays() throws IOException {
    assertEquals(
        List.of("edge{v10,v2}", "-in(-17,{})", "α1"),
        names(
            "C P NAME 3 α1 # a point\nc p name 1\tedge { v10 , v2 } \nc p name -2 in (-17, {})\n"
                + "c p name +1 edge{v02,v10}"));
  }

  @Test
  void otherCommentsStayComments() throws IOException {
    assertEquals(
        List.of("1", "2", "3"),
        names("c p name of the file\nc p name\nc p names 1 x\nc p name 1st try\nc p keep calm"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "name 1 e{v0,v2}|the literal 1 has two names",
        "name -1 e{v1,v0}|names two literals, 1 and -1",
        "name 2 e{v0,v00}|repeated inside the braces",
        "name 2 f({{v0,v1},{v1,v0}})|repeated inside the braces",
        "name 4 v0|'4' is no literal of the formula's 3 variables",
        "name 0 v0|'0' is no literal",
        "name 99999999999999999999 v0|is no literal",
        "name 2|found the end of the line",
        "name 2 edge|expected a point such as v1",
        "name 2 x_1|expected a point such as v1",
        "name 2 e{v0 v1}|expected ',' or '}', found 'v1}'",
        "name 2 e(v0,v1}|expected ',' or ')'",
        "name 2 e(v0,)|expected a point",
        "name 2 e(v0) 0|expected the end of the line, found '0'",
        "name 2 2e(v0)|a word is a letter and then",
        "keep e{v0|found the end of the line"
      })
  void aBadNameIsLocated(String line, String cause) {
    String message =
        assertThrows(IOException.class, () -> names("c p name 1 e{v0,v1}\nc p " + line))
            .getMessage();
    assertTrue(message.startsWith("<text>:3: ") && message.contains(cause), message);
  }

  @Test
  void nestingAndLengthHaveLimits() throws IOException {
    assertEquals(1, names("c p name 1 " + "(".repeat(32) + "v0" + ")".repeat(32)).size());
    for (String term :
        List.of(
            "(".repeat(33) + "v0" + ")".repeat(33),
            "(".repeat(60_000),
            "v" + "1".repeat(1 << 16),
            "v1" + " ".repeat(1 << 20) + "x")) {
      IOException e = assertThrows(IOException.class, () -> names("c p name 1 " + term));
      assertTrue(e.getMessage().matches("<text>:2: .* limit of .*"), e.getMessage());
    }
  }

  @Test
  void mutatedNamesGiveAResultOrALocatedMessage() {
    String lines = "c p name 1 e{v0,f(v1,-7)}\nc p name -1 e(v1,v0)\nc p keep {v0,v1}\nc ind 1 0";
    String alphabet = "{}(),-+ \t01v_#é\u001b\n";
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      int at = random.nextInt(lines.length());
      String mutant =
          lines.substring(0, at)
              + alphabet.charAt(random.nextInt(alphabet.length()))
              + lines.substring(at + random.nextInt(2));
      try {
        assertEquals(1, names(mutant).size(), mutant);
      } catch (IOException e) {
        assertTrue(e.getMessage().matches("<text>:[0-9]+: [ -~]+"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 550, "refused " + refused);
  }
}
