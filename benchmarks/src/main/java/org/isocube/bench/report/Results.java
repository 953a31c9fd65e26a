package org.isocube.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * One section's findings. Each part is printed and written as soon as it is there, so a run that is
 * stopped keeps what it has.
 */
public final class Results {
  private final String section;
  private final Path folder;
  private final StringBuilder markdown = new StringBuilder();
  private final List<String> plots = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  public Results(String section, Path folder) {
    this.section = section;
    this.folder = folder;
  }

  public void paragraph(String text) throws IOException {
    String block = text.strip() + "\n\n";
    System.out.print(block);
    Files.writeString(folder.resolve(section + ".md"), markdown.append(block));
  }

  public void table(String name, Table table) throws IOException {
    data(name, table);
    paragraph(table.markdown());
  }

  /** A table that is too long for the page goes to its CSV file only. */
  public void data(String name, Table table) throws IOException {
    Files.writeString(folder.resolve(name + ".csv"), table.csv());
  }

  public void plot(String name, Plot plot) throws IOException {
    String file = name + ".svg";
    if (!Plot.hasFonts()) {
      missing("fonts for Java, to draw `" + file + "`");
      return;
    }
    Files.writeString(folder.resolve(file), plot.svg());
    plots.add(file);
    paragraph("![" + plot.title() + "](" + file + ")");
  }

  /** A wrong result fails the run, but only after its table has been shown. */
  public void expect(String what, Object expected, Object found) {
    if (!expected.toString().equals(found.toString())) {
      fail(what + ": expected " + expected + ", found " + found);
    }
  }

  public void fail(String cause) {
    failures.add(section + ": " + cause);
  }

  public List<String> failures() {
    return List.copyOf(failures);
  }

  /** Says what could not be measured. CI has everything, so there that is a failure. */
  public void missing(String what) throws IOException {
    paragraph("Missing: " + what + ".");
    if ("true".equals(System.getenv("CI"))) {
      fail("missing: " + what);
    }
  }

  /** The cell that says how a target fared. A missed one does not fail the run. */
  public static String verdict(boolean met) {
    return met ? "met" : "**missed**";
  }

  /** Puts the findings on the page, and the plots beside it. */
  public void copyTo(Page page) throws IOException {
    page.replace(section, markdown.toString());
    for (String plot : plots) {
      Files.copy(
          folder.resolve(plot),
          page.file().resolveSibling(plot),
          StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
