package org.isocube.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A hidden draft of a file, which goes when it is closed or the program is interrupted. What a kill
 * leaves behind is removed by the next run that writes the same file.
 */
final class TemporaryFile implements Closeable {
  /** Keeps the draft's name within what file systems allow. */
  private static final int LONGEST_STEM = 40;

  private final Path path;
  private final Thread hook;

  private TemporaryFile(Path path) {
    this.path = path;
    hook = new Thread(() -> path.toFile().delete());
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Unlike {@link Files#createTempFile}, gives the permissions of an ordinary new file. */
  static TemporaryFile beside(Path target) throws IOException {
    String name = target.getFileName().toString();
    String stem = "." + (name.length() > LONGEST_STEM ? name.hashCode() : name) + ".isocube-";
    removeAbandoned(target.resolveSibling("."), stem);
    String unique =
        ProcessHandle.current().pid() + "-" + (ThreadLocalRandom.current().nextLong() >>> 1);
    return new TemporaryFile(Files.createFile(target.resolveSibling(stem + unique)));
  }

  private static void removeAbandoned(Path folder, String stem) {
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(folder, file -> file.getFileName().toString().startsWith(stem))) {
      for (Path draft : drafts) {
        String unique = draft.getFileName().toString().substring(stem.length());
        if (unique.matches("[0-9]{1,18}-[0-9]+")
            && ProcessHandle.of(Long.parseLong(unique.substring(0, unique.indexOf('-'))))
                .isEmpty()) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Tidying up is no reason to fail.
    }
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The program is ending already.
    }
  }
}
