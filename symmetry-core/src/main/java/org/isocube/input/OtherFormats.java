package org.isocube.input;

import java.util.Locale;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/** Names the formats that look like ours, and says what to do with each. */
final class OtherFormats {
  private static final String WCNF =
      "this is WCNF (MaxSAT), which is not supported; give the hard clauses alone, as DIMACS CNF";

  private OtherFormats() {}

  /** For a header {@code p name} of another format. */
  static @Nullable String ofHeader(String name) {
    return switch (name) {
      case "wcnf" -> WCNF;
      case "inccnf" ->
          "this is iCNF, an output format; give it to a solver such as CaDiCaL, and give isocube"
              + " the DIMACS CNF that it came from";
      case "qcnf" -> inClauses("a");
      case "xcnf", "xnf" -> inClauses("x");
      case "knf", "cnf+" ->
          "this is CNF with cardinality constraints (KNF, CNF+); encode them as clauses first";
      case "gcnf" -> "this is group CNF; remove the groups to get DIMACS CNF";
      case "sat", "sate", "satx", "satex" ->
          "this is the DIMACS format for general formulas; convert it to CNF first";
      case "band" -> "this is a graph with weighted edges (p band), which is not supported";
      default -> null;
    };
  }

  /** For a word among the clauses. */
  static String inClauses(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (lower.equals("a") || lower.equals("e")) {
      return "this is QDIMACS (a quantifier line), which is not supported; if all quantifiers are"
          + " existential, remove their lines";
    }
    if (lower.matches("x-?[0-9]*")) {
      return "XOR lines are not supported; write each XOR constraint out as clauses";
    }
    return lower.equals("h") ? WCNF : "expected a literal, found " + Tokenizer.quote(word);
  }

  /** For the first word of a file that has no header. */
  static String ofFirstWord(String word, String expected) {
    if (word.equalsIgnoreCase("h")) {
      return WCNF;
    }
    if (word.startsWith("*")) {
      return "this is OPB (pseudo-Boolean constraints); encode them as DIMACS CNF first";
    }
    if (word.equals("aag") || word.equals("aig")) {
      return "this is an AIGER circuit; convert it to DIMACS CNF first";
    }
    String cause = "expected the header '" + expected + "', found " + Tokenizer.quote(word);
    if (word.startsWith(">>") || word.matches("[:&]?[?-~]+")) {
      return cause + "; for graph6, sparse6 and digraph6 use the commands aut, canon, iso, dedupe";
    }
    return word.matches("[0-9]+") ? cause + "; WCNF, which has no header, is not supported" : cause;
  }
}
