package org.isocube.mpi;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Carries bytes between ranks, in order between any two. Used by one thread. */
interface Transport {
  /** A message that has come. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record Packet(int from, byte[] bytes) {}

  int rank();

  int size();

  /** Starts to send, and does not wait for the receiver. */
  void send(int to, byte[] bytes) throws IOException;

  /** The next message, if one has come. Also moves sends along. */
  @Nullable Packet poll() throws IOException;

  /** Moves sends along, and returns whether all have left. */
  boolean flush() throws IOException;
}
