package org.isocube.cli.common;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.isocube.canon.text.Printable;

/** Turns whatever ended a run into one line. */
public final class Failures {
  private Failures() {}

  /** Prints the line; nothing for a closed pipe, where the reader has seen enough. */
  public static void report(Throwable failure, PrintStream err) {
    String line = describe(failure);
    if (!line.endsWith("Broken pipe")) {
      err.println(Printable.escape(line));
    }
    if (System.getenv("ISOCUBE_DEBUG") != null) {
      failure.printStackTrace(err);
    }
  }

  public static String describe(Throwable failure) {
    for (Throwable t = failure; t != null; t = t.getCause()) {
      if (t instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "isocube: out of memory with a heap of "
            + megabytes
            + " MB; allow more with JAVA_OPTS=-Xmx"
            + (megabytes / 512 + 1)
            + "g (or java -Xmx...), or use fewer --threads";
      }
    }
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof UncheckedIOException
            || failure instanceof ExecutionException
            || failure instanceof CompletionException
            || (cause instanceof RuntimeException && isOurs(cause)))) {
      return describe(cause);
    }
    String message = String.valueOf(failure.getMessage()).replace('\n', ' ');
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (failure instanceof InterruptedException) {
      return "isocube: interrupted";
    }
    if (failure instanceof IOException) {
      return message;
    }
    // Our own exceptions are worded for the user; any other one is a fault of ours.
    return isOurs(failure)
        ? "isocube: " + message
        : "isocube: internal error: "
            + failure.getClass().getSimpleName()
            + ": "
            + message
            + " (ISOCUBE_DEBUG=1 shows where)";
  }

  private static boolean isOurs(Throwable failure) {
    return failure.getClass().getName().startsWith("org.isocube.");
  }
}
