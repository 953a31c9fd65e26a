package org.isocube.mpi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real mpirun on this machine, through the launcher. Needs {@code bin/setup-mpi --jar-only}. */
@Timeout(300)
class MpirunTest {
  private static final String MPIRUN =
      "mpirun -q --allow-run-as-root --oversubscribe --mca btl self,vader --mca pml ob1"
          + " --mca oob_tcp_if_include lo -np";

  /** An installation whose jar only points at the classes under test. */
  @TempDir static Path home;

  @TempDir Path folder;
  private Process running;

  @BeforeAll
  static void install() throws IOException {
    Files.createDirectories(home.resolve("bin"));
    Files.createDirectories(home.resolve("lib"));
    for (String name : List.of("bin/isocube", "bin/isocube-mpi")) {
      Files.copy(
          Outside.root().resolve(name), home.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, MpiMain.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(home.resolve("lib/isocube-mpi.jar")), manifest)
        .close();
  }

  @AfterEach
  void endTheJob() {
    if (running != null) {
      running.destroy();
    }
  }

  private static Path bindings() {
    String built = Outside.root().resolve("lib/mpi.jar").toString();
    Path jar = Path.of(System.getenv().getOrDefault("ISOCUBE_MPI_JAR", built));
    Outside.require(Files.exists(jar), jar + " (see bin/setup-mpi)");
    return jar;
  }

  private void start(int ranks, String input, String words, Path bindings) throws IOException {
    start(List.of((MPIRUN + " " + ranks).split(" ")), input, words, bindings);
  }

  private void start(List<String> mpirun, String input, String words, Path bindings)
      throws IOException {
    Outside.tool("mpirun");
    Files.writeString(folder.resolve("in"), input);
    List<String> command = new ArrayList<>(mpirun);
    command.add(home.resolve("bin/isocube-mpi").toString());
    command.addAll(List.of(words.split(" ")));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("ISOCUBE_MPI_JAR", bindings.toString());
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    running =
        builder
            .redirectInput(folder.resolve("in").toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
  }

  private Said finish() throws IOException, InterruptedException {
    int status = running.waitFor();
    return new Said(
        status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
  }

  private Said job(int ranks, String input, String words) throws Exception {
    start(ranks, input, words, bindings());
    return finish();
  }

  private void assertListsGraphs(int ranks, String mode) throws Exception {
    String input = Said.generate("graphs 7");
    Said said = job(ranks, input, "-ng --check --mode " + mode);
    assertEquals(0, said.status(), said::err);
    assertEquals(1044, said.results().size());
    assertEquals(Said.alone(input, "-ng").results(), said.results());
  }

  /** Waits until the checkpoint holds some results. */
  private void awaitProgress() throws IOException, InterruptedException {
    while (folder.resolve("state").toFile().length() < 20_000) {
      assertTrue(running.isAlive(), Files.readString(folder.resolve("err")));
      Thread.sleep(5);
    }
  }

  @Test
  void twoRanksGiveTheResultsOfOneProcess() throws Exception {
    assertListsGraphs(2, "dynamic");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"dynamic", "master", "hierarchical"})
  void soDoesEveryModeOnMoreRanks(String mode) throws Exception {
    for (int ranks : new int[] {2, 3, 8}) {
      assertListsGraphs(ranks, mode);
    }
  }

  @Tag("slow")
  @Test
  void aKilledRankEndsTheJobAndTheCheckpointCompletesIt() throws Exception {
    String input = Said.generate("graphs 8");
    String words = "-ng --levels -o list --checkpoint state --checkpoint-every 0.02";
    start(3, input, words, bindings());
    awaitProgress();
    running.children().toList().get(1).destroyForcibly();
    assertNotEquals(0, finish().status());
    assertFalse(Files.exists(folder.resolve("list")));
    assertEquals(0, job(2, input, words).status());
    Said listed = new Said(0, Files.readString(folder.resolve("list")), "");
    assertEquals(Said.alone(input, "-ng --levels").results(), listed.results());
  }

  @Tag("slow")
  @Test
  void aRankKilledOnAnotherHostEndsTheJobAndTheCheckpointCompletesIt() throws Exception {
    String input = "c".repeat(Session.INPUT_PART) + "\n" + Said.generate("graphs 8");
    String words = "-ng in --levels -o list --checkpoint state --checkpoint-every 0.02";
    try (TwoHosts hosts = new TwoHosts()) {
      hosts.connect();
      start(hosts.mpirun(folder), input, words, bindings());
      awaitProgress();
      hosts.farRank().destroyForcibly();
      assertNotEquals(0, finish().status());
      assertFalse(Files.exists(folder.resolve("list")));
      start(hosts.mpirun(folder), input, words + " --stats stats", bindings());
      Said said = finish();
      assertEquals(0, said.status(), said::err);
      assertTrue(hosts.bytesReceivedByHost2() > 2L * input.length());
    }
    String stats = Files.readString(folder.resolve("stats"));
    assertTrue(stats.matches("(?s).*\"rank\":1,[^}]*\"nodes\":[1-9].*"), stats);
    Said listed = new Said(0, Files.readString(folder.resolve("list")), "");
    assertEquals(12346, listed.results().size());
    assertEquals(Said.alone(input, "-ng --levels").results(), listed.results());
  }

  @Tag("slow")
  @Test
  void aStoppedJobLeavesOnlyItsCheckpoint() throws Exception {
    String words = "-ng -o list --checkpoint state --checkpoint-every 0.2";
    start(2, Said.generate("graphs 11"), words, bindings());
    awaitProgress();
    running.destroy();
    assertNotEquals(0, finish().status());
    Set<String> left = Set.of(folder.toFile().list((dir, name) -> !name.endsWith("-draft")));
    assertEquals(Set.of("in", "out", "err", "state"), left);
  }

  @Tag("slow")
  @Test
  void solveHasASolversExitStatus() throws Exception {
    Said said = job(3, Said.generate("php 9 8 1 --bare"), "solve -q");
    assertEquals(new Said(20, "s UNSATISFIABLE\n", ""), said);
  }

  @Tag("slow")
  @Test
  void badInputGivesOneLine() throws Exception {
    String input = "p cnf 2 1\n1 x 0\n";
    assertEquals(Said.alone(input, "--count"), job(3, input, "--count"));
  }

  @Tag("slow")
  @Test
  void missingBindingsGiveOneLine() throws Exception {
    start(2, "", "--count", folder.resolve("none.jar"));
    Said said = finish();
    assertEquals(1, said.status());
    assertTrue(said.err().matches("isocube: ISOCUBE_MPI_JAR names .*\n"), said::err);
  }
}
