package org.isocube.structure.counter;

import java.util.List;

/** The limits of the search for counters. They decide what is found, never whether it is right. */
final class Tuning {
  /** Variables that choose between the bounds of one counter; each doubles the proof's work. */
  static final int MAX_GUARDS = 3;

  /** Encoders write no longer clause: an adder's last one has a literal for each bit. */
  static final int MAX_CLAUSE = 12;

  /** Of an encoding's clauses only those at its very start can be on inputs alone. */
  static final int MAX_INPUT_CLAUSE = 4;

  /** A wire more on a subtree's border counts as much as this many doublings of its table. */
  static final int WIRE_WEIGHT = 16;

  /**
   * A counter has about a state for each count; a guard, and each waiting carry, may double that.
   */
  static final int STATES_AN_INPUT = 8;

  /** Two halves of a counter with 4,000 inputs and a bound of 1,000 have a table of this size. */
  static final int MAX_TABLE = 1 << 20;

  /** Most counters need 2 steps for each literal and table entry; modulo totalizers up to 20. */
  static final int JOIN_STEPS_A_LITERAL = 32;

  /** Counters have more variables than inputs, and at-most-one by groups has one for each few. */
  static final int INPUTS_A_VARIABLE = 8;

  /** For one part, while its states are as few as a counter's. A few seconds. */
  static final long PART_STEPS = 300_000_000;

  /** For parts that fail, where the variables that stay are known. Some tens of milliseconds. */
  static final long KNOWN_WASTE = 4_000_000;

  /** The same where they are guessed, which {@code solve} pays on every formula. */
  static final long GUESSED_WASTE = 300_000;

  /** Added to both for each literal of the formula, and to a part's own share for each of its. */
  static final long WASTE_A_LITERAL = 12;

  /** The search for shared variables jumps all over a large formula, and is then slow. Seconds. */
  static final long SHARED_STEPS = 3_000_000;

  /** Parts with one boundary that are tried together, as in at-most-one by a binary code. */
  static final int MAX_BITS = 12;

  /** Any numbering of a small formula has a variable that ties runs of this many together. */
  static final int FEW_TIED = 8;

  /** Guesses that drop fewer variables than this are taken for accidents. */
  static final int FEWEST_GUESSED = 16;

  /** A counter has fewer variables than this for each pair of inputs, padding included. */
  static final int VARIABLES_A_PAIR = 2;

  /** Layers of gates between the variables that stay and a counter's inputs. */
  static final int GATE_LAYERS = 3;

  /** The inputs of the counters found so far may be those of others. */
  static final int ROUNDS = 4;

  /** Guesses: the inputs are in clauses of these lengths. Most counters' have 3, adders' 4. */
  static final List<Integer> CLAUSE_CUTS = List.of(5, 4);

  /** Guesses: the inputs are in more clauses than a wire of a network, in one direction or two. */
  static final List<Integer> USE_CUTS = List.of(8, 4);

  private Tuning() {}
}
