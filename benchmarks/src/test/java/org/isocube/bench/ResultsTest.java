package org.isocube.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isocube.bench.harness.Timing;
import org.isocube.bench.report.Page;
import org.isocube.bench.report.Results;
import org.isocube.bench.report.Table;
import org.isocube.bench.sections.Section;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  @TempDir Path folder;

  @Test
  void aTableIsTheSameInBothFormats() throws IOException {
    Table table = new Table("Caption:", "name", List.of("n", "s"), "verdict");
    table.row("`a, b`", List.of(1234567L, 0.012345), Results.verdict(false));
    table.row("c|d", 1, 1234.56);
    assertEquals(
        """
        Caption:

        | name | n | s | verdict |
        |---|---:|---:|---:|
        | `a, b` | 1,234,567 | 0.0123 | **missed** |
        | c\\|d | 1 | 1235 |  |
        """,
        table.markdown());
    assertEquals("name,n,s,verdict\n\"a, b\",1234567,0.0123,missed\nc|d,1,1235,\n", table.csv());
  }

  @Test
  void onlyARunThatEndedMeetsATarget() {
    assertEquals("met", Timing.of(1, 10).verdict(2));
    assertEquals("**missed**", Timing.of(3, 10).verdict(2));
    assertEquals("**missed**", Timing.of(2, 2).verdict(2));
    assertEquals("undecided", Timing.of(1, 1).verdict(2));
    assertEquals("undecided", Timing.MISSING.verdict(2));
    Timing capped = Timing.of(9, 5);
    assertEquals(">5", capped.toString());
    assertEquals(capped, Timing.of(1, 5).worst(capped));
    assertEquals(capped, capped.worst(Timing.of(1, 5)));
    assertEquals(capped, capped.best(Timing.MISSING));
  }

  @Test
  void aPageChangesOnlyBetweenTheMarks() throws IOException {
    String text = "a\n<!-- begin x -->\n%s<!-- end x -->\n<!-- begin y -->\nb\n<!-- end y -->\n";
    Page page = new Page(Files.writeString(folder.resolve("page.md"), text.formatted("old\n")));
    page.replace("x", "$1 new\n");
    assertThrows(IOException.class, () -> page.replace("z", "lost\n"));
    assertEquals(text.formatted("$1 new\n"), Files.readString(page.file()));
  }

  @Test
  void theManualHasAPlaceForEverySection() throws IOException {
    Path manual = Outside.root().resolve("docs/benchmarks.md");
    Page page = new Page(Files.copy(manual, folder.resolve("page.md")));
    for (Section section : Section.named("all")) {
      page.replace(section.toString(), "figures of " + section + "\n");
    }
    String text = Files.readString(page.file());
    for (Section section : Section.values()) {
      assertTrue(text.contains("figures of " + section), section::toString);
    }
  }
}
