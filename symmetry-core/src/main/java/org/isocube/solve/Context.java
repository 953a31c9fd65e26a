package org.isocube.solve;

import org.isocube.solve.SolveNode.Answer;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Model;
import org.jspecify.annotations.Nullable;

/** What the threads of a {@link SolveTree} share. */
record Context(
    Request request,
    Backend backend,
    Effort effort,
    Crew crew,
    Preparation preparation,
    Standing standing) {

  Context(Request request, Backend backend, Effort effort, Crew crew) {
    this(request, backend, effort, crew, new Preparation(request, effort), new Standing());
  }

  /** Every model is held against the input here. */
  Answer answer(@Nullable Model model, String method) {
    if (model != null && !model.satisfies(request.cnf())) {
      throw new IllegalStateException("a model fails the original clauses");
    }
    return new Answer(model, method);
  }
}
