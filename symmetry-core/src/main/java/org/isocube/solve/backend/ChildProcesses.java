package org.isocube.solve.backend;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.isocube.output.TemporaryFolder;
import org.jspecify.annotations.Nullable;

/**
 * Owns the child processes and temporary files of a run, and leaves none behind when it is closed
 * or the JVM is told to stop. Once closed, it refuses to make more.
 */
final class ChildProcesses implements AutoCloseable {
  private static final int REAP_SECONDS = 2;

  /** Each running process, with the descendants that it has been seen to have. */
  private final Map<Process, Set<ProcessHandle>> processes = new HashMap<>();

  private final Thread hook = new Thread(this::clear, "isocube-solver-cleanup");
  private @Nullable Path folder;
  private int made;
  private boolean closed;

  ChildProcesses() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** A new empty file, in a folder that only this user can read. */
  synchronized Path newFile(String suffix) throws IOException {
    checkOpen();
    if (folder == null) {
      folder = newFolder();
    }
    return Files.createFile(folder.resolve(made++ + suffix));
  }

  /** As {@link Files#createTempDirectory}, whose secure random numbers are slow to start. */
  private static Path newFolder() throws IOException {
    String name = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path path = Path.of(TemporaryFolder.name(), "isocube-".concat(name));
    try {
      return Files.createDirectory(
          path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (FileAlreadyExistsException | UnsupportedOperationException e) {
      return Files.createTempDirectory(Path.of(TemporaryFolder.name()), "isocube-");
    }
  }

  /** Starts a process with an empty standard input. */
  synchronized Process start(ProcessBuilder builder) throws IOException {
    checkOpen();
    Process process = builder.start();
    processes.put(process, new HashSet<>());
    process.getOutputStream().close();
    return process;
  }

  /** Throws {@link CancellationException} once closed: a failure may then be our own doing. */
  synchronized void checkOpen() {
    if (closed) {
      throw new CancellationException();
    }
  }

  /** Notes the process's descendants, since an orphan is no longer found through its parent. */
  synchronized void watch(Process process) {
    Set<ProcessHandle> seen = processes.get(process);
    if (seen != null && process.isAlive()) {
      seen.removeIf(descendant -> !descendant.isAlive());
      process.descendants().forEach(seen::add);
    }
  }

  /** Kills the process, if it still runs, and all that it is known to have started. */
  synchronized void end(Process process) {
    watch(process);
    Set<ProcessHandle> descendants = processes.remove(process);
    if (descendants == null) {
      return;
    }
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      process.waitFor(REAP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Deletes a file or a folder if it can: a failure here must not hide the answer. */
  static void delete(Path path) {
    File[] inside = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    for (File file : inside == null ? new File[0] : inside) {
      delete(file.toPath());
    }
    path.toFile().delete();
  }

  private synchronized void clear() {
    closed = true;
    new ArrayList<>(processes.keySet()).forEach(this::end);
    if (folder != null) {
      delete(folder);
    }
  }

  @Override
  public void close() {
    clear();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return; // The hook is running already.
    }
  }
}
