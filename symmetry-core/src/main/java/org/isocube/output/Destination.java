package org.isocube.output;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/**
 * Where results go. Write to {@link #stream}, then {@link #commit}. A regular file is written under
 * another name and renamed by the commit, so closing without one leaves it as it was. Devices and
 * pipes are written directly, and a symbolic link stays a link.
 */
public final class Destination implements Closeable {
  private static final int BUFFER = 1 << 16;
  private static final int MAX_LINKS = 40;

  private final OutputStream stream;
  private final Closeable resource;
  private final @Nullable TemporaryFile draft;
  private final @Nullable Path target;

  private Destination(
      String name,
      OutputStream out,
      Closeable resource,
      @Nullable TemporaryFile draft,
      @Nullable Path target) {
    this.stream = new BufferedOutputStream(new NamedOutput(name, out), BUFFER);
    this.resource = resource;
    this.draft = draft;
    this.target = target;
  }

  /** A stream that stays open. */
  public static Destination of(String name, OutputStream out) {
    return new Destination(name, out, () -> {}, null, null);
  }

  /** Fails at once if the file cannot be written. */
  public static Destination of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder, not a file");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new IOException(file + ": cannot be written: permission denied");
    }
    Path target = replaceable(file);
    if (target == null) {
      OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND);
      return new Destination(file.toString(), out, out, null, null);
    }
    Path folder = target.resolveSibling(".");
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      String cause = Files.isDirectory(folder) ? "cannot be written to" : "does not exist";
      throw new IOException(file + ": its folder " + cause);
    }
    TemporaryFile draft = TemporaryFile.beside(target);
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      OutputStream out = Files.newOutputStream(draft.path());
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft.path(), old.readAttributes().permissions());
      }
      return new Destination(file.toString(), out, out, draft, target);
    } catch (IOException e) {
      draft.close();
      throw e;
    }
  }

  /** The regular file, existing or not, that this path leads to; null if it leads to none. */
  public static @Nullable Path replaceable(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MAX_LINKS) {
        throw new IOException(file + ": too many symbolic links");
      }
      // /dev/stdout and its like name an open descriptor, whatever file lies behind that.
      if (path.resolveSibling(".").toRealPath().startsWith("/proc")) {
        return null;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    boolean special = Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(path);
    return special || path.startsWith("/dev/fd") ? null : path;
  }

  /** Buffered. Its errors name the destination. */
  public OutputStream stream() {
    return stream;
  }

  /** Declares the output complete. */
  public void commit() throws IOException {
    stream.flush();
    if (draft != null) {
      resource.close();
      Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      resource.close();
    } finally {
      if (draft != null) {
        draft.close();
      }
    }
  }
}
