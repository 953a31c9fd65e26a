package org.isocube.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nodes as checkpoints store them. */
class NodeCodecTest {
  @Test
  void theLayoutIsFixed() throws IOException {
    Node node = new Node(new char[] {2, 0, 1, 1, 2}, true, BigInteger.valueOf(720), new int[5]);
    assertEquals("0000000b52020000000202d0", HexFormat.of().formatHex(bytes(node, 3)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 256, 257, 65536})
  void nodesComeBackWhole(int values) throws IOException {
    Random random = new Random(values);
    for (int level = 0; level < 20; level++) {
      char[] assignment = new char[level];
      for (int v = 0; v < level; v++) {
        assignment[v] = (char) random.nextInt(values);
      }
      BigInteger order = level % 3 == 0 ? null : new BigInteger(9 * level, random);
      Node node = new Node(assignment, level % 2 == 0, order, new int[20]);
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes(node, values)));
      Node read = NodeCodec.read(values, new int[20], in);
      assertArrayEquals(assignment, read.values);
      assertEquals(order, read.order);
      assertEquals(node.result, read.result);
      assertEquals(0, in.available());
    }
  }

  private static byte[] bytes(Node node, int values) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    NodeCodec.write(node, values, new DataOutputStream(bytes));
    return bytes.toByteArray();
  }
}
