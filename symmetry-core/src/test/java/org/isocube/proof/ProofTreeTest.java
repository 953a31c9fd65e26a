package org.isocube.proof;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.generate.Families;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.isocube.proof.ProofNode.Phase;
import org.isocube.proof.ProofNode.Refuted;
import org.isocube.proof.ProofNode.Satisfied;
import org.isocube.run.Delivery;
import org.isocube.run.RunOptions;
import org.isocube.run.ThreadRunner;
import org.isocube.solve.Effort;
import org.isocube.solve.Planted;
import org.isocube.solve.Request;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.ExternalSolver;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Sat4jBackend;
import org.isocube.structure.Circuits;
import org.isocube.structure.CountedPigeons;
import org.isocube.structure.Hints;
import org.isocube.testing.Outside;
import org.isocube.tree.Expander;
import org.isocube.verify.ProofChecker.Finding;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small formula falls to the solver's first look, so these tests enter at each later phase. */
class ProofTreeTest {
  private static final List<Phase> ENTRIES =
      List.of(Phase.TRY_UNFIXED, Phase.WHOLE, Phase.SPLIT, Phase.START);

  @TempDir Path folder;

  /** How often each kind of result, and each kind of line, has been seen. */
  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void everyPhaseProvesWhatBruteForceFinds() throws Exception {
    agree(0, 50, new Sat4jBackend());
    for (String kind : List.of("in N cubes", "in a cube", "with symmetry-breaking clauses", "SR")) {
      assertTrue(seen.getOrDefault(kind, 0) > 10, seen::toString);
    }
  }

  @Test
  @Tag("slow")
  void everyPhaseProvesWhatBruteForceFindsAtLength() throws Exception {
    agree(1_000, 1_000 + Integer.getInteger("isocube.seeds", 200), new Sat4jBackend());
  }

  @Test
  void recoveredConstraintsAreProved() throws Exception {
    Backend backend = new Sat4jBackend();
    for (int seed = 0; seed < Integer.getInteger("isocube.seeds", 80); seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Cnf cnf = seed % 4 == 0 ? CountedPigeons.draw(random) : Circuits.anySize(random);
      boolean satisfiable =
          !backend.solve(Query.whole(Query.UNLIMITED, cnf), Cancellation.NEVER).refuted();
      Effort effort = new Effort(1L << 40, 1L << 40, 0, 8);
      decide(Request.of(cnf), backend, effort, satisfiable, "seed " + seed);
    }
    assertTrue(seen.get("recovered true") > 20 && seen.get("recovered false") > 20, seen::toString);
  }

  private void agree(int from, int to, Backend backend) throws Exception {
    for (int seed = from; seed < to; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      for (Cnf cnf : new Planted(random, 14).critical()) {
        // Budgets that run out at any point must not spoil a proof.
        long steps = random.nextInt(4) == 0 ? 1L << random.nextInt(18) : 1L << 40;
        Effort effort = new Effort(steps, steps, 0, 1 << random.nextInt(7));
        String where = seed + " " + Arrays.deepToString(Planted.clauses(cnf));
        boolean satisfiable = !Planted.solutions(cnf).isEmpty();
        decide(request(cnf, random), backend, effort, satisfiable, where);
      }
    }
  }

  private static Request request(Cnf cnf, Random random) {
    int kind = random.nextInt(4);
    int[] prefix = random.ints(5, 1, cnf.variables() + 1).distinct().toArray();
    int length = kind == 1 ? 1 + random.nextInt(8) : 0;
    return new Request(
        cnf, Hints.NO_COUNTERS, null, null, kind == 0 ? prefix : null, length, false, 0, 1, false);
  }

