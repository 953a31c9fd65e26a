package org.isocube.search;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;

/**
 * A node's bytes: twice its level, plus 1 for a result; its values, packed from the low bits up;
 * and its order, as a length and that many bytes. Checkpoints hold them, so the layout is fixed.
 */
final class NodeCodec {
  private static final int MAX_ORDER_BYTES = 1 << 26;

  private NodeCodec() {}

  static void write(Node node, int values, DataOutput out) throws IOException {
    out.writeInt(2 * node.level() + (node.result ? 1 : 0));
    int width = BlockImages.bitsFor(values);
    int buffer = 0;
    int bits = 0;
    for (char value : node.values) {
      buffer |= value << bits;
      for (bits += width; bits >= Byte.SIZE; bits -= Byte.SIZE) {
        out.writeByte(buffer);
        buffer >>>= Byte.SIZE;
      }
    }
    if (bits > 0) {
      out.writeByte(buffer);
    }
    byte[] order = node.order == null ? new byte[0] : node.order.toByteArray();
    out.writeInt(order.length);
    out.write(order);
  }

  static Node read(int values, int[] planIndex, DataInput in) throws IOException {
    int head = in.readInt();
    require(head >= 0 && head / 2 <= planIndex.length);
    char[] assignment = new char[head / 2];
    int width = BlockImages.bitsFor(values);
    int buffer = 0;
    int bits = 0;
    for (int v = 0; v < assignment.length; v++) {
      for (; bits < width; bits += Byte.SIZE) {
        buffer |= in.readUnsignedByte() << bits;
      }
      assignment[v] = (char) (buffer & ((1 << width) - 1));
      require(assignment[v] < values);
      buffer >>>= width;
      bits -= width;
    }
    int length = in.readInt();
    require(length >= 0 && length <= MAX_ORDER_BYTES);
    byte[] order = new byte[length];
    in.readFully(order);
    return new Node(
        assignment, head % 2 == 1, length == 0 ? null : new BigInteger(order), planIndex);
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("a stored node is damaged");
    }
  }
}
