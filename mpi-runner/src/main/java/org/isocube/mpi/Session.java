package org.isocube.mpi;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.isocube.input.Source;
import org.isocube.mpi.Transport.Packet;
import org.isocube.run.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * What the ranks say before and after a run. Rank 0 leads: it sends the input, and it ends the job,
 * whether that went well or not. The others only follow; one that fails tells rank 0 why, and waits
 * for the end. So a job has one message and one exit status, both from rank 0.
 */
final class Session {
  private static final long PAUSE_NANOS = 500_000;
  private static final long SPIN_NANOS = 10_000_000;

  /** With its first byte, a message is then 4 MiB: long enough that waiting for it is cheap. */
  static final int INPUT_PART = (1 << 22) - 1;

  /** A message's first byte. */
  private static final byte CORES = 'c';

  private static final byte INPUT = 'i';
  private static final byte RUN = 'r';
  private static final byte FAILED = 'f';
  private static final byte END = 'e';

  /** Takes a follower out of its command once it has nothing more to do. */
  static final class Dismissed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Transport transport;
  private boolean ended;
  private boolean dismissed;

  Session(Transport transport) {
    this.transport = transport;
  }

  int rank() {
    return transport.rank();
  }

  int size() {
    return transport.size();
  }

  /**
   * The first thing that every rank does. Returns how many ranks run on this one's cores.
   *
   * @param cores names the host and the cores that this rank may use
   */
  int meet(String cores) throws IOException {
    if (rank() > 0) {
      sendText(CORES, cores);
      return content(await()).readInt();
    }
    Map<Integer, String> places = new HashMap<>(Map.of(0, cores));
    while (places.size() < size()) {
      Packet packet = await();
      places.put(packet.from(), Bytes.readText(content(packet)));
    }
    for (int to = 1; to < size(); to++) {
      Bytes message = begin(CORES);
      message.writeInt(Collections.frequency(places.values(), places.get(to)));
      send(to, message);
    }
    return Collections.frequency(places.values(), cores);
  }

  /**
   * On rank 0: sends every other rank the input in parts, and returns it to be read here. An empty
   * part is the last.
   */
  Source.Bytes sendInput(InputStream in) throws IOException {
    List<byte[]> parts = new ArrayList<>();
    byte[] part;
    do {
      part = in.readNBytes(INPUT_PART);
      parts.add(part);
      Bytes message = begin(INPUT);
      message.write(part);
      byte[] bytes = message.take();
      for (int to = 1; to < size(); to++) {
        transport.send(to, bytes);
        // One buffer serves all ranks; and nothing would move while this rank plans.
        flush();
      }
    } while (part.length > 0);
    return joined(parts);
  }

  /** On the other ranks: the input, or null if the job has ended before its last part. */
  Source.@Nullable Bytes receiveInput() throws IOException {
    List<byte[]> parts = new ArrayList<>();
    do {
      Packet packet = await();
      ended = packet.bytes()[0] == END;
      if (ended) {
        return null;
      }
      parts.add(content(packet).readAllBytes());
    } while (parts.get(parts.size() - 1).length > 0);
    return joined(parts);
  }

  private static Source.Bytes joined(List<byte[]> parts) {
    return () ->
        new SequenceInputStream(
            Collections.enumeration(parts.stream().map(ByteArrayInputStream::new).toList()));
  }

  /** A buffer for a message of the run, to be passed to {@link #send}. */
  static Bytes message() throws IOException {
    return begin(RUN);
  }

  void send(int to, Bytes message) throws IOException {
    transport.send(to, message.take());
  }

  /**
   * The next message of the run, if one has come.
   *
   * @throws IOException on rank 0, if another rank has failed
   * @throws Dismissed on another rank, if rank 0 has ended the job
   */
  @Nullable Packet poll() throws IOException {
    Packet packet = transport.poll();
    if (packet != null && packet.bytes()[0] == FAILED) {
      throw new IOException(Bytes.readText(content(packet)) + " (on rank " + packet.from() + ")");
    } else if (packet != null && packet.bytes()[0] == END) {
      ended = true;
      throw dismiss();
    }
    return packet;
  }

  /** Notes that this rank has done its part. */
  Dismissed dismiss() {
    dismissed = true;
    return new Dismissed();
  }

  static DataInputStream content(Packet packet) throws IOException {
    DataInputStream in = Bytes.reading(packet.bytes());
    in.readByte();
    return in;
  }

  /**
   * On rank 0: ends the job, and returns whether every rank has confirmed that.
   *
   * @param patience how long to wait for them; null for as long as it takes
   */
  boolean end(@Nullable Duration patience) throws IOException {
    long start = System.nanoTime();
    for (int to = 1; to < size(); to++) {
      send(to, begin(END));
    }
    for (int confirmed = 1; confirmed < size(); ) {
      Packet packet = transport.poll();
      if (packet != null) {
        confirmed += packet.bytes()[0] == END ? 1 : 0;
      } else if (patience != null && System.nanoTime() - start > patience.toNanos()) {
        return false;
      } else {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    flush();
    return true;
  }

  /**
   * On the other ranks: waits for the end of the job. A rank that has not done its part tells rank
   * 0 why.
   *
   * @param grace how long to wait for the end before that
   */
  void follow(String why, Duration grace) throws IOException {
    for (long start = System.nanoTime(); !ended && System.nanoTime() - start < grace.toNanos(); ) {
      Packet packet = transport.poll();
      ended = packet != null && packet.bytes()[0] == END;
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    if (!dismissed && !ended) {
      sendText(FAILED, why);
    }
    while (!ended) {
      ended = await().bytes()[0] == END;
    }
    send(0, begin(END));
    flush();
  }

  private void sendText(byte kind, String text) throws IOException {
    Bytes message = begin(kind);
    Bytes.writeText(message, text);
    send(0, message);
  }

  private static Bytes begin(byte kind) throws IOException {
    Bytes message = new Bytes();
    message.writeByte(kind);
    return message;
  }

  private Packet await() throws IOException {
    Packet packet;
    while ((packet = transport.poll()) == null) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    return packet;
  }

  /** Waits until all that was sent has left. */
  void flush() throws IOException {
    for (long start = System.nanoTime(); !transport.flush(); ) {
      if (System.nanoTime() - start > SPIN_NANOS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }
}
