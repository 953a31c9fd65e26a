package org.isocube.bench.sections;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.isocube.bench.harness.Bench;

/** The experiments, each under the name by which it is run, and the group that it belongs to. */
public enum Section {
  NODES("nodes"),
  LISTING("peers"),
  LABELER("peers"),
  GROUPS("peers"),
  JGRAPHT("peers"),
  CANON("peers"),
  SOLVING("solvers"),
  FORMULAS("solvers"),
  SPLITTING("solvers"),
  PROOFS("solvers"),
  PAPER("solvers"),
  CLASSIFY("solvers"),
  PARALLEL("speedup"),
  SCALING("speedup"),
  HUGE("sizes"),
  READING("sizes"),
  STARTUP("sizes"),
  JMH("jmh");

  private final String group;

  Section(String group) {
    this.group = group;
  }

  /** The sections that a word stands for: none, if it is no section, no group and not "all". */
  public static List<Section> named(String word) {
    return Stream.of(values())
        .filter(section -> List.of("all", section.group, section.toString()).contains(word))
        .toList();
  }

  public void run(Bench bench) throws IOException {
    switch (this) {
      case NODES -> Nodes.run(bench);
      case LISTING -> Listing.run(bench);
      case LABELER -> Labelers.run(bench);
      case GROUPS -> FormulaGroups.run(bench);
      case JGRAPHT -> Isomorphism.run(bench);
      case CANON -> GraphCommands.stream(bench);
      case SOLVING -> Solving.generated(bench);
      case FORMULAS -> Solving.published(bench);
      case SPLITTING -> Splitting.run(bench);
      case PROOFS -> Proofs.run(bench);
      case PAPER -> PaperSolvers.run(bench);
      case CLASSIFY -> Classifying.run(bench);
      case PARALLEL -> Parallel.run(bench);
      case SCALING -> Scaling.run(bench);
      case HUGE -> GraphCommands.huge(bench);
      case READING -> Reading.run(bench);
      case STARTUP -> Startup.run(bench);
      case JMH -> Microbenchmarks.run(bench);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
