package org.isocube.mpi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenMpiTest {
  @Test
  void aLibraryThatGrantsNoThreadsIsRefused(@TempDir Path folder) throws IOException {
    String source =
        """
        package mpi;
        public class MPI {
          public static final int THREAD_FUNNELED = 1;
          public static int InitThread(String[] arguments, int required) { return 0; }
        }
        """;
    Path file = Files.writeString(folder.resolve("MPI.java"), source);
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertEquals(0, javac.run(System.out, System.err, "-d", folder.toString(), file.toString()));
    try (URLClassLoader mock = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      String message = assertThrows(IOException.class, () -> new OpenMpi(mock)).getMessage();
      assertTrue(message.contains("MPI_THREAD_FUNNELED"), message);
    }
  }

  @Test
  void aBufferOfAnySizeIsUsedAgainOnceItIsFree() {
    SendBuffers buffers = new SendBuffers();
    for (int length : new int[] {1, 4096, 4097, 1 << 20}) {
      ByteBuffer first = buffers.filledWith(new byte[length]);
      assertNotSame(first, buffers.filledWith(new byte[length]));
      buffers.release(first);
      byte[] next = new byte[length];
      next[length - 1] = 7;
      assertSame(first, buffers.filledWith(next));
      assertEquals(7, first.get(length - 1));
    }
  }
}
