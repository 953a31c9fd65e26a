package org.isocube.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isocube.testing.Outside;

/**
 * A folder in which shell commands find the real launcher and {@code testdata}. Tests run before
 * the jar is made, so its place is taken by one that points to their class path.
 */
public final class Sandbox {
  private static final int PATIENCE_SECONDS = 120;

  private final Path folder;

  public Sandbox(Path folder) throws IOException {
    this.folder = folder;
    Outside.tool("bash");
    Files.createDirectories(folder.resolve("bin"));
    Files.copy(
        Outside.root().resolve("bin/isocube"),
        folder.resolve("bin/isocube"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Path data = Files.createDirectory(folder.resolve("testdata"));
    try (Stream<Path> files = Files.list(Outside.root().resolve("testdata"))) {
      for (Path file : files.toList()) {
        Files.copy(file, data.resolve(file.getFileName()));
      }
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPathAsUris());
    Path jar =
        Files.createDirectories(folder.resolve("symmetry-core/target")).resolve("isocube.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  private static String classPathAsUris() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toUri().toString())
        .collect(Collectors.joining(" "));
  }

  public Path folder() {
    return folder;
  }

  /** Runs a line of bash, in which a pipeline fails if any part does. */
  public Run shell(String command) throws IOException, InterruptedException {
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    ProcessBuilder builder = new ProcessBuilder("bash", "-o", "pipefail", "-c", command);
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    Path java = Path.of(System.getProperty("java.home"));
    environment.put("JAVA_HOME", java.toString());
    environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    environment.remove("JAVA_TOOL_OPTIONS");
    String programs = folder.resolve("bin") + File.pathSeparator + java.resolve("bin");
    environment.merge("PATH", programs, (old, ours) -> ours + File.pathSeparator + old);
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("hangs: " + command);
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
