package org.isocube.cli.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;

class ReportingTest {
  private static final long SECOND = 1_000_000_000L;

  @Test
  void barTakesItsRatesFromThisRunAlone() {
    ProgressBar bar = new ProgressBar(0);
    bar.phase("planning");
    assertEquals("planning, 3 s", bar.text(3 * SECOND));
    bar.update(1_000_000, 0.25, 4 * SECOND);
    bar.update(1_025_000, 0.5, 14 * SECOND);
    assertEquals(
        "[########--------] 50% 1,025,000 classes, 2.5k/s, 20 s left", bar.text(14 * SECOND));
    bar.update(1_025_000, Double.NaN, 14 * SECOND);
    assertTrue(bar.text(14 * SECOND).endsWith("14 s so far"));
    bar.update(999_999_999_999L, 0.25 + 1e-15, 5000 * SECOND);
    assertTrue(bar.text(5000 * SECOND).length() < 80);
  }

  @Test
  void progressIsForTerminalsOnly() {
    for (int bits = 0; bits < 4; bits++) {
      boolean terminal = (bits & 1) != 0;
      boolean quiet = (bits & 2) != 0;
      OutputStream none = OutputStream.nullOutputStream();
      Streams streams =
          new Streams(InputStream.nullInputStream(), none, new PrintStream(none), terminal);
      try (Reporter reporter = new Reporter(streams, false, quiet)) {
        assertEquals(terminal && !quiet, reporter.showsProgress());
      }
    }
  }

  @Test
  void failuresShowTheirCause() {
    assertEquals(
        "f: gone", Failures.describe(new UncheckedIOException(new IOException("f: gone"))));
    assertTrue(
        Failures.describe(new IllegalStateException(new OutOfMemoryError())).contains("-Xmx"));
    assertFalse(Failures.describe(new IllegalStateException("two\nlines")).contains("\n"));
  }
}
