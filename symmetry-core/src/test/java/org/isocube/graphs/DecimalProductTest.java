package org.isocube.graphs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.isocube.canon.text.ByteList;
import org.junit.jupiter.api.Test;

class DecimalProductTest {
  private static void check(IntStream values) {
    int[] factors = values.toArray();
    ByteList text = new ByteList();
    DecimalProduct.write(factors, text);
    BigInteger product =
        Arrays.stream(factors)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    assertEquals(product.toString(), text.toString());
  }

  @Test
  void agreesWithBigInteger() {
    Random random = new Random(1);
    for (int count = 0; count < 3000; count += 1 + count / 4) {
      check(random.ints(count, 1, 10));
      check(random.ints(count, 1, Integer.MAX_VALUE));
    }
    for (int factor : new int[] {1, 99_999, 100_000, Integer.MAX_VALUE}) {
      check(IntStream.generate(() -> factor).limit(1024));
    }
    check(IntStream.rangeClosed(1, 10_000));
  }
}
