package org.isocube;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.isocube.names.Names;

/**
 * Builds a formula whose literals have names, which state its group.
 *
 * <pre>{@code
 * NamedFormula formula = new NamedFormula();
 * int ab = formula.literal(Name.set("edge", Name.point("v", 0), Name.point("v", 1)));
 * int bc = formula.literal(Name.set("edge", Name.point("v", 1), Name.point("v", 2)));
 * Classification.of(formula.clause(-ab, -bc).toInput()).count();
 * }</pre>
 *
 * <p>The group is all permutations of the points that keep each sort, the named literals with their
 * negations, and the kept terms. Variables count from 1 in the order in which they are made. Not
 * safe from several threads.
 */
public final class NamedFormula {
  private final Names names = new Names();
  private final StringBuilder clauses = new StringBuilder();
  private int clauseCount;
  private int variables;

  /** Starts with no variables and no clauses. */
  public NamedFormula() {}

  /** The DIMACS literal of this name. A new name gets a new variable. */
  public int literal(Name name) {
    if (names.literal(name.term) == 0) {
      names.name(auxiliary(), name.term);
    }
    return names.literal(name.term);
  }

  /**
   * The same for a literal whose negation has a name too, as an arc of a tournament has.
   *
   * @throws IllegalArgumentException if that gives a literal two names, or a name two literals
   */
  public int literal(Name name, Name negation) {
    Task.require(!name.equals(negation), name + " cannot be its own negation");
    int known = -names.literal(negation.term);
    if (known != 0) {
      names.name(known, name.term);
      return known;
    }
    int literal = literal(name);
    names.name(-literal, negation.term);
    return literal;
  }

  /** A new variable without a name, which is no part of the objects. */
  public int auxiliary() {
    return ++variables;
  }

  /** A fact without a variable. Symmetries map the set of these onto itself. */
  public NamedFormula keep(Name fact) {
    names.keep(fact.term);
    return this;
  }

  /**
   * Adds that one of these literals is true.
   *
   * @throws IllegalArgumentException if one is not of this formula
   */
  public NamedFormula clause(int... literals) {
    Input.appendClause(clauses, variables, literals);
    clauseCount++;
    return this;
  }

  /** The names of a class's true literals, in the order of the variables. */
  public List<Name> trueNames(Cube cube) {
    return Arrays.stream(cube.literals())
        .boxed()
        .sorted(Comparator.comparingInt(Math::abs))
        .flatMap(literal -> Stream.ofNullable(names.of(literal)))
        .map(Name::new)
        .toList();
  }

  /** The formula as it is now. */
  public Input toInput() {
    return Input.ofText(toString());
  }

  /** The formula as a DIMACS file with names. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int variable : names.variables()) {
      for (int literal : new int[] {variable, -variable}) {
        if (names.of(literal) != null) {
          text.append("c p name " + literal + " " + names.of(literal) + "\n");
        }
      }
    }
    names.kept().forEach(term -> text.append("c p keep " + term + "\n"));
    return text + "p cnf " + variables + " " + clauseCount + "\n" + clauses;
  }
}
