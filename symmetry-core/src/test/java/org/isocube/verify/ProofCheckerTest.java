package org.isocube.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isocube.input.Source;
import org.isocube.verify.ProofChecker.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofCheckerTest {
  /** Its symmetry negates 1 and exchanges 2 with 4 and 3 with 5. */
  private static final String FORMULA =
      "p cnf 5 8\n1 2 3 0\n1 2 -3 0\n1 -2 3 0\n1 -2 -3 0\n"
          + "-1 4 5 0\n-1 4 -5 0\n-1 -4 5 0\n-1 -4 -5 0\n";

  private static final String PROOF = "1 1 1 2 4 4 2 3 5 5 3 0\n4 0\n0\n";

  private static Finding check(String formula, String proof) throws IOException {
    return ProofChecker.check(Source.of("f", formula), Source.of("p", proof), false, line -> {});
  }

  @Test
  void aProofHoldsHoweverItIsLaidOut() throws IOException {
    for (String proof :
        List.of(
            PROOF,
            PROOF.replace("\n", "\r\n").replace(" ", "\t "),
            PROOF.replace(" ", "\n"),
            "c a comment\n" + PROOF.replace("\n", " ") + "\nd 1 2 3 0",
            "2000000000 -1 0\nd -1 2000000000 0\n" + PROOF)) {
      assertTrue(check(FORMULA, proof).refutes(), proof);
    }
  }

  @Test
  void noCutProofIsVerified() throws IOException {
    for (int length = 0; length < PROOF.length() - 1; length++) {
      assertFalse(check(FORMULA, PROOF.substring(0, length)).refutes());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 0                         | p:1: the clause '1 0' does not follow
          1 1 1 2 4 3 5 0             | its witness fails on
          1 2 0/0                     | p:2: the empty clause does not follow
          0                           | p:1: the empty clause does not follow
          1 2 0/d 2 1 0/d 1 2 0       | p:3: the deleted clause '1 2 0' is not there
          d 1 2 3 0/1 2 0/0           | p:2: the clause '1 2 0' does not follow
          d 0                         | p:1: the deleted clause '0' is not there
          2 3 -3 0                    | p:1: the clause '2 3 -3 0' is a tautology
          1 2 1 3 -3 0                | p:1: the witness sets variable 3 twice
          1 2 1 -1 0                  | p:1: the witness sets variable 1 twice
          1 2 1 3 1 3 4 0             | p:1: the witness sets variable 3 twice
          1 2 1 1 3 3 0               | p:1: the witness replaces 3 by itself
          1 2 1 1 3 0                 | p:1: the witness's last pair lacks its second literal
          1 2 1 6 0                   | p:1: the witness has variable 6, which is above all
          1 2 0/1 x 0                 | p:2: expected a literal, found 'x'
          1 2 0/s VERIFIED            | p:2: expected a literal or 'd', found 's'
          1 3000000000 0              | p:1: expected a literal from
          1 2 0/1                     | p:2: the last line lacks its 0
          1 2 0/1 0/4 0/0/4           | p:5: the last line lacks its 0
          """)
  void aBadStepIsLocated(String proof, String message) throws IOException {
    Finding finding = check(FORMULA, proof.replace('/', '\n'));
    assertFalse(finding.refutes());
    assertTrue(finding.failure().getMessage().contains(message), finding.failure().getMessage());
  }

  @Test
  void aBinaryProofIsNamed() throws IOException {
    assertTrue(check(FORMULA, "a\2\4\0a\2\0").failure().getMessage().contains("--no-binary"));
  }

  @Test
  void theReasonOfAUnitOutlivesItsDeletion() throws IOException {
    // Were it deleted while 2 stayed true, the RAT step would refute a satisfiable formula.
    assertEquals(2, check("p cnf 2 2\n1 0\n-1 2 0\n", "d -1 2 0\n-2 0\n0\n").failure().line());
    assertEquals(2, check("p cnf 1 1\n1 0\n", "d 1 0\n-1 0\n0\n").failure().line());
  }

  @Test
  void theFormulaIsReadAsSolveReadsIt() throws IOException {
    for (String tail : List.of("0\n", "%\n0\n", "p prefix 1 0 0\nf 1\n", "c end")) {
      assertFalse(check(FORMULA + tail, "0\n").refutes(), tail);
      assertTrue(check(FORMULA + tail, PROOF).refutes(), tail);
    }
    assertTrue(check("p cnf 0 1\n0\n", "").refutes());
    for (String bad :
        List.of("", "1 0\n", "p cnf 1 2\n1 0\n", "p cnf 1 1\n2 0\n", "p cnf 1 2\n1 0\n-1")) {
      assertTrue(
          assertThrows(IOException.class, () -> check(bad, "0\n")).getMessage().startsWith("f:"));
    }
  }

  /** Random steps, of which those that the oracle accepts stay in the proof. */
  @Test
  void randomStepsGetTheVerdictOfThePlainRules() throws IOException {
    int[] verdicts = new int[2];
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      int variables = 4 + random.nextInt(4);
      List<List<Integer>> known = symmetricClauses(variables, random);
      PlainChecker oracle = new PlainChecker(known);
      String formula =
          "p cnf %s %s\n".formatted(variables, known.size())
              + known.stream().map(ProofCheckerTest::line).collect(Collectors.joining());
      StringBuilder proof = new StringBuilder();
      for (int step = 0; step < 25; step++) {
        StringBuilder next = new StringBuilder();
        boolean valid = randomStep(oracle, known, variables, random, next);
        verdicts[valid ? 1 : 0]++;
        if (valid) {
          proof.append(next);
        } else {
          long line = proof.toString().lines().count() + 1;
          Finding finding = check(formula, proof.toString() + next);
          assertTrue(
              finding.failure() != null && finding.lastLine() == line, formula + proof + next);
        }
      }
      assertNull(check(formula, proof.toString()).failure(), formula + proof);
    }
    assertTrue(verdicts[0] > 500 && verdicts[1] > 500);
  }

  /** Closed under the exchange of 1 with 2 and 3 with 4. */
  private static List<List<Integer>> symmetricClauses(int variables, Random random) {
    List<List<Integer>> clauses = new ArrayList<>();
    for (int i = 0; i < variables; i++) {
      List<Integer> clause = literals(variables, random).subList(0, 2 + random.nextInt(2));
      clauses.add(clause);
      clauses.add(clause.stream().map(ProofCheckerTest::exchanged).toList());
    }
    return clauses;
  }

  private static int exchanged(int literal) {
    return Math.abs(literal) > 4
        ? literal
        : Integer.signum(literal) * (((Math.abs(literal) - 1) ^ 1) + 1);
  }

  private static boolean randomStep(
      PlainChecker oracle,
      List<List<Integer>> known,
      int variables,
      Random random,
      StringBuilder text) {
    if (random.nextInt(6) == 0) {
      List<Integer> clause = known.get(random.nextInt(known.size()));
      text.append("d ").append(line(clause));
      return oracle.delete(clause);
    }
    List<Integer> all = literals(variables, random);
    int pivot = all.get(0);
    List<Integer> clause = all.subList(0, 1 + random.nextInt(3));
    List<Integer> truths = all.subList(0, 1 + random.nextInt(2));
    Map<Integer, Integer> pairs = new LinkedHashMap<>();
    boolean symmetric = random.nextBoolean() && Math.abs(pivot) <= 4;
    if (symmetric) {
      clause = List.of(pivot, -exchanged(pivot));
      truths = clause;
    }
    List<Integer> words = new ArrayList<>(clause);
    words.addAll(truths);
    words.add(pivot);
    for (int from : all) {
      int to = symmetric ? exchanged(from) : literals(variables, random).get(0);
      boolean free = !truths.contains(from) && !truths.contains(-from);
      if (free && from != to && random.nextInt(8) < (symmetric ? 7 : 3)) {
        pairs.put(from, to);
        words.addAll(List.of(from, to));
      }
    }
    text.append(line(words));
    known.add(clause);
    return oracle.add(clause, truths, pairs);
  }

  private static List<Integer> literals(int variables, Random random) {
    List<Integer> literals =
        IntStream.rangeClosed(1, variables)
            .mapToObj(v -> random.nextBoolean() ? v : -v)
            .collect(Collectors.toList());
    Collections.shuffle(literals, random);
    return literals;
  }

  private static String line(List<Integer> literals) {
    return literals.stream().map(l -> l + " ").collect(Collectors.joining("", "", "0\n"));
  }
}
