package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher hides a failed rehearsal, which would only show as a slow start. */
class RehearsalTest {
  @Test
  void everyCommandSucceedsAndNoFileStays(@TempDir Path folder) throws IOException {
    Rehearsal.main(new String[] {folder.resolve("a state").toString()});
    assertEquals(0, folder.toFile().list().length);
  }
}
