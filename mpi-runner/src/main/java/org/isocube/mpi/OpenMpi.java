package org.isocube.mpi;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The transport on Open MPI's Java bindings. They are in no Maven repository, so this class calls
 * them by reflection, and the build needs no MPI. Only the thread that made it may use it.
 */
final class OpenMpi implements Transport {
  private static final int TAG = 0;

  /** MPI reads from the buffer until the request completes, so it must stay reachable. */
  private record Sending(Object request, ByteBuffer buffer) {}

  private final Class<?> mpi;
  private final Object world;
  private final Object byteType;
  private final Object anySource;
  private final Method startSend;
  private final Method probe;
  private final Method receive;
  private final Method test;
  private final Method source;
  private final Method count;
  private final Method abort;
  private final int rank;
  private final int size;
  private final Deque<Sending> sending = new ArrayDeque<>();
  private final SendBuffers buffers = new SendBuffers();

  /** Joins the job, with the package {@code mpi} from this loader. */
  OpenMpi(ClassLoader bindings) throws IOException {
    try {
      mpi = Class.forName("mpi.MPI", true, bindings);
      int funneled = mpi.getField("THREAD_FUNNELED").getInt(null);
      Method start = mpi.getMethod("InitThread", String[].class, int.class);
      // The standard orders the levels, and lets a library grant less than it is asked for.
      if ((Integer) get(start, null, new String[0], funneled) < funneled) {
        throw new IOException(
            "isocube: this MPI library does not grant MPI_THREAD_FUNNELED, so it allows no other"
                + " threads in a rank; use one with thread support, or --shard");
      }
      world = mpi.getField("COMM_WORLD").get(null);
      byteType = mpi.getField("BYTE").get(null);
      anySource = mpi.getField("ANY_SOURCE").get(null);
      Class<?> comm = bindings.loadClass("mpi.Comm");
      Class<?> type = bindings.loadClass("mpi.Datatype");
      Class<?> status = bindings.loadClass("mpi.Status");
      startSend = comm.getMethod("iSend", Buffer.class, int.class, type, int.class, int.class);
      probe = comm.getMethod("iProbe", int.class, int.class);
      receive = comm.getMethod("recv", Object.class, int.class, type, int.class, int.class);
      abort = comm.getMethod("abort", int.class);
      test = bindings.loadClass("mpi.Request").getMethod("test");
      source = status.getMethod("getSource");
      count = status.getMethod("getCount", type);
      rank = (Integer) get(comm.getMethod("getRank"), world);
      size = (Integer) get(comm.getMethod("getSize"), world);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IOException(
          "isocube: cannot load Open MPI's Java bindings (" + e + "); see docs/cluster.md", e);
    }
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void send(int to, byte[] bytes) throws IOException {
    ByteBuffer buffer = buffers.filledWith(bytes);
    sending.add(
        new Sending(get(startSend, world, buffer, bytes.length, byteType, to, TAG), buffer));
  }

  @Override
  public @Nullable Packet poll() throws IOException {
    flush();
    Object status = call(probe, world, anySource, TAG);
    if (status == null) {
      // A probe that finds nothing drives MPI's progress, and only the next sees what that brought.
      status = call(probe, world, anySource, TAG);
    }
    if (status == null) {
      return null;
    }
    int from = (Integer) get(source, status);
    byte[] bytes = new byte[(Integer) get(count, status, byteType)];
    call(receive, world, bytes, bytes.length, byteType, from, TAG);
    return new Packet(from, bytes);
  }

  @Override
  public boolean flush() throws IOException {
    for (Iterator<Sending> all = sending.iterator(); all.hasNext(); ) {
      Sending one = all.next();
      if ((Boolean) get(test, one.request)) {
        all.remove();
        buffers.release(one.buffer);
      }
    }
    return sending.isEmpty();
  }

  /** Leaves the job, which every rank must do. */
  void leave() throws IOException {
    try {
      call(mpi.getMethod("Finalize"), null);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Ends every rank of the job by force. */
  void abort(int status) throws IOException {
    call(abort, world, status);
  }

  private static Object get(Method method, @Nullable Object target, Object... arguments)
      throws IOException {
    return Objects.requireNonNull(call(method, target, arguments));
  }

  private static @Nullable Object call(Method method, @Nullable Object target, Object... arguments)
      throws IOException {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw new IOException("isocube: MPI failed in " + method.getName() + ": " + e.getCause(), e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
