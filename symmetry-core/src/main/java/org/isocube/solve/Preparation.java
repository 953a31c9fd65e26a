package org.isocube.solve;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.reduce.Analysis;
import org.isocube.solve.reduce.Detection;
import org.jspecify.annotations.Nullable;

/**
 * All that the nodes of a {@link SolveTree} share. Each part is made when first needed, and depends
 * on the request and the effort alone, so every thread, rank and resumed run has the same.
 */
final class Preparation {
  private final Request request;
  private final Queue<String> notes = new ConcurrentLinkedQueue<>();
  private final AtomicLong openCubeNodes = new AtomicLong(1);
  private volatile boolean cubesAreDone;
  final Background<Analysis> quick;
  final Background<Analysis> full;
  final Background<Optional<CubePlan>> plan;

  Preparation(Request request, Effort effort) {
    this.request = request;
    quick = new Background<>(() -> analyse(detect(effort.quickSteps()), effort.quickSteps()));
    full = new Background<>(() -> analyseFully(effort.fullSteps()));
    plan =
        new Background<>(
            () -> Optional.ofNullable(choosePrefix(effort.mostCubes())).map(this::noted));
  }

  private Detection detect(long steps) {
    if (request.given() != null) {
      return Detection.given(request.cnf(), request.given());
    }
    return request.prefix() == null
        ? Detection.of(request.cnf(), request.hints(), steps)
        : Detection.keeping(request.cnf(), request.hints(), request.prefix(), steps);
  }

  private Analysis analyse(Detection detection, long steps) {
    Analysis analysis = new Analysis(detection, steps);
    if (!detection.refuted()) {
      notes.add(detection.summary());
    }
    notes.add(analysis.summary());
    return analysis;
  }

  private Analysis analyseFully(long steps) {
    Analysis first = request.isLarge() ? null : quick.get(Cancellation.NEVER);
    return first != null && (first.complete() || first.refuted())
        ? first
        : analyse(detect(steps), steps);
  }

  private @Nullable CubePlan choosePrefix(int mostCubes) {
    Analysis analysis = full.get(Cancellation.NEVER);
    // A user's prefix is meant for the whole group, which fixed literals would break.
    return CubePlan.of(
        request.hasPrefix() ? analysis.unfixed() : analysis.fixed(), request, mostCubes);
  }

  private CubePlan noted(CubePlan chosen) {
    notes.add(chosen.summary());
    return chosen;
  }

  /** Notes the expansion of the node that splits the formula, or of one below it. */
  void countCubeNode(int children) {
    if (openCubeNodes.addAndGet(children - 1) == 0) {
      cubesAreDone = true;
    }
  }

  /**
   * A hint to give up attempts, on which no answer rests. It is exact only where this process has
   * seen every node: not after a resume, nor among ranks.
   */
  boolean cubesAreDone() {
    return cubesAreDone;
  }

  /** Lines on what was found, for the reader to remove. */
  Queue<String> notes() {
    return notes;
  }
}
