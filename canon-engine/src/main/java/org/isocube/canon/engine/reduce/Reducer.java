package org.isocube.canon.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import org.isocube.canon.engine.refine.Partition;
import org.isocube.canon.engine.refine.SimpleGraph;
import org.isocube.canon.engine.search.Path;
import org.isocube.canon.engine.search.Search;
import org.isocube.canon.engine.search.TargetRule;
import org.isocube.canon.engine.word.WordSearch;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Factors;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.Scratch;

/**
 * Labels a graph of more than 64 vertices: refines it, thins it, folds trees and twins, and treats
 * each component of the rest in the same way. Only a graph that none of this changes is searched.
 */
public final class Reducer {
  private final Budget budget;
  private final WordSearch words;
  private final Path path;
  private final Search search;
  private final Bundles bundles;
  private final Joins joins;
  private final Folder folder;
  private final LabelerOptions options;
  private final List<Components> rounds = new ArrayList<>();
  private final PermutationList wordGenerators = new PermutationList();
  private final long[] rows = new long[Long.SIZE];

  /** The origin of the whole graph's vertices; {@link #writeLabels} uses it up. */
  private int[] identity = Scratch.NO_INTS;

  private boolean estimating;

  public Reducer(
      Budget budget,
      WordSearch words,
      PermutationList generators,
      Factors order,
      LabelerOptions options) {
    this.budget = budget;
    this.words = words;
    this.options = options;
    path = new Path(budget);
    search = new Search(path, order, options.climbs());
    bundles = new Bundles(generators, order, budget);
    joins = new Joins(budget);
    folder = new Folder(path.partition, bundles, budget);
  }

  /** Finds the equitable partition, and writes for each vertex the first position of its cell. */
  public void refine(SimpleGraph graph, int[] colours, int[] cellOf) {
    path.start(graph, colours);
    System.arraycopy(path.partition.cellOf, 0, cellOf, 0, graph.vertices);
  }

  /** Goes on from {@link #refine}: finds the group, and if asked a canonical sequence. */
  public void search(boolean canonical) {
    search(canonical, options.rule(), false);
  }

  /** The same by any rule; or only {@linkplain Search#estimate an estimate} of that rule's tree. */
  void search(boolean canonical, TargetRule rule, boolean estimateOnly) {
    path.rule = rule;
    estimating = estimateOnly;
    int n = path.graph.vertices;
    bundles.reset(n);
    identity = Scratch.identity(identity, n);
    listRefined(path.graph, identity, 0, canonical);
  }

  /** Labels the first vertices cell by cell, and within a cell in the order of the sequence. */
  public void writeLabels(int vertices, int[] cellOf, int[] vertexAt) {
    int[] nextLabel = identity;
    for (int i = 0; i < bundles.length; i++) {
      int v = bundles.sequence[i];
      if (v < vertices) {
        vertexAt[nextLabel[cellOf[v]]++] = v;
      }
    }
  }

  private void listRefined(SimpleGraph graph, int[] origin, int round, boolean canonical) {
    Partition partition = path.partition;
    if (partition.discrete()) {
      for (int at = 0; at < graph.vertices; at++) {
        bundles.list(origin[partition.vertexAt[at]]);
      }
      return;
    }
    if (round < options.mostRounds()) {
      if (round == rounds.size()) {
        rounds.add(new Components(bundles, budget));
      }
      Components components = rounds.get(round);
      boolean thinned = joins.thin(graph, partition, components.thinned);
      if (components.find(thinned ? components.thinned : graph, origin, folder) || thinned) {
        listComponents(components, round + 1, canonical);
        return;
      }
    }
    bundles.lift(estimating ? search.estimate() : search.run(canonical), origin);
    for (int at = 0; at < graph.vertices; at++) {
      bundles.list(origin[search.vertexAt(at)]);
    }
  }

  private void listComponents(Components components, int round, boolean canonical) {
    for (int from = 0, to; from < components.count(); from = to) {
      to = components.endOfTies(from);
      if (to - from == 1) {
        listComponent(components, from, round, canonical);
        continue;
      }
      components.startTies();
      for (int i = from; i < to; i++) {
        listComponent(components, i, round, true);
        components.addTie(i);
      }
      components.finishTies();
    }
  }

  private void listComponent(Components components, int index, int round, boolean canonical) {
    components.extract(index);
    SimpleGraph graph = components.part;
    int[] origin = components.partOrigin;
    if (graph.vertices == 1) {
      bundles.list(origin[0]);
    } else if (graph.vertices <= Long.SIZE) {
      graph.toRows(rows);
      wordGenerators.clear();
      words.refine(graph.vertices, rows, components.partColours);
      words.search(canonical, wordGenerators);
      bundles.lift(wordGenerators, origin);
      for (int at = 0; at < graph.vertices; at++) {
        bundles.list(origin[words.vertexAt(at)]);
      }
    } else {
      path.start(graph, components.partColours);
      listRefined(graph, origin, round, canonical);
    }
  }
}
