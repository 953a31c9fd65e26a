package org.isocube.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class DestinationTest {
  @TempDir Path folder;

  private static void write(Path file, boolean commit) throws IOException {
    try (Destination destination = Destination.of(file)) {
      destination.stream().write("new".getBytes(UTF_8));
      destination.stream().flush();
      if (commit) {
        destination.commit();
      }
    }
  }

  @Test
  void onlyACommitReplacesTheFile() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    write(file, false);
    assertEquals("old", Files.readString(file));
    write(file, true);
    assertEquals("new", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(List.of("out"), List.of(folder.toFile().list()));
  }

  @Test
  void linksStayLinksEvenIfTheyDangle() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    write(link, true);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(folder.resolve("real")));
  }

  @Test
  void pipesAreWrittenDirectly() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder(Outside.tool("mkfifo"), pipe.toString()).start().waitFor());
    FutureTask<String> reader = new FutureTask<>(() -> Files.readString(pipe));
    new Thread(reader).start();
    write(pipe, true);
    assertFalse(Files.isRegularFile(pipe));
    assertEquals("new", reader.get());
  }

  @Test
  void fullDiskSaysWhatToDo() {
    IOException e = assertThrows(IOException.class, () -> write(Path.of("/dev/full"), true));
    assertTrue(
        e.getMessage().matches("/dev/full: cannot write: .*free some space.*"), e.getMessage());
  }

  @Test
  void draftsOfDeadProcessesAreRemoved() throws IOException {
    Path dead = Files.createFile(folder.resolve(".out.isocube-999999999-1"));
    Path live =
        Files.createFile(folder.resolve(".out.isocube-" + ProcessHandle.current().pid() + "-1"));
    write(folder.resolve("out"), true);
    assertFalse(Files.exists(dead));
    assertTrue(Files.exists(live));
  }
}
