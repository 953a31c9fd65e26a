package org.isocube.mpi;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Direct buffers in sizes that double, each used again and again. The collector frees a direct
 * buffer only when the heap runs short, so dropped ones could fill a job's memory unseen.
 */
final class SendBuffers {
  /** Most messages fit, and so share one size. */
  private static final int SMALLEST = 4096;

  private final Map<Integer, Deque<ByteBuffer>> spare = new HashMap<>();

  /** A buffer that starts with these bytes. */
  ByteBuffer filledWith(byte[] bytes) {
    long rounded = 2L * Integer.highestOneBit(Math.max(bytes.length, SMALLEST) - 1);
    int capacity = (int) Math.min(rounded, Integer.MAX_VALUE);
    ByteBuffer buffer = spare(capacity).poll();
    return (buffer != null ? buffer : ByteBuffer.allocateDirect(capacity)).put(0, bytes);
  }

  /** Takes back a buffer that MPI no longer reads. */
  void release(ByteBuffer buffer) {
    spare(buffer.capacity()).push(buffer);
  }

  private Deque<ByteBuffer> spare(int capacity) {
    return spare.computeIfAbsent(capacity, size -> new ArrayDeque<>());
  }
}
