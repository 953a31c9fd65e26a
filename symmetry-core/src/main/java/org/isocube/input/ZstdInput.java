package org.isocube.input;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Unpacks zstd (RFC 8878). The decoder knows no skippable frames, which pzstd writes, and no window
 * above 8 MiB, which a frame often declares without using it. So it is shown only the data frames,
 * each with a window of at most that size; a match from further back is then an error.
 */
final class ZstdInput extends BlockInput {
  private static final int MAGIC = 0xfd2fb528;
  private static final int SKIPPABLE = 0x184d2a50;

  private static final int CHECKSUM_FLAG = 0x04;
  private static final int SINGLE_SEGMENT_FLAG = 0x20;
  private static final int RUN_BLOCK = 1;

  /** 8 MiB, in bytes and as a window descriptor. */
  private static final int MAX_WINDOW = 1 << 23;

  private static final int MAX_DESCRIPTOR = 13 << 3;

  private final Frames frames;
  private final InputStream decoder;

  ZstdInput(InputStream in) {
    frames = new Frames(in);
    decoder = new ZstdInputStream(frames);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      return decoder.read(bytes, offset, length);
    } catch (MalformedInputException e) {
      throw new IOException(
          frames.narrowed
              ? "this zstd file needs a window above 8 MiB (--long, --ultra), or is damaged;"
                  + " pipe it through 'zstd -dc --long=31'"
              : Decoded.DAMAGED,
          e);
    }
  }

  @Override
  public void close() throws IOException {
    frames.in.close();
  }

  /** The data frames, with their headers rewritten. */
  private static final class Frames extends BlockInput {
    private final InputStream in;
    private ByteBuffer piece = ByteBuffer.allocate(0);
    private boolean inFrame;
    private boolean checksum;
    private boolean narrowed;

    Frames(InputStream in) {
      this.in = in;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      while (!piece.hasRemaining()) {
        if (inFrame) {
          readBlock();
        } else if (!readHeader()) {
          return -1;
        }
      }
      int count = Math.min(length, piece.remaining());
      piece.get(bytes, offset, count);
      return count;
    }

    private boolean readHeader() throws IOException {
      int first = in.read();
      if (first < 0) {
        return false;
      }
      int magic = first | (int) number(3) << Byte.SIZE;
      if ((magic & ~0xf) == SKIPPABLE) {
        for (long left = number(4); left > 0; left--) {
          number(1);
        }
        return true;
      }
      if (magic != MAGIC) {
        throw new IOException(Decoded.DAMAGED);
      }
      int flags = (int) number(1);
      boolean single = (flags & SINGLE_SEGMENT_FLAG) != 0;
      int window = single ? MAX_DESCRIPTOR : (int) number(1);
      if (number((1 << (flags & 3)) >> 1) != 0) {
        throw new IOException("this zstd file needs a dictionary; unpack it first");
      }
      long size = number(flags >> 6 == 0 && !single ? 0 : 1 << (flags >> 6));
      narrowed = single ? size > MAX_WINDOW : window > MAX_DESCRIPTOR;
      checksum = (flags & CHECKSUM_FLAG) != 0;
      inFrame = true;
      piece = littleEndian(6).putInt(MAGIC).put((byte) (flags & CHECKSUM_FLAG));
      piece.put((byte) Math.min(window, MAX_DESCRIPTOR)).flip();
      return true;
    }

    private void readBlock() throws IOException {
      int header = (int) number(3);
      inFrame = (header & 1) == 0;
      int size = (header >> 1 & 3) == RUN_BLOCK ? 1 : header >> 3;
      size += checksum && !inFrame ? Integer.BYTES : 0;
      piece = littleEndian(3 + size).putShort((short) header).put((byte) (header >> Short.SIZE));
      if (in.readNBytes(piece.array(), 3, size) < size) {
        throw new EOFException();
      }
      piece.rewind();
    }

    private static ByteBuffer littleEndian(int size) {
      return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private long number(int bytes) throws IOException {
      long value = 0;
      for (int i = 0; i < bytes; i++) {
        long next = in.read();
        if (next < 0) {
          throw new EOFException();
        }
        value |= next << (Byte.SIZE * i);
      }
      return value;
    }
  }
}
