package org.isocube.mpi.protocol;

import java.io.IOException;

/**
 * A rank's way to send. It does not wait for the receiver, and keeps the order of messages.
 *
 * @param <N> the nodes
 */
@FunctionalInterface
public interface Link<N> {
  void send(int to, Message<N> message) throws IOException;
}
