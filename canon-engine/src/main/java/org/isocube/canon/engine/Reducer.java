package org.isocube.canon.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * Labels a graph of more than 64 vertices: refines it, thins it, folds trees and twins, and treats
 * each component of the rest in the same way. Only a graph that none of this changes is searched.
 */
final class Reducer {
  private final Budget budget;
  private final SmallSearch small;
  private final Path path;
  private final Search search;
  private final Blocks blocks;
  private final Joins joins;
  private final Folder folder;
  private final int mostRounds;
  private final List<Components> rounds = new ArrayList<>();
  private final Permutations smallGenerators = new Permutations();
  private final long[] rows = new long[Long.SIZE];

  /** The origin of the whole graph's vertices; {@link #writeLabels} uses it up. */
  private int[] identity = Room.NO_INTS;

  Reducer(
      Budget budget,
      SmallSearch small,
      Permutations generators,
      Factors order,
      Shortcuts shortcuts) {
    this.budget = budget;
    this.small = small;
    mostRounds = shortcuts.mostRounds();
    path = new Path(budget);
    search = new Search(path, order, shortcuts.climbs());
    blocks = new Blocks(generators, order, budget);
    joins = new Joins(budget);
    folder = new Folder(path.partition, blocks, budget);
  }

  /** Finds the equitable partition, and writes for each vertex the first position of its cell. */
  void refine(SimpleGraph graph, int[] colours, int[] cellOf) {
    path.start(graph, colours);
    System.arraycopy(path.partition.cellOf, 0, cellOf, 0, graph.vertices);
  }

  /** Goes on from {@link #refine}: finds the group, and if asked a canonical sequence. */
  void search(boolean canonical) {
    int n = path.graph.vertices;
    blocks.reset(n);
    identity = Room.identity(identity, n);
    listRefined(path.graph, identity, 0, canonical);
  }

  /** Labels the first vertices cell by cell, and within a cell in the order of the sequence. */
  void writeLabels(int vertices, int[] cellOf, int[] vertexAt) {
    int[] nextLabel = identity;
    for (int i = 0; i < blocks.length; i++) {
      int v = blocks.sequence[i];
      if (v < vertices) {
        vertexAt[nextLabel[cellOf[v]]++] = v;
      }
    }
  }

  private void listRefined(SimpleGraph graph, int[] origin, int round, boolean canonical) {
    Partition partition = path.partition;
    if (partition.discrete()) {
      for (int at = 0; at < graph.vertices; at++) {
        blocks.list(origin[partition.vertexAt[at]]);
      }
      return;
    }
    if (round < mostRounds) {
      if (round == rounds.size()) {
        rounds.add(new Components(blocks, budget));
      }
      Components components = rounds.get(round);
      boolean thinned = joins.thin(graph, partition, components.thinned);
      if (components.find(thinned ? components.thinned : graph, origin, folder) || thinned) {
        listComponents(components, round + 1, canonical);
        return;
      }
    }
    blocks.lift(search.run(canonical), origin);
    for (int at = 0; at < graph.vertices; at++) {
      blocks.list(origin[search.vertexAt(at)]);
    }
  }

  private void listComponents(Components components, int round, boolean canonical) {
    for (int from = 0, to; from < components.count(); from = to) {
      to = components.endOfRivals(from);
      if (to - from == 1) {
        listComponent(components, from, round, canonical);
        continue;
      }
      components.startRivals();
      for (int i = from; i < to; i++) {
        listComponent(components, i, round, true);
        components.addRival(i);
      }
      components.finishRivals();
    }
  }

  private void listComponent(Components components, int index, int round, boolean canonical) {
    components.extract(index);
    SimpleGraph graph = components.part;
    int[] origin = components.partOrigin;
    if (graph.vertices == 1) {
      blocks.list(origin[0]);
    } else if (graph.vertices <= Long.SIZE) {
      graph.toRows(rows);
      smallGenerators.clear();
      small.refine(graph.vertices, rows, components.partColours);
      small.search(canonical, smallGenerators);
      blocks.lift(smallGenerators, origin);
      for (int at = 0; at < graph.vertices; at++) {
        blocks.list(origin[small.vertexAt(at)]);
      }
    } else {
      path.start(graph, components.partColours);
      listRefined(graph, origin, round, canonical);
    }
  }
}
