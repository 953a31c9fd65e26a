package org.isocube.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isocube.Input;
import org.isocube.Verification;
import org.isocube.Verifier;
import org.isocube.testing.Mutants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Damage to the files that the commands themselves write ends in a result or in one line. */
@Timeout(120)
class DamagedFilesTest {
  private static final String PIGEONS = Run.of("generate", "php", 4, 3, 1, "--bare").out();

  @TempDir Path folder;

  private static Verification verify(byte[] formula, byte[] proof) throws IOException {
    return Verifier.of(Input.of("f", new ByteArrayInputStream(formula)))
        .verify("p", new ByteArrayInputStream(proof));
  }

  @Test
  void proofsAndTheirFormulas() throws IOException {
    Path file = folder.resolve("proof");
    assertEquals(20, Run.withInput(PIGEONS, "solve", "--proof", file).status());
    String proof = Files.readString(file);
    String alphabet = " \n\r-0123dc%\0";
    // The last pigeon needs no hole, so whatever a proof says, it must not be verified.
    byte[] satisfiable = PIGEONS.replace("\n10 11 12 0", "\n10 -10 0").getBytes(UTF_8);
    assertEquals(10, Run.withInput(satisfiable, "solve").status());
    for (byte[] mutant : Mutants.of(List.of(proof), alphabet, 1500)) {
      Verification wrong = verify(satisfiable, mutant);
      assertNotEquals(Verification.Status.VERIFIED, wrong.status());
      assertTrue(wrong.reason().matches("p:\\d+: [ -~]+"), wrong::reason);
      String reason = verify(PIGEONS.getBytes(UTF_8), mutant).reason();
      assertTrue(reason.matches("[ -~]+"), reason);
    }
    for (byte[] mutant : Mutants.of(List.of(PIGEONS), alphabet, 500)) {
      try {
        verify(mutant, proof.getBytes(UTF_8));
      } catch (IOException e) {
        assertTrue(e.getMessage().matches("f:\\d+: [ -~]+"), e.getMessage());
      }
    }
  }

  @Test
  void checkpoints() throws IOException {
    String input = Run.of("generate", "graphs", 4).out();
    Path file = folder.resolve("state");
    Object[] command = {"-qng", "--threads", 1, "--checkpoint", file};
    Run whole = Run.withInput(input, command);
    String state = Files.readString(file, ISO_8859_1);
    // What copying in text mode, or saving from an editor, does to it.
    List<byte[]> copies = new ArrayList<>();
    copies.add(state.replace("\n", "\r\n").getBytes(ISO_8859_1));
    copies.add(("\ufeff" + state).getBytes(UTF_8));
    copies.add(state.getBytes(UTF_8));
    copies.add(state.getBytes(UTF_16));
    copies.add((state + "\n").getBytes(ISO_8859_1));
    Mutants.of(List.of(state), "\0\1JRS\u00ff", 60).forEach(copies::add);
    for (byte[] copy : copies) {
      Files.write(file, copy);
      Run run = Run.withInput(input, command);
      if (!run.equals(whole)) {
        assertEquals(new Run(1, "", run.err()), run);
        assertTrue(run.err().startsWith(file + ":") && run.err().lines().count() == 1, run.err());
        assertArrayEquals(copy, Files.readAllBytes(file));
      }
    }
  }
}
