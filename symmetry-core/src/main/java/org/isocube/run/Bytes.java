package org.isocube.run;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing buffer to write data to. Unlike the JDK's, it takes no lock for each byte. */
public final class Bytes extends DataOutputStream {
  private final Buffer buffer;

  public Bytes() {
    this(new Buffer());
  }

  private Bytes(Buffer buffer) {
    super(buffer);
    this.buffer = buffer;
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // One thread writes.
  public void write(byte[] bytes, int from, int length) {
    buffer.write(bytes, from, length);
  }

  public int length() {
    return buffer.length;
  }

  /** Returns what has been written, and starts afresh. */
  public byte[] take() {
    byte[] taken = Arrays.copyOf(buffer.bytes, buffer.length);
    buffer.length = 0;
    return taken;
  }

  /** The same without a copy: good until the next write. */
  ByteBuffer lend() {
    ByteBuffer lent = ByteBuffer.wrap(buffer.bytes, 0, buffer.length);
    buffer.length = 0;
    return lent;
  }

  public static DataInputStream reading(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }

  /** Writes text of any length: its number of bytes, then UTF-8. */
  public static void writeText(DataOutput out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  public static String readText(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Writes a number of any size: its count of bytes, then two's complement. */
  public static void writeNumber(DataOutput out, BigInteger number) throws IOException {
    byte[] bytes = number.toByteArray();
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  public static BigInteger readNumber(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new BigInteger(bytes);
  }

  private static final class Buffer extends OutputStream {
    private byte[] bytes = new byte[64];
    private int length;

    @Override
    public void write(int value) {
      reserve(1);
      bytes[length++] = (byte) value;
    }

    @Override
    public void write(byte[] source, int from, int count) {
      reserve(count);
      System.arraycopy(source, from, bytes, length, count);
      length += count;
    }

    private void reserve(int count) {
      if (count > bytes.length - length) {
        bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, count), 2 * bytes.length));
      }
    }
  }
}
