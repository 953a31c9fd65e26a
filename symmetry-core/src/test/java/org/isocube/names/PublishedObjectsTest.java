package org.isocube.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isocube.Classification;
import org.isocube.Input;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Classic classifications, with the group stated by names and by a graph that we did not build. */
@Tag("slow")
class PublishedObjectsTest {
  @ParameterizedTest
  @CsvSource({
    "regular 6 3, 2, S6",
    "trianglefree 6, 38, S6",
    "c4free 6, 44, S6",
    "diam2critical 6, 5, S6",
    "srg 5 2 0 1, 1, S5",
    "ramsey 3 4 7, 9, S7",
    "kochen 6, 0, S6",
    "ramsey333 3, 2, S3 x S3",
    "sts 7, 1, S7",
    "design 4 2 1, 1, S6 x S4",
    "latin 4, 2, S4 wr S3",
    "latin 4 0, 2, S4 x S4 x S4",
    "semigroup 3, 24, S3",
    "group 4, 2, S4",
    "cycleset 3, 5, S3",
    "poset 5, 63, S5",
    "tournament 7, 3, S7",
    "code 3 2 4, 1,",
    "hadamard 4, 1,",
    "queens 7, 6, 2 wr 2"
  })
  void namesGiveThePublishedClasses(String words, int count, String shape) throws Exception {
    Set<String> seen = new HashSet<>();
    for (String card : List.of("direct", "seq", "totalizer")) {
      String named = write(words + " --group names --card " + card);
      if (seen.add(named)) {
        Classification task = Classification.of(Input.ofText(named));
        List<String> classes = classes(task);
        assertEquals(count, classes.size(), card);
        assertFalse(task.report().takenOnTrust(), card);
        if (shape != null) {
          assertEquals(shape, task.report().statistics().get("group_shape"));
        }
        Input graph = Input.ofText(write(words + " --group graph --card " + card));
        assertEquals(classes(Classification.of(graph)), classes, card);
      }
    }
  }

  /** The stabiliser's order and the size of each class. */
  private static List<String> classes(Classification task) throws IOException {
    List<String> classes = new ArrayList<>();
    task.threads(1).forEach(cube -> classes.add(cube.stabiliserOrder() + " " + cube.orbitSize()));
    return classes.stream().sorted().toList();
  }

  private static String write(String words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Outside.tool("python3")));
    command.add(Outside.shared("tools/objects.py").toString());
    command.addAll(List.of(words.split(" ", -1)));
    Process process = new ProcessBuilder(command).start();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor());
    return text;
  }
}
