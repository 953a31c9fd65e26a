package org.isocube.input;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where input comes from. Every command reads through this.
 *
 * @param name what messages call it
 * @param raw its bytes as they are stored
 */
public record Source(String name, Bytes raw) {
  /** The name of standard input. */
  public static final String STANDARD_INPUT = "<stdin>";

  /** Opens a stream, which the caller closes. */
  @FunctionalInterface
  public interface Bytes {
    InputStream open() throws IOException;
  }

  /** A file, a named pipe or a device. */
  public static Source of(Path file) {
    return new Source(file.toString(), () -> openFile(file));
  }

  /** A stream that can be read once, and that stays open. */
  public static Source of(String name, InputStream in) {
    return new Source(
        name,
        () ->
            new FilterInputStream(in) {
              @Override
              public void close() {}
            });
  }

  public static Source of(String name, byte[] bytes) {
    return new Source(name, () -> new ByteArrayInputStream(bytes));
  }

  public static Source of(String name, String text) {
    return of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The text: unpacked, without a byte-order mark, and in an encoding that extends ASCII. */
  public InputStream open() throws IOException {
    return open(false);
  }

  /** The same; {@code lenient} lifts the limit on how far compressed input may unpack. */
  public InputStream open(boolean lenient) throws IOException {
    return new Decoded(raw.open(), !lenient);
  }

  private static InputStream openFile(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder, not a file");
    }
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      return Files.newInputStream(file);
    }
    try {
      // Unlike a channel's stream, this one never seeks, and so reads pipes.
      return new FileInputStream(file.toFile());
    } catch (FileNotFoundException e) {
      throw new IOException(file + (Files.exists(file) ? ": cannot be read" : ": no such file"), e);
    }
  }
}
