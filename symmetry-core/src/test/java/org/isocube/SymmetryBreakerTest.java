package org.isocube;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.isocube.clause.Cnf;
import org.isocube.cli.Run;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.isocube.solve.Planted;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Sat4jBackend;
import org.isocube.structure.Circuits;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SymmetryBreakerTest {
  @TempDir Path folder;

  @Test
  void theResultKeepsTheClausesAndTheAnswer() throws IOException {
    Path out = folder.resolve("out.cnf");
    Path proof = folder.resolve("proof.dsr");
    int added = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      List<Cnf> formulas =
          seed % 2 == 0 ? new Planted(random, 12).critical() : List.of(Circuits.anySize(random));
      for (Cnf cnf : formulas) {
        Input input = Input.ofClauses(cnf.variables(), Planted.clauses(cnf));
        boolean satisfiable = isSatisfiable(cnf);
        for (boolean proved : new boolean[] {false, true}) {
          SymmetryBreaker breaker = SymmetryBreaker.of(input);
          int count = (proved ? breaker.proof(proof) : breaker).write(out);
          Cnf broken = ProblemReader.read(Source.of(out)).cnf();
          assertArrayEquals(
              Planted.clauses(cnf),
              Arrays.copyOf(Planted.clauses(broken), broken.clauses() - count));
          assertEquals(satisfiable, isSatisfiable(broken), seed + " " + proved);
          added += satisfiable ? count : 0;
        }
        Verification result = Verifier.of(input).verify(proof);
        assertTrue(result.status() != Verification.Status.INVALID, result::reason);
      }
    }
    assertTrue(added > 500, "added " + added);
  }

  private static boolean isSatisfiable(Cnf cnf) {
    return !new Sat4jBackend()
        .solve(Query.whole(Query.UNLIMITED, cnf), Cancellation.NEVER)
        .refuted();
  }

  @Test
  void aSolversProofOfTheResultCompletesTheProof() throws Exception {
    Path formula = folder.resolve("in.cnf");
    Path out = folder.resolve("out.cnf");
    Path proof = folder.resolve("proof.dsr");
    Path rest = folder.resolve("rest.drat");
    for (String words : List.of("ramsey 3 5 14 1", "php 9 8 1", "ccp 8 5 4")) {
      Files.writeString(formula, Run.of((Object[]) ("generate " + words).split(" ")).out());
      assertEquals(new Run(0, "", ""), Run.of("break", "-q", "--proof", proof, "-o", out, formula));
      Process solver =
          new ProcessBuilder(
                  Outside.tool("cadical"), "-q", "--no-binary", out.toString(), rest.toString())
              .start();
      assertEquals(20, solver.waitFor());
      Files.write(proof, Files.readAllBytes(rest), StandardOpenOption.APPEND);
      assertEquals("s VERIFIED\n", Run.of("verify", formula, proof).out(), words);
    }
  }

  @Test
  void aGroupThatWouldBeTakenOnTrustIsRefused() throws IOException {
    Path out = Files.writeString(folder.resolve("out.cnf"), "kept");
    SymmetryBreaker trusting =
        SymmetryBreaker.of(
            Input.ofText("p cnf 2 1\nc p name 1 on(v0)\nc p name 2 on(v1)\n1 -2 0\n"));
    String message = assertThrows(IOException.class, () -> trusting.write(out)).getMessage();
    assertTrue(message.contains("does not map clauses to clauses"), message);
    assertEquals("kept", Files.readString(out));
    assertTrue(SymmetryBreaker.of(Input.generate("ccp 6 3 3 graph")).write(out) > 0);
    assertEquals(1, Files.readAllLines(out).stream().filter(line -> line.startsWith("p")).count());
  }
}
