package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isocube.Input;
import org.isocube.Solver;
import org.isocube.Verification;
import org.isocube.Verifier;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code solve --proof} and {@code verify}, as a user calls them. */
class ProofCommandsTest {
  @TempDir Path folder;
  private Path proof;

  @BeforeEach
  void nameTheProof() {
    proof = folder.resolve("proof.dsr");
  }

  private Path generated(String words) throws IOException {
    Object[] args = ("generate " + words).split(" ");
    return Files.writeString(folder.resolve("formula.cnf"), Run.of(args).out());
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void aRefutationIsVerifiedAndItsHalfIsNot() throws IOException {
    Path formula = generated("php 11 10 1");
    Run solved = Run.of("solve", "--proof", proof, formula);
    assertEquals(20, solved.status(), solved.err());
    assertEquals(new Run(0, "s VERIFIED\n", ""), Run.of("verify", "-q", formula, proof));
    List<String> half = Files.readAllLines(proof).subList(0, 30);
    Run cut = Run.withInput(String.join("\n", half), "verify", formula, "-");
    assertEquals(1, cut.status());
    assertEquals("s NOT VERIFIED\nc fails at line 30\n", cut.out());
    assertTrue(cut.err().startsWith("<stdin>:30: the proof ends without the empty clause"));
    Verification wrong = Verifier.of(Input.generate("php 11 11 1")).verify(proof);
    assertEquals(Verification.Status.INVALID, wrong.status());
    assertTrue(wrong.reason().startsWith(proof + ":" + wrong.line() + ": "), wrong.reason());
  }

  @Test
  void onlyARefutationTouchesTheFile() throws IOException {
    Files.writeString(proof, "kept");
    assertEquals(10, Run.of("solve", "--proof", proof, generated("php 4 4 1")).status());
    Path hard = generated("ramsey 4 4 18 1");
    assertEquals(0, Run.of("solve", "--timeout", 0.05, "--proof", proof, hard).status());
    assertEquals("kept", Files.readString(proof));
    assertEquals(List.of("formula.cnf", "proof.dsr"), files());
  }

  @Test
  void trivialFormulasHaveProofsWithAnySolver() throws IOException {
    for (String text :
        List.of(
            "p cnf 0 1\n0\n",
            "p cnf 1 2\n1 0\n-1 0\n",
            "p cnf 2 4\n1 -1 0\n1 1 0\n-1 2 0\n-2 0\n")) {
      for (boolean embedded : new boolean[] {true, false}) {
        Solver solver = Solver.of(Input.ofText(text)).proof(proof);
        (embedded ? solver : solver.command(Outside.tool("cadical"))).solve();
        assertEquals(
            Verification.Status.VERIFIED, Verifier.of(Input.ofText(text)).verify(proof).status());
        Files.delete(proof);
      }
    }
  }

  @Test
  void aSolverMayWriteTextButMustWriteAProof() throws IOException {
    Path formula = generated("ramsey 3 4 9 1");
    String cadical = Outside.tool("cadical");
    assertEquals(
        20,
        Run.of("solve", "--solver", cadical + " --no-binary", "--proof", proof, formula).status());
    assertEquals(0, Run.of("verify", formula, proof).status());
    Files.delete(proof);
    for (String then : List.of("", "echo UNSAT > \"$2\";", "echo 1 2 0 > \"$2\";")) {
      String text = "[ $# = 2 ] && { " + then + " :; }; exec cadical -q \"$1\"\n";
      Path script = Files.writeString(folder.resolve("solver.sh"), text);
      Run run =
          Run.of("solve", "--solver", Outside.tool("sh") + " " + script, "--proof", proof, formula);
      assertEquals(1, run.status());
      assertTrue(run.err().contains("left no complete DRAT proof"), run.err());
      assertFalse(Files.exists(proof));
    }
  }

  @Test
  void aStatedGroupIsUsedOnlyIfItCanBeProved() throws IOException {
    Path exact = generated("ccp 12 7 6 graph");
    Run solved = Run.of("solve", "-g", "--proof", proof, exact);
    assertTrue(solved.status() == 20 && solved.err().contains("literals fixed"), solved.err());
    assertEquals(0, Run.of("verify", exact, proof).status());
    Run trusted = Run.of("solve", "-g", "--proof", proof, generated("tensor 2 4 3 1 graph"));
    assertEquals(1, trusted.status());
    assertTrue(trusted.err().contains("does not map clauses to clauses"), trusted.err());
  }

  /** The exchange of v0 and v1 is right, but maps clauses to clauses only along with 3 and 4. */
  @Test
  void namesThatOmitVariablesGiveNoWitness() throws IOException {
    String names = "c p name 1 on(v0)\nc p name 2 on(v1)\n";
    String clauses = "1 2 0\n-1 -2 0\n-1 3 0\n1 -3 0\n-2 4 0\n2 -4 0\n";
    Path formula = Files.writeString(folder.resolve("named.cnf"), "p cnf 4 6\n" + names + clauses);
    Run broken = Run.of("break", "--proof", proof, formula);
    assertTrue(broken.status() == 0 && broken.err().contains("left out"), broken.err());
    assertTrue(Files.size(proof) > 0);
    assertEquals(
        Verification.Status.INCOMPLETE, Verifier.of(Input.of(formula)).verify(proof).status());
  }

  @Test
  void whatCannotGiveOneProofIsRefused() throws IOException {
    Path formula = generated("php 3 2 1");
    for (Run run :
        List.of(
            Run.of("solve", "--proof", proof, "--shard", "0/2", formula),
            Run.of("solve", "--proof", proof, "--checkpoint", folder.resolve("state"), formula),
            Run.of("solve", "--proof", formula, formula),
            Run.of("solve", "--proof", proof, "-o", proof, formula),
            Run.of("break", "--proof", formula, formula))) {
      assertEquals(2, run.status());
      assertTrue(run.err().contains("--proof needs"), run.err());
    }
    Solver sharded = Solver.of(Input.of(formula)).proof(proof).shard(0, 2);
    assertThrows(IllegalArgumentException.class, sharded::solve);
    assertEquals(List.of("formula.cnf"), files());
  }
}
