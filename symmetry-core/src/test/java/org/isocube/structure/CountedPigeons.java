package org.isocube.structure;

import java.util.Random;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;

/** Pigeons in holes that take one or two each, as a counter of any kind says. */
public final class CountedPigeons {
  private CountedPigeons() {}

  /** There is room for all pigeons, or for all but one. */
  public static Cnf draw(Random random) {
    int holes = 2 + random.nextInt(2);
    int room = 1 + random.nextInt(2);
    int pigeons = holes * room + random.nextInt(2);
    Encoder encoder = new Encoder();
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      encoder.clause(encoder.fresh(holes));
    }
    Counters kind = Counters.values()[random.nextInt(Counters.values().length)];
    for (int hole = 1; hole <= holes; hole++) {
      kind.atMost(encoder, IntStream.iterate(hole, x -> x + holes).limit(pigeons).toArray(), room);
    }
    return encoder.cnf();
  }
}