  private void decide(
      Request request, Backend backend, Effort effort, boolean satisfiable, String where)
      throws Exception {
    Cnf cnf = request.cnf();
    for (Phase entry : ENTRIES) {
      int conflicts = entry == Phase.TRY_UNFIXED ? 10_000 : 0;
      Effort own =
          new Effort(effort.quickSteps(), effort.fullSteps(), conflicts, effort.mostCubes());
      try (ProofTree tree = new ProofTree(request, backend, own)) {
        ProofNode result = first(tree, entry);
        if (tree.notes().stream().anyMatch(note -> note.startsWith("recovered"))) {
          seen.merge("recovered " + satisfiable, 1, Integer::sum);
        }
        assertEquals(satisfiable, result instanceof Satisfied, where);
        if (result instanceof Refuted refuted) {
          Judges.assertRefutes(cnf, text(refuted), folder, entry + " " + where);
          seen.merge(refuted.method().replaceAll("\\d+", "N"), 1, Integer::sum);
        } else {
          assertTrue(((Satisfied) result).model().satisfies(cnf), where);
          seen.merge(((Satisfied) result).method(), 1, Integer::sum);
        }
      }
    }
    if (satisfiable) {
      symmetryStepsHold(request, effort, where);
    }
  }

  /** Here nothing follows from a conflict, so each witness has to be right. */
  private void symmetryStepsHold(Request request, Effort effort, String where) throws IOException {
    ProvableAnalysis analysis =
        ProvableAnalysis.of(request.cnf(), null, Hints.of(), effort, note -> {});
    for (Variant variant : List.of(analysis.unfixed(), analysis.fixed())) {
      Derivation sorted = variant.sorted(note -> {});
      holds(request.cnf(), sorted, where);
      // What the derivation calls live is live: each clause can be deleted.
      holds(request.cnf(), sorted.then(out -> out.deleteAll(sorted.formula()), Cnf.of(0)), where);
      CubeProof cubes = CubeProof.of(variant, request, effort);
      for (int i = 0; cubes != null && i < Math.min(3, cubes.cubes()); i++) {
        Leaf leaf = cubes.leaf(i);
        holds(
            request.cnf(),
            out -> {
              cubes.begin(out);
              leaf.begin(out);
            },
            where);
      }
    }
  }

