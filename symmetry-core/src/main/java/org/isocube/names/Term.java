package org.isocube.names;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isocube.canon.text.Tokenizer;

/**
 * A point such as {@code v3}, a number, or a word with terms in braces or parentheses. Terms are
 * equal if they differ only in the order inside braces and in leading zeros. Immutable.
 *
 * <p>The factories throw {@link IllegalArgumentException} with a cause for the user.
 */
public final class Term {
  /** Far above what any object needs; it bounds the recursion. */
  public static final int MAX_DEPTH = 32;

  /** In characters. */
  public static final int MAX_LENGTH = 1 << 16;

  /** Points of one sort, and numbers, in ascending order. */
  static final Comparator<Term> BY_NUMBER = Comparator.comparing(Term::number);

  /** What a term is. */
  public enum Kind {
    POINT,
    NUMBER,
    SET,
    TUPLE
  }

  private final Kind kind;
  private final String word;
  private final List<Term> arguments;
  private final String text;
  private final String key;
  private final String shape;
  private final int depth;

  private Term(
      Kind kind, String word, List<Term> arguments, String text, String key, String shape) {
    this.kind = kind;
    this.word = word;
    this.arguments = arguments;
    this.text = text;
    this.key = key.equals(text) ? text : key;
    this.shape = shape;
    depth = arguments.stream().mapToInt(term -> term.depth + 1).max().orElse(0);
    requireLimits(depth, text.length());
  }

  static void requireLimits(int depth, int length) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("a term is nested past the limit of " + MAX_DEPTH);
    }
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a term is longer than the limit of " + MAX_LENGTH + " characters");
    }
  }

  public static Term parse(String text) {
    return new TermParser(text).whole();
  }

  public static Term point(String sort, long number) {
    if (number < 0) {
      throw new IllegalArgumentException("a point's number is negative: " + number);
    }
    return point(sort, Long.toString(number));
  }

  static Term point(String sort, String digits) {
    if (sort.isEmpty() || !sort.codePoints().allMatch(Character::isLetter)) {
      throw new IllegalArgumentException("a sort is letters, found " + Tokenizer.quote(sort));
    }
    return new Term(Kind.POINT, sort, List.of(), sort + digits, sort + plain(digits), sort);
  }

  public static Term number(long value) {
    return number(Long.toString(value));
  }

  static Term number(String digits) {
    String value = plain(digits);
    return new Term(Kind.NUMBER, "", List.of(), digits, value, value);
  }

  private static String plain(String digits) {
    return digits.startsWith("0") || digits.startsWith("-0")
        ? new BigInteger(digits).toString()
        : digits;
  }

  /** The word may be empty. */
  public static Term set(String word, Term... arguments) {
    return compound(Kind.SET, word, List.of(arguments));
  }

  /** The word may be empty. */
  public static Term tuple(String word, Term... arguments) {
    return compound(Kind.TUPLE, word, List.of(arguments));
  }

  static Term compound(Kind kind, String word, List<Term> arguments) {
    assert kind == Kind.SET || kind == Kind.TUPLE;
    if (!word.isEmpty()
        && !(Character.isLetter(word.codePointAt(0)) && word.codePoints().allMatch(Term::inWord))) {
      throw new IllegalArgumentException(
          "a word is a letter and then letters, digits or _, found " + Tokenizer.quote(word));
    }
    boolean set = kind == Kind.SET;
    String text = join(kind, word, arguments, Term::toString, false);
    if (set && arguments.stream().distinct().count() < arguments.size()) {
      throw new IllegalArgumentException(
          "an argument is repeated inside the braces of " + Tokenizer.quote(text));
    }
    String key = join(kind, word, arguments, term -> term.key, set);
    String shape = join(kind, word, arguments, Term::shape, set);
    return new Term(kind, word, List.copyOf(arguments), text, key, shape);
  }

  static boolean inWord(int c) {
    return Character.isLetter(c) || (c >= '0' && c <= '9') || c == '_';
  }

  private static String join(
      Kind kind, String word, List<Term> arguments, Function<Term, String> part, boolean sort) {
    Stream<String> parts = arguments.stream().map(part);
    boolean set = kind == Kind.SET;
    return (sort ? parts.sorted() : parts)
        .collect(Collectors.joining(",", word + (set ? "{" : "("), set ? "}" : ")"));
  }

  public Kind kind() {
    return kind;
  }

  /** A point's sort, or what stands before the brackets. */
  public String word() {
    return word;
  }

  /** In the order in which they were given. */
  public List<Term> arguments() {
    return arguments;
  }

  /** That of a point or a number. */
  public BigInteger number() {
    return new BigInteger(key.substring(word.length()));
  }

  /** The term with sorts in place of points: what every symmetry keeps of it. */
  String shape() {
    return shape;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Term term && key.equals(term.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  /** As it was written, without spaces. */
  @Override
  public String toString() {
    return text;
  }
}
