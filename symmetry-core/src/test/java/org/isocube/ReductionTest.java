package org.isocube;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isocube.cli.Run;
import org.isocube.generate.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReductionTest {
  @Test
  void cubesKnowTheirClasses() throws IOException {
    List<Cube> cubes = new ArrayList<>();
    Reduction graphs = Reduction.of(Input.generate("graphs 5")).check(true);
    graphs.forEach(cubes::add);
    assertEquals(34, cubes.size());
    assertEquals(34, graphs.count());
    assertEquals(1024, cubes.stream().mapToInt(cube -> cube.orbitSize().intValue()).sum());
    for (Cube cube : cubes) {
      assertEquals(BigInteger.valueOf(120), cube.orbitSize().multiply(cube.stabiliserOrder()));
    }
    assertEquals(BigInteger.valueOf(120), graphs.groupOrder());
    assertEquals(graphs.prefixNames(), List.copyOf(cubes.get(0).values().keySet()));
    assertThrows(IllegalArgumentException.class, graphs.prefix(11)::count);
    assertThrows(IllegalStateException.class, cubes.get(0)::literals);
  }

  @Test
  void literalsComeInPrefixOrder() throws IOException {
    List<Cube> cubes = new ArrayList<>();
    Reduction.of(Input.ofClauses(3, new int[] {1}, new int[] {-1, -3}))
        .prefix(3, 1)
        .prune(true)
        .forEach(cubes::add);
    assertEquals(1, cubes.size());
    assertArrayEquals(new int[] {-3, 1}, cubes.get(0).literals());
    assertEquals(Map.of("3", "false", "1", "true"), cubes.get(0).values());
    assertEquals(1, cubes.get(0).value(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"LISTING", "CNF", "ICNF", "CUBES", "JSONL"})
  void writesWhatTheCommandWrites(Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(13, Reduction.of(Input.generate("php 3 2 1")).allVariables().write(format, out));
    Run run =
        Run.withInput(
            Families.text("php 3 2 1"),
            "-pall",
            "--format",
            format.name().toLowerCase(Locale.ROOT));
    assertEquals(run.out(), out.toString(StandardCharsets.UTF_8));
  }

  @Test
  void visitorAndInterruptStopTheRun() throws IOException {
    Reduction endless = Reduction.of(Input.generate("graphs 12"));
    List<Cube> cubes = new ArrayList<>();
    endless.forEachWhile(cube -> cubes.add(cube) && cubes.size() < 3);
    assertEquals(3, cubes.size());
    assertThrows(
        InterruptedIOException.class,
        () -> endless.forEach(cube -> Thread.currentThread().interrupt()));
    assertTrue(Thread.interrupted());
  }

  @Test
  void shardsAddUpAndCheckpointsKnowTheirInput(@TempDir Path folder) throws IOException {
    Reduction graphs = Reduction.of(Input.generate("graphs 6"));
    assertEquals(156, graphs.shard(0, 2).count() + graphs.shard(1, 2).count());
    Path state = folder.resolve("state");
    Reduction first =
        Reduction.of(Input.generate("graphs 12")).checkpoint(state, Duration.ofMillis(1));
    first.forEachWhile(cube -> !Files.exists(state));
    Input renamed = Input.ofText(Families.text("graphs 12").replace("x1_2\n", "y\n"));
    Reduction other = Reduction.of(renamed).checkpoint(state, Duration.ofDays(1));
    assertThrows(IOException.class, () -> other.forEachWhile(cube -> false));
  }

  @Test
  void badInputIsLocatedAndWarningsAreHeard() throws IOException {
    Input input = Input.ofText("p cnf 1 1\n1 2 0\n");
    assertTrue(
        assertThrows(IOException.class, Reduction.of(input)::count)
            .getMessage()
            .startsWith("<text>:2: "));
    List<String> warnings = new ArrayList<>();
    assertEquals(3, Reduction.of(input.lenient()).allVariables().onWarning(warnings::add).count());
    assertEquals(1, warnings.size());
  }
}
