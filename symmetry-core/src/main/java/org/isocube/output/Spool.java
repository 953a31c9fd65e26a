package org.isocube.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Holds bytes back: a few in memory, more in a temporary file that not even a kill leaves behind.
 */
final class Spool extends OutputStream {
  private static final int IN_MEMORY = 1 << 20;

  private final ByteArrayOutputStream head = new ByteArrayOutputStream();
  private OutputStream out = head;
  private @Nullable FileChannel tail;

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (tail == null && head.size() > IN_MEMORY) {
      String folder = TemporaryFolder.name();
      String name = "a temporary file in " + folder + " (TMPDIR sets the folder)";
      try {
        tail =
            FileChannel.open(
                Files.createTempFile(Path.of(folder), "isocube", ".cnf"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      } catch (IOException e) {
        throw new IOException("isocube: cannot create " + name, e);
      }
      out = new NamedOutput(name, Channels.newOutputStream(tail));
    }
    out.write(bytes, offset, length);
  }

  void copyTo(OutputStream target) throws IOException {
    head.writeTo(target);
    if (tail != null) {
      Channels.newInputStream(tail.position(0)).transferTo(target);
    }
  }

  @Override
  public void close() throws IOException {
    if (tail != null) {
      tail.close();
    }
  }
}
