package org.isocube.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.isocube.clause.Cnf;

/** Small random circuits and ladders, half of them damaged. */
public final class Circuits {
  /** Few enough for brute force. */
  private static final int MAX_VARIABLES = 15;

  private final Random random;
  private final Encoder encoder;
  private final List<Integer> signals = new ArrayList<>();

  private Circuits(Random random, Encoder encoder) {
    this.random = random;
    this.encoder = encoder;
  }

  /** A small circuit, or else a tensor, pigeon or parity formula with much symmetry. Shuffled. */
  public static Cnf anySize(Random random) {
    int holes = 2 + random.nextInt(4);
    Encoder encoder =
        switch (random.nextInt(8)) {
          case 0 -> Encoder.tensor(2, 1 + random.nextInt(3), random);
          case 1 -> Encoder.pigeons(holes + random.nextInt(2), holes);
          case 2 -> Encoder.torus(2 + random.nextInt(2), random.nextBoolean());
          default -> draw(random);
        };
    return new Circuits(random, encoder).perhapsDamaged().scrambled(random, true);
  }

  /** Damages half of all formulas: a clause goes or comes, or a variable is used elsewhere. */
  static Encoder damaged(Encoder encoder, Random random) {
    return new Circuits(random, encoder).perhapsDamaged();
  }

  static Encoder draw(Random random) {
    while (true) {
      Encoder encoder = new Circuits(random, new Encoder()).build();
      if (encoder.variables <= MAX_VARIABLES) {
        return encoder;
      }
    }
  }

  private Encoder build() {
    int[] inputs = encoder.fresh(3 + random.nextInt(4));
    Arrays.stream(inputs).forEach(signals::add);
    if (random.nextInt(3) == 0) {
      encoder.clause(inputs);
    }
    for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
      int[] leaves = leaves();
      int kind = random.nextInt(9);
      switch (kind) {
        case 0 -> encoder.ladder(leaves);
        case 1 -> encoder.channelledLadder(leaves);
        case 2 -> encoder.cutClause(leaves);
        case 3 -> encoder.odd(Arrays.copyOf(leaves, Math.min(4, leaves.length)));
        default -> use(tree(kind - 4, leaves));
      }
    }
    return perhapsDamaged();
  }

  private Encoder perhapsDamaged() {
    while (random.nextBoolean() && !encoder.clauses.isEmpty()) {
      damage();
    }
    return encoder;
  }

  /** Mostly many signals of one sign, which leaves symmetry to find. */
  private int[] leaves() {
    Collections.shuffle(signals, random);
    int size = Math.max(2, signals.size() - random.nextInt(3));
    int[] leaves = new int[size];
    boolean tidy = random.nextInt(3) > 0;
    Arrays.setAll(leaves, i -> tidy ? signals.get(i) : signed(any(signals)));
    return leaves;
  }

  /** A tree of gates of one kind, or for the last kinds a mixture with copies in between. */
  private int tree(int kind, int[] leaves) {
    List<Integer> open = new ArrayList<>(Arrays.stream(leaves).boxed().toList());
    while (open.size() > 1) {
      Collections.shuffle(open, random);
      int a = open.remove(0);
      int b = open.remove(0);
      boolean wide = !open.isEmpty() && random.nextInt(4) == 0;
      int output =
          switch (kind < 3 ? kind : random.nextInt(3)) {
            case 0 -> wide ? encoder.and(a, b, open.remove(0)) : encoder.and(a, b);
            case 1 -> wide ? encoder.or(a, b, open.remove(0)) : encoder.or(a, b);
            default -> encoder.xor(a, b);
          };
      open.add(kind == 4 && random.nextBoolean() ? encoder.or(signed(output)) : output);
    }
    return open.get(0);
  }

  private void use(int output) {
    switch (random.nextInt(5)) {
      case 0, 1 -> encoder.clause(signed(output));
      case 2 -> encoder.clause(signed(output), signed(any(signals)));
      default -> signals.add(output);
    }
  }

  private void damage() {
    int index = random.nextInt(encoder.clauses.size());
    int[] clause = encoder.clauses.get(index);
    int at = random.nextInt(clause.length);
    switch (random.nextInt(8)) {
      case 0 -> encoder.clauses.remove(index);
      case 1 -> encoder.clause(literal(), literal());
      case 2 -> encoder.clause(literal(), literal(), literal());
      case 3 -> encoder.clause(literal());
      case 4 -> clause[at] = -clause[at];
      case 5 -> clause[at] = literal();
      case 6 -> encoder.clause(clause);
      default -> identify(literal(), 1 + random.nextInt(encoder.variables));
    }
  }

  /** Uses one variable in another's place, which makes inner variables shared, and cycles. */
  private void identify(int literal, int variable) {
    for (int[] clause : encoder.clauses) {
      Arrays.setAll(
          clause,
          i -> Math.abs(clause[i]) == variable ? Integer.signum(clause[i]) * literal : clause[i]);
    }
  }

  private int literal() {
    return signed(1 + random.nextInt(encoder.variables));
  }

  private int signed(int variable) {
    return random.nextBoolean() ? variable : -variable;
  }

  private int any(List<Integer> list) {
    return list.get(random.nextInt(list.size()));
  }
}
