package org.isocube;

import java.util.Arrays;
import org.isocube.names.Term;

/**
 * A term of a {@link NamedFormula}: a point, a number, or a word with arguments. Immutable, and
 * equal to any that differs only in the order of a {@link #set}'s arguments.
 *
 * <p>A word is empty, or a letter and then letters, digits or {@code _}. A factory throws {@link
 * IllegalArgumentException} for what a file's {@code c p name} line could not say.
 */
public final class Name {
  final Term term;

  Name(Term term) {
    this.term = term;
  }

  /** Such as {@code v3}. Symmetries permute the points of one sort, which is letters. */
  public static Name point(String sort, int number) {
    return new Name(Term.point(sort, number));
  }

  /** A constant that nothing moves. */
  public static Name number(int value) {
    return new Name(Term.number(value));
  }

  /** Such as {@code edge{v0,v1}}: distinct arguments whose order does not matter. */
  public static Name set(String word, Name... arguments) {
    return new Name(Term.set(word, terms(arguments)));
  }

  /** Such as {@code arc(v0,v1)}: arguments whose order matters. */
  public static Name tuple(String word, Name... arguments) {
    return new Name(Term.tuple(word, terms(arguments)));
  }

  private static Term[] terms(Name[] names) {
    return Arrays.stream(names).map(name -> name.term).toArray(Term[]::new);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Name name && term.equals(name.term);
  }

  @Override
  public int hashCode() {
    return term.hashCode();
  }

  /** As a file has it. */
  @Override
  public String toString() {
    return term.toString();
  }
}