  private void holds(Cnf cnf, ProofSteps steps, String where) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    DsrWriter out = new DsrWriter(text);
    steps.write(out);
    out.flush();
    Finding finding = Judges.check(cnf, text.toByteArray());
    assertNull(finding.failure(), () -> where + "\n" + text);
    assertFalse(finding.refutes(), where);
    seen.merge(
        "SR", (int) text.toString().lines().filter(ProofTreeTest::isSr).count(), Integer::sum);
  }

  private static boolean isSr(String line) {
    List<String> words = List.of(line.split(" "));
    return words.stream().filter(words.get(0)::equals).count() >= 3;
  }

  private static ProofNode first(ProofTree tree, ProofNode entry) {
    Deque<ProofNode> open = new ArrayDeque<>(List.of(entry));
    try (Expander<ProofNode> expander = tree.newExpander()) {
      while (!tree.isResult(open.getFirst())) {
        List<ProofNode> children = new ArrayList<>();
        expander.expand(open.removeFirst(), children);
        open.addAll(children);
      }
    }
    return open.getFirst();
  }

  private static byte[] text(Refuted refuted) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    refuted.proof().writeTo(text);
    return text.toByteArray();
  }

  private static Cnf generated(String words) throws IOException {
    return ProblemReader.read(Source.of(words, Families.text(words))).cnf();
  }

  @ParameterizedTest
  @CsvSource({
    "ramsey 3 4 9 1, false, Sat4j",
    "ramsey 3 4 8 1, true, Sat4j",
    "ramsey 4 4 7 1, true, Sat4j",
    "php 6 5 1, false, Sat4j",
    "php 5 5 1, true, Sat4j",
    "ccp 6 4 3, false, Sat4j",
    "ccp 6 3 3, true, Sat4j",
    "tensor 2 2 5 1, false, Sat4j",
    "tensor 2 4 3 1, true, Sat4j",
    "ramsey 3 4 9 1, false, cadical",
    "ramsey 3 4 8 1, true, cadical",
    "ccp 6 4 3, false, cadical",
    "ramsey 3 4 9 1, false, kissat",
    "ccp 6 4 3, false, kissat"
  })
  void knownFamiliesInAnyNumbering(String words, boolean satisfiable, String solver)
      throws Exception {
    assumeTrue(!solver.equals("kissat") || Judges.isInstalled(solver));
    Cnf cnf = Planted.scrambled(generated(words), new Random(words.hashCode()));
    try (Backend backend =
        solver.equals("Sat4j") ? new Sat4jBackend() : new ExternalSolver(Outside.tool(solver))) {
      for (int length : new int[] {0, 4}) {
        Request request =
            new Request(cnf, Hints.NO_COUNTERS, null, null, null, length, false, 0, 1, false);
        decide(request, backend, new Effort(1L << 40, 1L << 40, 0, 64), satisfiable, words);
      }
    }
  }

  @Test
  void threadsShareTheCubesOfOneProof() throws Exception {
    Cnf cnf = generated("ramsey 3 5 14 1");
    int[] prefix = IntStream.rangeClosed(1, 16).toArray();
    Request request =
        new Request(cnf, Hints.NO_COUNTERS, null, null, prefix, 0, false, 0, 1, false);
    try (ProofTree tree =
        new ProofTree(request, new Sat4jBackend(), new Effort(1L << 40, 1L << 40, 0, 4096))) {
      List<ProofNode> results = new ArrayList<>();
      new ThreadRunner().run(tree, results::add, RunOptions.of(4, Delivery.FIRST));
      Refuted refuted = (Refuted) results.get(0);
      assertTrue(refuted.method().matches("in \\d+ cubes"), refuted.method());
      Judges.assertRefutes(cnf, text(refuted), folder, "threads");
    }
  }

  @Test
  void aDamagedProofOrAChangedFormulaIsRejected() throws IOException {
    Cnf cnf = generated("ramsey 3 4 9 1");
    Effort effort = new Effort(1L << 40, 1L << 40, 0, 64);
    List<String> lines;
    try (ProofTree tree = new ProofTree(Request.of(cnf), new Sat4jBackend(), effort)) {
      lines = new String(text((Refuted) first(tree, Phase.WHOLE)), US_ASCII).lines().toList();
    }
    assertNull(failure(cnf, lines));
    int[] symmetric = IntStream.range(0, lines.size()).filter(i -> isSr(lines.get(i))).toArray();
    for (int index : Arrays.copyOf(symmetric, 6)) {
      List<String> damaged = new ArrayList<>(lines);
      damaged.set(index, lines.get(index).replaceFirst("\\S+ \\S+ 0$", "0"));
      assertEquals(index + 1, failure(cnf, damaged), "a witness without its last pair");
      damaged.remove(index);
      assertNotNull(failure(cnf, damaged), "a dropped step");
    }
    List<String> early = new ArrayList<>(lines.subList(0, symmetric[symmetric.length - 1] + 1));
    early.add("0");
    assertEquals(early.size(), failure(cnf, early), "no lemmas of the solver");
    int[][] clauses = Planted.clauses(cnf);
    for (int dropped = 0; dropped < clauses.length; dropped += 7) {
      List<int[]> fewer = new ArrayList<>(List.of(clauses));
      fewer.remove(dropped);
      assertNotNull(failure(Cnf.of(cnf.variables(), fewer.toArray(int[][]::new)), lines));
    }
  }

  /** The line that fails, if one does. */
  private static Integer failure(Cnf cnf, List<String> lines) throws IOException {
    Finding finding = Judges.check(cnf, String.join("\n", lines).getBytes(US_ASCII));
    return finding.refutes() ? null : (Integer) (int) finding.lastLine();
  }
}
