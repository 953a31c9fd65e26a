package org.isocube.graphs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeySetTest {
  @Test
  void agreesWithAHashSetEvenWhenHashesCollide() {
    Random random = new Random(1);
    byte[] text = new byte[300_000];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) random.nextInt(2);
    }
    Set<ByteBuffer> plain = new HashSet<>();
    KeySet keys = new KeySet();
    KeySet colliding = new KeySet();
    for (int round = 0; round < 5000; round++) {
      boolean overAPage = round % 500 == 0;
      int from = random.nextInt(overAPage ? 3 : 1000);
      int length = overAPage ? 280_000 : random.nextInt(14);
      boolean fresh = plain.add(ByteBuffer.wrap(text, from, length));
      assertEquals(fresh, keys.add(text, from, from + length));
      assertEquals(fresh, colliding.add(text, from, from + length, length % 2));
    }
    assertEquals(plain.size(), keys.size());
  }
}
