package org.isocube;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the direction of imports, by reading the main sources of every module. */
class ArchitectureTest {
  /** From low to high. */
  private static final List<String> MODULES =
      List.of("canon-engine", "symmetry-core", "mpi-runner", "benchmarks");

  private static final Set<String> API = Set.of("org.isocube", "org.isocube.canon");
  private static final String CLI = "org.isocube.cli";

  private static final Pattern COMMENT_OR_TEXT =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|//[^\n]*|/\\*.*?\\*/");
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage ([\\w.]+);");
  private static final Pattern QUALIFIED_TYPE =
      Pattern.compile("(?<![\\w.])((?:org|picocli|mpi)(?:\\.[a-z]\\w*)*)\\.[A-Z]");
  private static final Pattern OPEN_EXPORT = Pattern.compile("\\bexports\\s+([\\w.]+)\\s*;");

  private static final List<Source> SOURCES = new ArrayList<>();
  private static final Map<String, String> DESCRIPTORS = new TreeMap<>();

  /** A file, and the packages whose types it names. */
  private record Source(String module, String home, String name, Set<String> uses) {}

  @BeforeAll
  static void read() throws IOException {
    for (String module : MODULES) {
      Path folder = Outside.root().resolve(module).resolve("src/main");
      if (!Files.isDirectory(folder)) {
        continue;
      }
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(f -> f.toString().endsWith(".java")).toList()) {
          String code = COMMENT_OR_TEXT.matcher(Files.readString(file)).replaceAll(" ");
          String name = file.getFileName().toString();
          if (name.equals("module-info.java")) {
            DESCRIPTORS.put(module, code);
          } else {
            String home = matches(PACKAGE, code).iterator().next();
            SOURCES.add(new Source(module, home, name, matches(QUALIFIED_TYPE, code)));
          }
        }
      }
    }
    assertTrue(SOURCES.stream().anyMatch(source -> source.uses.contains("picocli")));
  }

  @Test
  void modulesImportDownwardsAndShareNoPackage() {
    Map<String, Integer> rank = new TreeMap<>();
    for (Source source : SOURCES) {
      int own = MODULES.indexOf(source.module);
      assertEquals(own, rank.computeIfAbsent(source.home, home -> own), source.home);
    }
    forbid((source, used) -> rank.getOrDefault(used, 0) > MODULES.indexOf(source.module));
  }

  @Test
  void packagesFormNoCycle() {
    forbid((source, used) -> !used.equals(source.home) && reachable(used).contains(source.home));
  }

  @Test
  void theProofCheckerSharesOnlyTheReadingOfBytes() {
    String checker = "org.isocube.verify";
    Set<String> bytes = Set.of("org.isocube.canon.text", "org.isocube.input");
    assertTrue(SOURCES.stream().anyMatch(source -> source.home.equals(checker)));
    forbid(
        (source, used) ->
            source.home.equals(checker) && within(used, "org.isocube") && !bytes.contains(used));
    forbid((source, used) -> used.equals(checker) && !source.home.equals("org.isocube"));
  }

  @Test
  void theCommandLineIsALeaf() {
    forbid((source, used) -> within(used, CLI) && inLibrary(source));
  }

  /** So whatever the command line can do with a formula, a program can. */
  @Test
  void theCommandLineRunsJobsThroughTheApi() {
    Set<String> behind = reachable("org.isocube.job");
    Stream.of("input", "output", "run").forEach(name -> behind.remove("org.isocube." + name));
    behind.removeIf(name -> !within(name, "org.isocube") || within(name, "org.isocube.canon"));
    assertTrue(behind.containsAll(Set.of("org.isocube.job", "org.isocube.solve")));
    forbid((source, used) -> within(source.home, CLI) && behind.contains(used));
  }

  @Test
  void onlyTheCommandLineNeedsPicocli() {
    forbid((source, used) -> within(used, "picocli") && inLibrary(source));
  }

  @Test
  void onlyClassesNamedForItNeedSat4j() {
    forbid(
        (source, used) ->
            within(used, "org.sat4j")
                && !(within(source.home, "org.isocube.solve") && source.name.contains("Sat4j")));
  }

  @Test
  void atMostOneClassNeedsTheMpiBindings() {
    List<Source> users = SOURCES.stream().filter(source -> source.uses.contains("mpi")).toList();
    assertTrue(users.size() <= 1, users::toString);
    forbid((source, used) -> used.equals("mpi") && !source.module.equals("mpi-runner"));
  }

  @Test
  void onlyTheApiIsExportedToAll() {
    Set<String> exported = new TreeSet<>();
    DESCRIPTORS.values().forEach(code -> exported.addAll(matches(OPEN_EXPORT, code)));
    assertTrue(API.containsAll(exported), exported::toString);
  }

  @Test
  void optionalLibrariesAreOptionalModules() {
    Pattern required =
        Pattern.compile("requires\\s+(?:transitive\\s+)?(\\S*(?:picocli|sat4j)\\S*);");
    assertEquals(Set.of(), matches(required, DESCRIPTORS.get("symmetry-core")));
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    Set<String> silent = new TreeSet<>();
    SOURCES.forEach(source -> silent.add(source.home));
    SOURCES.stream()
        .filter(source -> source.name.equals("package-info.java"))
        .forEach(source -> silent.remove(source.home));
    assertEquals(Set.of(), silent);
  }

  @Test
  void noClassNameOccursTwiceOutsideTheApi() {
    Map<String, List<String>> homes = new TreeMap<>();
    for (Source source : SOURCES) {
      homes.computeIfAbsent(source.name, name -> new ArrayList<>()).add(source.home);
    }
    homes.remove("package-info.java");
    homes.values().removeIf(packages -> packages.size() == 1 || API.containsAll(packages));
    assertEquals(Map.of(), homes);
  }

  private static void forbid(BiPredicate<Source, String> wrong) {
    List<String> found = new ArrayList<>();
    for (Source source : SOURCES) {
      source.uses.stream()
          .filter(used -> wrong.test(source, used))
          .forEach(used -> found.add(source.home + "/" + source.name + " uses " + used));
    }
    assertEquals(List.of(), found);
  }

  /** The programs in the higher modules are command lines themselves. */
  private static boolean inLibrary(Source source) {
    return MODULES.indexOf(source.module) <= 1 && !within(source.home, CLI);
  }

  private static boolean within(String name, String parent) {
    return (name + ".").startsWith(parent + ".");
  }

  private static Set<String> reachable(String start) {
    Set<String> reached = new TreeSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      String next = open.pop();
      if (reached.add(next)) {
        SOURCES.stream().filter(s -> s.home.equals(next)).forEach(s -> open.addAll(s.uses));
      }
    }
    return reached;
  }

  private static Set<String> matches(Pattern pattern, String code) {
    return new TreeSet<>(pattern.matcher(code).results().map(match -> match.group(1)).toList());
  }
}
