package org.isocube.output;

/** Where temporary files go. */
public final class TemporaryFolder {
  private TemporaryFolder() {}

  /** That of {@code TMPDIR}, which the JVM ignores, or else the JVM's. */
  public static String name() {
    String folder = System.getenv().getOrDefault("TMPDIR", "");
    return folder.isEmpty() ? System.getProperty("java.io.tmpdir") : folder;
  }
}
