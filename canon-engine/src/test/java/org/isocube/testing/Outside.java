package org.isocube.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What tests need beyond the JDK. Without it a test is skipped, except in CI, where it fails. */
public final class Outside {
  private Outside() {}

  /** The top folder of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("isocube.root", ".")).toAbsolutePath().normalize();
  }

  /** A file or folder in {@code shared}, beside the checkout: public data that we do not ship. */
  public static Path shared(String relative) {
    Path path = root().resolveSibling("shared").resolve(relative);
    require(Files.exists(path), path.toString());
    return path;
  }

  /** Returns {@code name}, which is a program on the search path. */
  public static String tool(String name) {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    require(Arrays.stream(folders).anyMatch(f -> Files.isExecutable(Path.of(f, name))), name);
    return name;
  }

  public static void require(boolean present, String what) {
    if (!present && "true".equals(System.getenv("CI"))) {
      fail(what + " is missing");
    }
    assumeTrue(present, what + " is missing");
  }
}
