package org.isocube.names;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Named literals and kept terms. They state a group: the permutations of the points that keep each
 * sort, the named literals with their negations, and the set of kept terms.
 */
public final class Names {
  private final Int2ObjectOpenHashMap<Term> termOf = new Int2ObjectOpenHashMap<>();
  private final Object2IntOpenHashMap<Term> literalOf = new Object2IntOpenHashMap<>();
  private final Set<Term> kept = new LinkedHashSet<>();
  private final Set<Term> points = new HashSet<>();

  /**
   * Names a DIMACS literal. Saying the same again changes nothing.
   *
   * @throws IllegalArgumentException if the literal has another name, or the name another literal
   */
  public void name(int literal, Term term) {
    assert literal != 0;
    Term before = of(literal);
    if (before != null && !before.equals(term)) {
      throw new IllegalArgumentException(
          "the literal %s has two names, %s and %s".formatted(literal, quote(before), quote(term)));
    }
    int other = literal(term);
    if (other != 0 && other != literal) {
      throw new IllegalArgumentException(
          "%s names two literals, %s and %s".formatted(quote(term), other, literal));
    }
    termOf.putIfAbsent(literal, term);
    literalOf.put(term, literal);
    mention(term);
  }

  public void keep(Term term) {
    kept.add(term);
    mention(term);
  }

  /** Counts a term's points among the points, even if no name has them. */
  void mention(Term term) {
    if (term.kind() == Term.Kind.POINT) {
      points.add(term);
    }
    term.arguments().forEach(this::mention);
  }

  public @Nullable Term of(int literal) {
    return termOf.get(literal);
  }

  /** The literal of this name, or 0. */
  public int literal(Term term) {
    return literalOf.getInt(term);
  }

  /** The variables that have a named literal, in ascending order. */
  public int[] variables() {
    return Arrays.stream(termOf.keySet().toIntArray()).map(Math::abs).sorted().distinct().toArray();
  }

  /** A variable's name for listings: that of its positive literal, if it has one. */
  public String label(int variable) {
    Term positive = of(variable);
    return positive != null ? positive.toString() : "-" + of(-variable);
  }

  public Collection<Term> kept() {
    return Collections.unmodifiableSet(kept);
  }

  /** In the order of their numbers. */
  List<Term> points(String sort) {
    return points.stream()
        .filter(point -> point.word().equals(sort))
        .sorted(Term.BY_NUMBER)
        .toList();
  }

  static String quote(Term term) {
    return Tokenizer.quote(term.toString());
  }
}
