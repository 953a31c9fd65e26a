package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class QuietTest {
  @Test
  void everyCommandTakesBothSpellings() {
    for (String command : Commands.names()) {
      Run plain = Run.of(command);
      assertEquals(plain.status(), Run.of(command, "-q").status(), command);
      assertEquals(Run.of(command, "--quiet"), Run.of(command, "-q"), command);
    }
    assertEquals(Run.of("generate", "graphs", 3), Run.of("generate", "-q", "graphs", 3));
  }
}
