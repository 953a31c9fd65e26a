package org.isocube.run;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A log of records that ends in a state, in one file that survives a kill at any moment.
 *
 * <p>Records are appended and forced to disk, and only then does one small write of the header move
 * the committed length over them. What lies beyond that length is ignored; any fault before it is
 * damage. A new file, and one that is mostly old states, is written aside and renamed into place.
 * It uses no channel for data, since an interrupt would close that before the last save.
 */
final class RecordFile implements Closeable {
  private static final int VERSION = 1;
  private static final byte[] MAGIC = "isocube checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int HEADER_BYTES = MAGIC.length + Integer.BYTES + Long.BYTES + Integer.BYTES;

  /** A record's kind and length before its content, and its checksum after. */
  private static final int FRAME_BYTES = 1 + Integer.BYTES + Integer.BYTES;

  private static final byte STATE = 'S';

  /** Old states may fill this many bytes, or half of the file, before it is rewritten. */
  private static final long TOLERATED_WASTE = 1 << 16;

  /** Receives records. */
  interface Visitor {
    /** Returns whether to go on. */
    boolean visit(byte kind, byte[] content) throws IOException;
  }

  private final Path name;
  private Path path;
  private @Nullable RandomAccessFile file;
  private @Nullable Path draft;
  private long end = HEADER_BYTES;
  private long stateBytes;
  private byte[] state = new byte[0];

  RecordFile(Path path) {
    name = path;
    this.path = path.toAbsolutePath();
  }

  /** Checks every byte of the file, and returns false if there is no file yet. */
  boolean open() throws IOException {
    if (!Files.exists(path)) {
      startDraft();
      return false;
    }
    if (!Files.isRegularFile(path)) {
      throw refusal("not a checkpoint");
    }
    path = path.toRealPath();
    file = openLocked(path);
    byte[] header = new byte[(int) Math.min(HEADER_BYTES, file.length())];
    file.readFully(header);
    if (header.length == 0) {
      throw refusal("empty, and so not a checkpoint; for a new run, name a file that is not there");
    } else if (!Arrays.equals(Arrays.copyOf(header, MAGIC.length), MAGIC)) {
      throw refusal("not a checkpoint");
    } else if (header.length < HEADER_BYTES) {
      throw damage();
    }
    int version = ByteBuffer.wrap(header).getInt(MAGIC.length);
    if (version != VERSION) {
      throw refusal("checkpoint format " + version + " is unknown; this version reads " + VERSION);
    }
    end = ByteBuffer.wrap(header).getLong(MAGIC.length + Integer.BYTES);
    if (!Arrays.equals(header, header(end)) || end > file.length()) {
      throw damage();
    }
    read(this::noteState);
    if (stateBytes == 0) {
      throw damage();
    }
    return true;
  }

  private boolean noteState(byte kind, byte[] content) {
    if (kind == STATE) {
      state = content;
      stateBytes += FRAME_BYTES + content.length;
    }
    return true;
  }

  /** The last committed state. */
  byte[] state() {
    return state;
  }

  void read(Visitor visitor) throws IOException {
    read(opened(), end, visitor);
  }

  private void read(RandomAccessFile from, long limit, Visitor visitor) throws IOException {
    for (long at = HEADER_BYTES; at < limit; ) {
      from.seek(at);
      byte kind;
      byte[] content;
      try {
        kind = from.readByte();
        int length = from.readInt();
        if (length < 0 || length > limit - at - FRAME_BYTES) {
          throw damage();
        }
        content = new byte[length];
        from.readFully(content);
        if (from.readInt() != checksum(kind, ByteBuffer.wrap(content))) {
          throw damage();
        }
      } catch (EOFException e) {
        throw damage();
      }
      at += FRAME_BYTES + content.length;
      if (!visitor.visit(kind, content)) {
        return;
      }
    }
  }

  /** Adds a record, which counts from the next commit on. */
  void append(byte kind, ByteBuffer content) throws IOException {
    int length = content.limit();
    long at = write(end, ByteBuffer.allocate(1 + Integer.BYTES).put(kind).putInt(length));
    at = write(at, content);
    end = write(at, ByteBuffer.allocate(Integer.BYTES).putInt(checksum(kind, content)));
  }

  /** Makes this the state, along with all records so far, in one atomic step. */
  void commit(byte[] newState) throws IOException {
    if (stateBytes <= Math.max(TOLERATED_WASTE, end / 2)) {
      seal(newState);
      return;
    }
    // The old file stays locked until the new one has taken its place.
    try (RandomAccessFile old = opened()) {
      long oldEnd = end;
      startDraft();
      read(
          old,
          oldEnd,
          (kind, content) -> {
            if (kind != STATE) {
              append(kind, ByteBuffer.wrap(content));
            }
            return true;
          });
      seal(newState);
    }
  }

  private void seal(byte[] newState) throws IOException {
    append(STATE, ByteBuffer.wrap(newState));
    noteState(STATE, newState);
    force();
    write(0, ByteBuffer.wrap(header(end)));
    force();
    if (draft != null) {
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
      draft = null;
    }
  }

  private void startDraft() throws IOException {
    Path aside = path.resolveSibling("." + path.getFileName() + ".isocube-draft");
    file = openLocked(aside);
    draft = aside;
    file.setLength(0);
    end = HEADER_BYTES;
    stateBytes = 0;
  }

  private RandomAccessFile openLocked(Path target) throws IOException {
    RandomAccessFile opened;
    try {
      opened = new RandomAccessFile(target.toFile(), "rw");
    } catch (IOException e) {
      // The message is "path (reason)".
      throw unwritable(String.valueOf(e.getMessage()).replaceFirst(".*\\((.*)\\)$", "$1"), e);
    }
    boolean taken;
    try {
      taken = opened.getChannel().tryLock() == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException e) {
      taken = false; // Some cluster file systems have no locks.
    }
    if (taken) {
      opened.close();
      throw refusal("another run is using this checkpoint");
    }
    return opened;
  }

  /** Writes the buffer up to its limit, and returns where that ends in the file. */
  private long write(long at, ByteBuffer bytes) throws IOException {
    try {
      opened().seek(at);
      opened().write(bytes.array(), bytes.arrayOffset(), bytes.limit());
      return at + bytes.limit();
    } catch (IOException e) {
      throw unwritable(e.getMessage(), e);
    }
  }

  private void force() throws IOException {
    try {
      opened().getFD().sync();
    } catch (IOException e) {
      throw unwritable(e.getMessage(), e);
    }
  }

  private RandomAccessFile opened() {
    if (file == null) {
      throw new IllegalStateException("not open");
    }
    return file;
  }

  private static byte[] header(long committed) {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    header.put(MAGIC).putInt(VERSION).putLong(committed);
    CRC32C crc = new CRC32C();
    crc.update(header.array(), 0, header.position());
    return header.putInt((int) crc.getValue()).array();
  }

  private static int checksum(byte kind, ByteBuffer content) {
    CRC32C crc = new CRC32C();
    crc.update(kind);
    crc.update(content.array(), content.arrayOffset(), content.limit());
    return (int) crc.getValue();
  }

  IOException refusal(String cause) {
    return new IOException(name + ": " + cause);
  }

  private IOException damage() {
    return refusal("this checkpoint is damaged");
  }

  private IOException unwritable(@Nullable String reason, IOException cause) {
    return new IOException(name + ": cannot write the checkpoint: " + reason, cause);
  }

  @Override
  public void close() throws IOException {
    if (draft != null) {
      Files.deleteIfExists(draft);
    }
    if (file != null) {
      file.close();
    }
  }
}
