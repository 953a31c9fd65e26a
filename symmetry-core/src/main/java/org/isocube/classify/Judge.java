package org.isocube.classify;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds assignments against the {@link Conditions}, for one thread. An assignment is given by
 * literal: 1 if true, -1 if false, 0 if open. A clause that it answers with is false under the
 * assignment, and true for every object that meets the conditions.
 */
final class Judge {
  private final List<CoCertificates> formulas;
  private final @Nullable UserTest test;
  private final @Nullable UserTest filter;

  Judge(Shown shown) {
    Conditions conditions = shown.conditions();
    formulas = conditions.without().stream().map(cnf -> new CoCertificates(shown, cnf)).toList();
    test = conditions.test() == null ? null : new UserTest(shown, conditions.test(), true);
    filter = conditions.filter() == null ? null : new UserTest(shown, conditions.filter(), false);
  }

  /** For a total assignment, null says that it meets the conditions. For a partial one, nothing. */
  int @Nullable [] exclude(byte[] values, boolean total, BooleanSupplier stop) {
    int[] clause = test == null ? null : test.exclude(values);
    for (int i = 0; i < formulas.size() && clause == null; i++) {
      clause = formulas.get(i).exclude(values, total, stop);
    }
    return clause == null && total && filter != null ? filter.exclude(values) : clause;
  }

  /** The same where no clause is wanted. The answer does not depend on earlier calls. */
  boolean allows(byte[] values, boolean total, BooleanSupplier stop) {
    boolean allowed = test == null || test.allows(values);
    for (int i = 0; i < formulas.size() && allowed && total; i++) {
      allowed = formulas.get(i).exclude(values, true, stop) == null;
    }
    return allowed && (!total || filter == null || filter.allows(values));
  }

  long steps() {
    long steps = (test == null ? 0 : test.steps()) + (filter == null ? 0 : filter.steps());
    for (int i = 0; i < formulas.size(); i++) {
      steps += formulas.get(i).steps();
    }
    return steps;
  }
}
