package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static Sandbox sandbox;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    sandbox = new Sandbox(folder.resolve("with space"));
  }

  @Test
  void worksThroughALinkFromAnotherFolderOnPipes() throws Exception {
    Run run =
        sandbox.shell(
            "mkdir far && cd far && ln -s ../bin/isocube link && echo before"
                + " && ./link -qng --count -o /dev/stdout <(gzip < ../testdata/necklaces.txt)");
    assertEquals(new Run(0, "before\n21\n", ""), run);
  }

  @Test
  void opensAnyNameInThePlainLocale() throws Exception {
    String copy = "name=$(printf '@\\303\\266 x'); cp testdata/necklaces.txt \"$name\"; ";
    Run run = sandbox.shell(copy + "LC_ALL=C isocube -qng --count \"$name\"; rm \"$name\"");
    assertEquals(new Run(0, "21\n", ""), run);
  }

  @Test
  void hugeHeaderIsRefusedInASmallHeap() throws Exception {
    Run run = sandbox.shell("echo p cnf 2000000000 0 | JAVA_OPTS=-Xmx32m isocube");
    assertEquals(1, run.status());
    assertTrue(run.err().matches("<stdin>:1: .*limit.*\n"), run.err());
  }

  @Test
  void lackOfMemoryIsOneLineAndLeavesNoFile() throws Exception {
    Run run = sandbox.shell("mkdir o; echo p cnf 90000000 0 | JAVA_OPTS=-Xmx32m isocube -o o/out");
    assertEquals(1, run.status());
    assertTrue(run.err().matches("isocube: out of memory.*-Xmx.*\n"), run.err());
    assertEquals(0, sandbox.folder().resolve("o").toFile().list().length);
  }

  @Test
  @Tag("slow")
  void terminalShowsProgressAndASignalLeavesNoFile() throws Exception {
    Run run =
        sandbox.shell(
            "mkdir t; isocube generate graphs 12 -o g; touch seen; TERM=xterm "
                + Outside.tool("script")
                + " -qfc 'echo $$ > pid; exec isocube -ng --count g -o t/out' seen &"
                + " until grep -q left seen; do sleep 0.2; done; kill $(cat pid); wait");
    assertTrue(
        Files.readString(sandbox.folder().resolve("seen")).contains(" classes, "), run.out());
    assertFalse(run.out().contains("Exception"), run.out());
    assertEquals(0, sandbox.folder().resolve("t").toFile().list().length);
  }
}
