package org.isocube.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A Markdown file in which each section's figures stand between two marks. */
public record Page(Path file) {
  /** Replaces what stands between a section's marks, and keeps every other byte. */
  public void replace(String section, String markdown) throws IOException {
    String text = Files.readString(file);
    String begin = "<!-- begin " + section + " -->\n";
    String end = "<!-- end " + section + " -->";
    int from = text.indexOf(begin);
    int to = text.indexOf(end, from);
    if (from < 0 || to < 0) {
      throw new IOException(file + ": the marks " + begin.strip() + " and " + end + " are missing");
    }
    Path draft = file.resolveSibling("." + file.getFileName() + ".draft");
    Files.writeString(draft, text.substring(0, from) + begin + markdown + text.substring(to));
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
