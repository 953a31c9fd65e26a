package org.isocube.solve;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.isocube.classify.FirstLeader;
import org.isocube.clause.Cnf;
import org.isocube.solve.CubeGround.Kind;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.reduce.Analysis;
import org.isocube.solve.reduce.Detection;
import org.isocube.solve.reduce.Preprocessed;
import org.isocube.solve.reduce.Simplified;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * All that the nodes of a {@link SolveTree} share. Each part is made when first needed, and depends
 * on the request and the effort alone, so every thread, rank and resumed run has the same.
 */
final class Preparation {
  private final Request request;
  private final Queue<String> notes = new ConcurrentLinkedQueue<>();
  private final Map<Kind, Background<CubeGround>> grounds = new EnumMap<>(Kind.class);
  final Background<Analysis> quick;
  final Background<Analysis> full;
  final Background<Optional<CubePlan>> plan;
  final Background<Optional<FirstLeader>> leaders;

  Preparation(Request request, Effort effort) {
    this.request = request;
    quick = new Background<>(() -> analyse(detect(effort.quickSteps()), effort.quickSteps()));
    full = new Background<>(() -> analyseFully(effort.fullSteps()));
    plan =
        new Background<>(
            () -> Optional.ofNullable(choosePrefix(effort.mostCubes())).map(this::noted));
    leaders = new Background<>(this::prepareLeaders);
    for (Kind kind : Kind.values()) {
      grounds.put(kind, new Background<>(() -> prepare(kind)));
    }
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
    return CubePlan.of(underPrefix(), request, mostCubes);
  }

  /** A user's prefix is meant for the whole group, which fixed literals would break. */
  private Preprocessed underPrefix() {
    Analysis analysis = full.get(Cancellation.NEVER);
    return request.hasPrefix() ? analysis.unfixed() : analysis.fixed();
  }

  private CubePlan noted(CubePlan chosen) {
    notes.add(chosen.summary());
    return chosen;
  }

  private Optional<FirstLeader> prepareLeaders() {
    Symmetry symmetry = full.get(Cancellation.NEVER).detection().symmetry();
    return Optional.ofNullable(symmetry).map(group -> FirstLeader.of(group, request.shards()));
  }

  CubeGround ground(Kind kind, Cancellation cancellation) {
    return Objects.requireNonNull(grounds.get(kind)).get(cancellation);
  }

  private CubeGround prepare(Kind kind) {
    Cnf input = request.cnf();
    if (kind == Kind.INPUT) {
      return new CubeGround(kind, input, Simplified.unchanged(input), List.of(input), null, "");
    }
    Analysis analysis = full.get(Cancellation.NEVER);
    Simplified base = analysis.detection().base();
    if (kind == Kind.LEADERS) {
      String rule = leaders.get(Cancellation.NEVER).map(FirstLeader::identity).orElse("");
      return new CubeGround(kind, input, base, List.of(analysis.detection().formula()), null, rule);
    } else if (kind == Kind.SORTED) {
      Preprocessed fixed = analysis.fixed();
      List<Cnf> parts = List.of(fixed.formula(), fixed.units(), fixed.lex());
      return new CubeGround(kind, input, base, parts, null, "");
    }
    Preprocessed under = underPrefix();
    return new CubeGround(kind, input, base, List.of(under.formula(), under.units()), under, "");
  }

  /** Lines on what was found, for the reader to remove. */
  Queue<String> notes() {
    return notes;
  }
}
