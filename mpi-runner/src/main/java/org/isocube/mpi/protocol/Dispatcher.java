package org.isocube.mpi.protocol;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.isocube.run.Mode;
import org.isocube.run.NodeStack;
import org.isocube.run.Workers;
import org.isocube.tree.Tree;

/**
 * The hub's global stack, one for each class of levels, and the ranks that wait for it. When ranks
 * wait and it is empty, it asks those that have the shallowest nodes to share.
 *
 * @param <N> the nodes
 */
final class Dispatcher<N> {
  /** The low worker gets no credit while the high class has this many nodes waiting. */
  private static final int MOST_STACKED = 16 * Agent.BATCH;

  /**
   * At most this many ranks are asked at a time. Asking one for each that waits would reach those
   * with only crumbs, whose takers are back at once and flood the hub.
   */
  private static final int MOST_ASKED = 16;

  /** What the hub knows of one agent. */
  private static final class Peer {
    final int rank;
    int want;
    int spareLevel = Workers.NO_SPARE;
    int owed;
    long workSent;
    boolean asked;
    boolean idle;

    Peer(int rank) {
      this.rank = rank;
    }
  }

  /** A class of levels. */
  private record Market<N>(NodeStack<N> stack, ArrayDeque<Peer> waiting) {
    Market() {
      this(new NodeStack<>(), new ArrayDeque<>());
    }
  }

  private final Tree<N> tree;
  private final Layout layout;
  private final Link<N> link;
  private final List<Peer> peers = new ArrayList<>();
  private final List<Market<N>> markets = List.of(new Market<>(), new Market<>());
  private final TreeSet<Peer> offers =
      new TreeSet<>(
          Comparator.<Peer>comparingInt(peer -> peer.spareLevel)
              .thenComparingInt(peer -> peer.rank));
  private int asked;
  private int idle;

  Dispatcher(Tree<N> tree, Layout layout, Link<N> link) {
    this.tree = tree;
    this.layout = layout;
    this.link = link;
    for (int rank = 0; rank < layout.ranks(); rank++) {
      peers.add(new Peer(rank));
    }
  }

  void push(List<N> nodes) {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      N node = nodes.get(i);
      markets.get(layout.classOfLevel(tree.level(node))).stack.place(node, tree);
    }
  }

  /** Takes note of all in a report but its nodes, which the hub has dealt with. */
  void note(int rank, Message.Report<N> report) {
    Peer peer = peers.get(rank);
    peer.owed += report.nodes().size();
    if (report.want() > 0) {
      peer.want = report.want();
      markets.get(layout.classOfRank(rank)).waiting.add(peer);
    }
    if (report.answersShare()) {
      peer.asked = false;
      asked--;
    }
    offers.remove(peer);
    peer.spareLevel = report.spareLevel();
    if (peer.spareLevel != Workers.NO_SPARE && !peer.asked) {
      offers.add(peer);
    }
    // A rank that is idle but has work on the way to it is not idle.
    setIdle(peer, report.idleAfter() == peer.workSent);
  }

  private void setIdle(Peer peer, boolean now) {
    idle += (now ? 1 : 0) - (peer.idle ? 1 : 0);
    peer.idle = now;
  }

  /** Lets a rank send more, once it has sent a batch. */
  void credit(int rank) throws IOException {
    Peer peer = peers.get(rank);
    boolean flooding =
        layout.classOfRank(rank) == Layout.LOW
            && markets.get(Layout.HIGH).stack.size() >= MOST_STACKED;
    if (peer.owed >= Agent.BATCH && !flooding) {
      link.send(rank, new Message.Credit<>(peer.owed));
      peer.owed = 0;
    }
  }

  /** Hands out what is on the stacks, and asks for more if ranks are left waiting. */
  void dispatch() throws IOException {
    for (Market<N> market : markets) {
      while (!market.stack.isEmpty() && !market.waiting.isEmpty()) {
        int evenShare = (market.stack.size() - 1) / market.waiting.size() + 1;
        Peer peer = market.waiting.remove();
        int count = layout.mode() == Mode.DYNAMIC ? evenShare : peer.want;
        peer.workSent++;
        setIdle(peer, false);
        link.send(peer.rank, new Message.Work<>(market.stack.pop(count)));
      }
    }
    int wanted = Math.min(MOST_ASKED, markets.get(Layout.HIGH).waiting.size());
    while (asked < wanted && !offers.isEmpty()) {
      Peer donor = offers.first();
      offers.remove(donor);
      donor.asked = true;
      asked++;
      link.send(donor.rank, new Message.Share<>());
    }
    if (layout.classOfRank(1) == Layout.LOW) {
      credit(1);
    }
  }

  /** Whether no node is left anywhere. */
  boolean isExhausted() {
    return idle == layout.workers() && markets.stream().allMatch(market -> market.stack.isEmpty());
  }

  void copyTo(List<N> nodes) {
    markets.forEach(market -> market.stack.copyTo(nodes));
  }
}
