package org.isocube.cli.common;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isocube.canon.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * A command's standard streams.
 *
 * @param out for results only. Unlike {@link System#out} it reports errors
 * @param terminal whether a person watches {@code err}
 * @param cluster the other ranks, under MPI
 */
public record Streams(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean terminal,
    @Nullable Cluster cluster) {
  public Streams(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    this(in, out, err, terminal, null);
  }

  /** Those of this process. */
  public static Streams system() {
    return new Streams(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        isTerminal(2) && !"dumb".equals(System.getenv("TERM")));
  }

  /** Prints a line on {@code err}. It may quote names, so control characters are escaped. */
  public void tell(String line) {
    err.println(Printable.escape(line));
  }

  /** Java cannot ask this of one descriptor, so the launcher tells us, or else Linux does. */
  static boolean isTerminal(int descriptor) {
    String told = System.getProperty("isocube.terminals");
    if (told != null) {
      return told.contains(Integer.toString(descriptor));
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return consoleIsTerminal();
    }
  }

  /** From Java 22 there may be a console without a terminal, and a method tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean consoleIsTerminal() {
    Object console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
