package org.isocube.mpi.protocol;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.isocube.run.Bytes;
import org.isocube.run.Frontier;
import org.isocube.run.Outcome.RankStats;
import org.isocube.run.Tally;
import org.isocube.tree.Tree;

/** Messages as bytes. They are never stored, and all ranks run one version, so they carry none. */
public final class Codec {
  private Codec() {}

  public static <N> void write(Tree<N> tree, Message<N> message, DataOutput out)
      throws IOException {
    if (message instanceof Message.Work<N> work) {
      out.writeByte('W');
      Frontier.writeNodes(tree, work.nodes(), out);
    } else if (message instanceof Message.Share) {
      out.writeByte('?');
    } else if (message instanceof Message.Credit<N> credit) {
      out.writeByte('C');
      out.writeInt(credit.count());
    } else if (message instanceof Message.Save) {
      out.writeByte('V');
    } else if (message instanceof Message.Stop<N> stop) {
      out.writeByte('X');
      out.writeBoolean(stop.withNodes());
    } else if (message instanceof Message.Hello<N> hello) {
      out.writeByte('H');
      Bytes.writeText(out, hello.plan());
    } else if (message instanceof Message.Report<N> report) {
      out.writeByte('R');
      Frontier.writeNodes(tree, report.nodes(), out);
      out.writeInt(report.want());
      out.writeInt(report.spareLevel());
      out.writeBoolean(report.answersShare());
      out.writeLong(report.idleAfter());
    } else if (message instanceof Message.Progress<N> progress) {
      out.writeByte('P');
      progress.tally().write(out);
    } else if (message instanceof Message.State<N> state) {
      out.writeByte('S');
      state.frontier().write(tree, out);
    } else if (message instanceof Message.Bye<N> bye) {
      out.writeByte('B');
      bye.frontier().write(tree, out);
      writeStats(bye.stats(), out);
    }
  }

  public static <N> Message<N> read(Tree<N> tree, DataInput in) throws IOException {
    byte kind = in.readByte();
    return switch (kind) {
      case 'W' -> new Message.Work<>(Frontier.readNodes(tree, in));
      case '?' -> new Message.Share<>();
      case 'C' -> new Message.Credit<>(in.readInt());
      case 'V' -> new Message.Save<>();
      case 'X' -> new Message.Stop<>(in.readBoolean());
      case 'H' -> new Message.Hello<>(Bytes.readText(in));
      case 'R' ->
          new Message.Report<>(
              Frontier.readNodes(tree, in),
              in.readInt(),
              in.readInt(),
              in.readBoolean(),
              in.readLong());
      case 'P' -> new Message.Progress<>(Tally.read(in, tree.depth()));
      case 'S' -> new Message.State<>(Frontier.read(tree, in));
      case 'B' -> new Message.Bye<>(Frontier.read(tree, in), readStats(in));
      default -> throw new IOException("a message of the unknown kind " + kind);
    };
  }

  private static void writeStats(RankStats stats, DataOutput out) throws IOException {
    out.writeInt(stats.rank());
    out.writeInt(stats.threads());
    out.writeLong(stats.nodes());
    out.writeLong(stats.messagesSent());
    out.writeLong(stats.messagesReceived());
    out.writeLong(stats.busyNanos());
    out.writeLong(stats.idleNanos());
  }

  private static RankStats readStats(DataInput in) throws IOException {
    return new RankStats(
        in.readInt(),
        in.readInt(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong());
  }
}
