package org.isocube.mpi.simulation;

/**
 * The costs of a simulated cluster with one core for each rank. All are in nanoseconds.
 *
 * @param latency a message's time on the way
 * @param jitter the most that is added to that at random
 * @param perMessage a core's time to send a message, and again to receive it
 * @param perNode the same for each node in a message
 * @param perWakeUp a core's time to wake a sleeping thread and have it look for messages
 * @param oversleep how much longer than asked a pause lasts
 */
public record Machine(
    long latency, long jitter, long perMessage, long perNode, long perWakeUp, long oversleep) {
  /** Assumed figures for a JVM on Linux over a fast interconnect. */
  public static final Machine FAST_NETWORK = new Machine(2_000, 1_000, 2_000, 100, 10_000, 55_000);

  /** Assumed figures for a JVM on Linux over TCP and Ethernet. */
  public static final Machine ETHERNET = new Machine(50_000, 20_000, 8_000, 150, 10_000, 55_000);
}
