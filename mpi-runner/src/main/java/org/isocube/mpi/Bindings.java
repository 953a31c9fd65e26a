package org.isocube.mpi;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the two halves of Open MPI's Java bindings: mpi.jar and its native library. */
final class Bindings extends URLClassLoader {
  private static final String VARIABLE = "ISOCUBE_MPI_JAR";
  private static final String JAR = "mpi.jar";

  private Bindings(Path jar) throws IOException {
    super(new URL[] {jar.toUri().toURL()});
  }

  /** A loader for the package {@code mpi}. */
  static ClassLoader find() throws IOException {
    String named = System.getenv().getOrDefault(VARIABLE, "");
    if (!named.isEmpty()) {
      if (!Files.isRegularFile(Path.of(named))) {
        throw new IOException("isocube: " + VARIABLE + " names " + named + ", which is not a file");
      }
      return new Bindings(Path.of(named));
    }
    ClassLoader own = Bindings.class.getClassLoader();
    if (own.getResource("mpi/MPI.class") != null) {
      return own;
    }
    Path jar = locate(JAR, ownFolders());
    if (jar == null) {
      throw new IOException(
          "isocube: mpi.jar, Open MPI's Java bindings, is missing: run bin/setup-mpi once, or set "
              + VARIABLE);
    }
    return new Bindings(jar);
  }

  /** Only a distribution's own JVM knows the folders in which that puts its libraries. */
  @Override
  protected @Nullable String findLibrary(String name) {
    String[] folders = System.getProperty("java.library.path", "").split(File.pathSeparator, -1);
    Path library =
        locate(System.mapLibraryName(name), Arrays.stream(folders).map(Path::of).toList());
    return library == null ? null : library.toAbsolutePath().toString();
  }

  /** Beside our own jar, as in an archive; then where bin/setup-mpi puts it in a checkout. */
  private static List<Path> ownFolders() throws IOException {
    try {
      Path jar =
          Path.of(Bindings.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return List.of(jar.resolveSibling("."), jar.resolveSibling("../../lib"));
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** The file in the first of these folders that has it, or else among Open MPI's libraries. */
  private static @Nullable Path locate(String file, List<Path> folders) {
    for (Path folder : folders) {
      if (Files.isRegularFile(folder.resolve(file))) {
        return folder.resolve(file);
      }
    }
    ProcessBuilder ask = new ProcessBuilder("ompi_info", "--parsable", "--path", "libdir");
    try (InputStream in =
        ask.redirectError(ProcessBuilder.Redirect.DISCARD).start().getInputStream()) {
      String answer = new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
      Path found = Path.of(answer.replaceFirst("^path:libdir:", ""), file);
      return found.isAbsolute() && Files.isRegularFile(found) ? found : null;
    } catch (IOException e) {
      return null;
    }
  }
}
