package org.isocube.names;

import java.util.ArrayList;
import java.util.List;
import org.isocube.canon.text.Tokenizer;

/** Reads one term by recursive descent. */
final class TermParser {
  private static final int END = -1;

  private final String text;
  private int at;

  TermParser(String text) {
    this.text = text;
  }

  Term whole() {
    Term.requireLimits(0, text.length());
    if (text.indexOf('\ufffd') >= 0) {
      throw new IllegalArgumentException("the term is not UTF-8; save the file as UTF-8");
    }
    Term term = term(0);
    if (peek() != END && peek() != '#') {
      throw expected("the end of the line");
    }
    return term;
  }

  private Term term(int depth) {
    Term.requireLimits(depth, 0);
    boolean negative = peek() == '-';
    int start = at;
    at += negative ? 1 : 0;
    while (at < text.length() && Term.inWord(text.codePointAt(at))) {
      at = text.offsetByCodePoints(at, 1);
    }
    String word = text.substring(start, at);
    if (peek() == '{' || peek() == '(') {
      return compound(word, depth);
    }
    int digits = word.length();
    while (digits > 0 && word.charAt(digits - 1) >= '0' && word.charAt(digits - 1) <= '9') {
      digits--;
    }
    String head = word.substring(0, digits);
    if (digits < word.length() && (head.isEmpty() || head.equals("-"))) {
      return Term.number(word);
    }
    if (digits < word.length() && head.codePoints().allMatch(Character::isLetter)) {
      return Term.point(head, word.substring(digits));
    }
    at = start;
    throw expected("a point such as v1, a number, or a term such as edge{v0,v1}");
  }

  private Term compound(String word, int depth) {
    boolean set = text.charAt(at++) == '{';
    char close = set ? '}' : ')';
    List<Term> arguments = new ArrayList<>();
    while (peek() != close) {
      if (!arguments.isEmpty()) {
        if (peek() != ',') {
          throw expected("',' or '" + close + "'");
        }
        at++;
      }
      arguments.add(term(depth + 1));
    }
    at++;
    return Term.compound(set ? Term.Kind.SET : Term.Kind.TUPLE, word, arguments);
  }

  /** Skips blanks. */
  private int peek() {
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : END;
  }

  /** With the spaces that word processors put in, and the byte that ends a DOS file. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1a;
  }

  private IllegalArgumentException expected(String what) {
    String found = peek() == END ? "the end of the line" : Tokenizer.quote(text.substring(at));
    return new IllegalArgumentException("expected " + what + ", found " + found);
  }
}
