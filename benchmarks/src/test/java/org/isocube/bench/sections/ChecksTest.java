package org.isocube.bench.sections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Command;
import org.isocube.bench.harness.Options;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.inputs.Graphs;
import org.isocube.bench.report.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Wrong results must fail a run. Scripts stand in for the tools. */
@DisabledOnOs(OS.WINDOWS)
class ChecksTest {
  private static final double CAP = 60;

  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void prepare() {
    bench = new Bench(new Options(), new Results("test", folder), folder);
  }

  private String script(String name, String body) throws IOException {
    return "sh " + Files.writeString(folder.resolve(name), body + "\n");
  }

  @Test
  void aWrongCountFails() throws IOException {
    bench.count("right", 7, bench.command("echo 7"), CAP);
    bench.count("wrong", 7, bench.command("echo 8"), CAP);
    assertEquals(List.of("test: wrong: expected 7, found 8"), bench.report().failures());
  }

  @Test
  void aCrashIsNoTimeAndAMissingToolIsNoCrash() throws IOException {
    Command crash = bench.command(script("crash", "echo broken >&2; exit 3"));
    String message = assertThrows(IOException.class, () -> crash.run(CAP)).getMessage();
    assertTrue(message.endsWith("exit 3: broken"), message);
    assertEquals(Timing.MISSING, bench.command(folder.resolve("absent")).run(CAP).time());
  }

  @Test
  void aRunEndsAtTheCap() throws IOException {
    assertEquals(">0.1", bench.command("sleep 600").run(0.1).time().toString());
    assertEquals(0, ProcessHandle.current().children().count());
  }

  @Test
  void aPreprocessorThatChangesTheAnswerFails() throws IOException {
    bench.options().solver = script("solver", "cat \"$1\"");
    bench.options().preprocessors.put("unsound", script("peer", "echo s UNSATISFIABLE"));
    Solvers solvers = new Solvers(bench);
    Path file = Files.writeString(folder.resolve("formula"), "s SATISFIABLE\n");
    assertTrue(solvers.peer(0, "f", file, CAP).done());
    assertTrue(solvers.peer(solvers.peerNames().indexOf("unsound"), "f", file, CAP).done());
    assertEquals(List.of("test: f: expected SAT, found UNSAT"), bench.report().failures());
  }

  @Test
  void aWrongGroupOrderFails() throws IOException {
    Files.createDirectory(folder.resolve("graphs"));
    Graphs.write(Graphs.of("paley 13", 1), folder.resolve("graphs/paley"));
    Files.writeString(folder.resolve("graphs.tsv"), "file\torder\npaley\t77\n");
    bench.options().data = folder;
    Section.LABELER.run(bench);
    assertEquals(
        List.of("test: the order of paley: expected 77, found 78"), bench.report().failures());
  }
}
