package org.isocube.names;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isocube.model.Problem;
import org.jspecify.annotations.Nullable;

/** What each (variable, value) pair of a problem is called, for writing classes as objects. */
public final class PairNames {
  private static final Pattern INDEXED = Pattern.compile("x([1-9][0-9]{0,5})_([1-9][0-9]{0,5})");

  final Problem problem;

  /** Has the points. */
  final Names names;

  private final @Nullable Term[] terms;

  private PairNames(Problem problem, Names names) {
    this.problem = problem;
    this.names = names;
    terms = new Term[problem.graph().variables() * problem.graph().values()];
  }

  /** For a problem with a formula. */
  public static PairNames of(Problem problem, Names names) {
    PairNames pairs = new PairNames(problem, names);
    for (int pair = 0; pair < pairs.terms.length; pair++) {
      pairs.terms[pair] = names.of(problem.literal(pair / 2, pair % 2));
    }
    return pairs;
  }

  /**
   * For a problem without a formula whose variables are called {@code xI_J}, as {@code generate}
   * calls them; else null. Numbers as values make a matrix. With false and true, the pairs I &lt; J
   * make a graph, or a tournament if they have literal vertices, and other pairs a digraph.
   */
  public static @Nullable PairNames ofIndices(Problem problem) {
    int[][] cells = new int[problem.graph().variables()][];
    boolean ascending = true;
    for (int v = 0; v < cells.length; v++) {
      Matcher name = INDEXED.matcher(problem.variableNames().get(v));
      if (!name.matches()) {
        return null;
      }
      cells[v] =
          new int[] {Integer.parseInt(name.group(1)) - 1, Integer.parseInt(name.group(2)) - 1};
      ascending &= cells[v][0] < cells[v][1];
    }
    List<String> values = problem.valueNames();
    boolean matrix = values.stream().allMatch(value -> value.matches("[0-9]{1,9}"));
    if (!matrix && !values.equals(List.of("false", "true"))) {
      return null;
    }
    boolean tournament = ascending && problem.graph().literalVertices().length > 0;
    PairNames pairs = new PairNames(problem, new Names());
    for (int v = 0; v < cells.length; v++) {
      Term i = Term.point(matrix ? "r" : "v", cells[v][0]);
      Term j = Term.point(matrix ? "c" : "v", cells[v][1]);
      if (matrix) {
        for (int value = 0; value < values.size(); value++) {
          pairs.put(v, value, Term.tuple("at", i, j, Term.number(values.get(value))));
        }
      } else if (tournament) {
        pairs.put(v, 0, Term.tuple("arc", i, j));
        pairs.put(v, 1, Term.tuple("arc", j, i));
      } else {
        pairs.put(v, 1, ascending ? Term.set("edge", i, j) : Term.tuple("arc", i, j));
      }
    }
    if (cells.length == 0) {
      // One point has no pairs.
      pairs.names.mention(Term.point("v", 0));
    }
    return pairs;
  }

  private void put(int variable, int value, Term term) {
    terms[variable * values() + value] = term;
    names.mention(term);
  }

  public int values() {
    return problem.graph().values();
  }

  public @Nullable Term of(int variable, int value) {
    return terms[variable * values() + value];
  }
}
