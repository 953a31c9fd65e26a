package org.isocube.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.isocube.cli.Run;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.isocube.testing.Outside;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "graphs 6",
        "graphs 5 swap",
        "tournaments 5",
        "functions 3",
        "functions 4 swap",
        "digraphs 4",
        "matrices 3 4 3",
        "ramsey 3 4 9 12",
        "ramsey 1 5 4 0",
        "php 5 4 6",
        "php 5 4 1 --bare",
        "ccp 6 4 3",
        "ccp 6 4 3 graph",
        "tensor 5 7 9 6",
        "tensor 5 7 9 1 graph",
        "tensor 3 2 20 0",
        "tensor 3 2 5 12345678901234",
        "tensor 9 1 700 3"
      })
  void equalsTheReferenceScript(String words) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Outside.tool("python3"));
    command.add(Outside.shared("tools/instances.py").toString());
    command.addAll(List.of(words.split(" ")));
    byte[] expected = new ProcessBuilder(command).start().getInputStream().readAllBytes();
    assertEquals(new String(expected, StandardCharsets.UTF_8), Families.text(words));
    ProblemReader.read(Source.of(words, expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "grahps 4",
        "graphs",
        "graphs 0",
        "graphs x",
        "graphs 4 graph",
        "graphs 4 --bare",
        "graphs 99999999999",
        "functions 40",
        "ramsey 9 9 200 1",
        "php 3 2 7",
        "tensor 3 2 28 1"
      })
  void refusesBadWords(String words) {
    Run run = Run.of((Object[]) ("generate " + words).split(" "));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().matches("isocube generate: .*\\R"), run.err());
  }
}
