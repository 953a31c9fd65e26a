package org.isocube.proof;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.input.Source;
import org.isocube.output.Printer;
import org.isocube.verify.ProofChecker;

/** The checkers that a test's proofs go to: ours, and dsr-trim where it is installed. */
final class Judges {
  private Judges() {}

  /** For programs that no package has, and that CI therefore lacks. */
  static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  static byte[] dimacs(Cnf cnf) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    new Printer(text)
        .text("p cnf " + cnf.variables() + " " + cnf.clauses() + "\n")
        .clauses(cnf)
        .flush();
    return text.toByteArray();
  }

  static ProofChecker.Finding check(Cnf cnf, byte[] proof) throws IOException {
    return ProofChecker.check(
        Source.of("formula", dimacs(cnf)), Source.of("proof", proof), false, line -> {});
  }

  static void assertRefutes(Cnf cnf, byte[] proof, Path folder, String where) throws Exception {
    ProofChecker.Finding finding = check(cnf, proof);
    assertTrue(finding.refutes(), () -> where + ": " + finding);
    if (isInstalled("dsr-trim")) {
      // It miscounts the clauses of a formula that has a tautology.
      Path formula = Files.write(folder.resolve("formula.cnf"), dimacs(withoutTautologies(cnf)));
      Path steps = Files.write(folder.resolve("proof.dsr"), proof);
      Process judge =
          new ProcessBuilder("dsr-trim", formula.toString(), steps.toString())
              .redirectErrorStream(true)
              .start();
      String said = new String(judge.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      judge.waitFor();
      assertTrue(said.contains("s VERIFIED UNSAT"), () -> where + ": " + said);
    }
  }

  private static Cnf withoutTautologies(Cnf cnf) {
    Cnf.Builder kept = new Cnf.Builder();
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      if (ClauseSet.normalise(Cnf.of(0, cnf.clause(clause))).clauses() == 1) {
        kept.clause(cnf.clause(clause));
      }
    }
    return kept.build(cnf.variables());
  }
}
