package org.isocube.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isocube.cli.Run;
import org.isocube.cli.Sandbox;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of the README and of each page in {@code docs}, a page in one scratch folder.
 *
 * <ul>
 *   <li>{@code sh}: each line must succeed, but for scripts and the lines that {@link #ELSEWHERE}
 *       names.
 *   <li>{@code console}: likewise each line after a prompt, and its standard output must be the
 *       lines below it, where {@code ...} stands for any lines.
 *   <li>{@code java}: a class or statements, which must compile and run.
 *   <li>{@code python}: a file for later commands, named by the comment in its first line.
 * </ul>
 */
@DisabledOnOs(OS.WINDOWS)
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]+)[#)]");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");

  /** Building, installing, clusters and benchmarks, which CI covers by steps of their own. */
  private static final Pattern ELSEWHERE =
      Pattern.compile(
          "^(git|mvn|cd|sudo|apt|apt-get|export|source) |^\\.ci/|^#|^$"
              + "|mpirun|setup-mpi|sbatch|srun|reproduce|benchmarks\\.jar");

  private static final String IMPORTS =
      "import java.math.*; import java.nio.file.*; import java.time.*; import java.util.*;"
          + " import org.isocube.*; import org.isocube.canon.*;\n";

  @TempDir Path folder;

  static Stream<String> pages() throws IOException {
    try (Stream<Path> pages = Files.list(Outside.root().resolve("docs"))) {
      return pages
          .map(page -> "docs/" + page.getFileName())
          .filter(page -> page.endsWith(".md"))
          .sorted()
          .toList()
          .stream();
    }
  }

  static Stream<String> readme() {
    return Stream.of("README.md");
  }

  @ParameterizedTest
  @MethodSource({"readme", "pages"})
  void linksLeadSomewhere(String page) throws IOException {
    Path file = Outside.root().resolve(page);
    for (Matcher link = LINK.matcher(Files.readString(file)); link.find(); ) {
      assertTrue(Files.exists(file.resolveSibling(link.group(1))), page + ": " + link.group(1));
    }
  }

  @ParameterizedTest
  @MethodSource("readme")
  void readmeWorks(String page) throws Exception {
    runExamples(page);
  }

  @ParameterizedTest
  @MethodSource("pages")
  @Tag("slow")
  void pageWorks(String page) throws Exception {
    runExamples(page);
  }

  private void runExamples(String page) throws Exception {
    Sandbox sandbox = new Sandbox(folder);
    Matcher block = BLOCK.matcher(Files.readString(Outside.root().resolve(page)));
    while (block.find()) {
      String text = block.group(2);
      if (block.group(1).equals("java")) {
        runJava(sandbox, text);
      } else if (block.group(1).equals("python")) {
        Files.writeString(folder.resolve(text.substring("# ".length(), text.indexOf('\n'))), text);
      } else if (block.group(1).equals("console")) {
        runSession(sandbox, text.replace("\\\n", ""));
      } else if (block.group(1).matches("sh|bash") && !text.startsWith("#!")) {
        for (String command : text.replace("\\\n", "").lines().toList()) {
          if (!ELSEWHERE.matcher(command).find()) {
            succeed(sandbox, command);
          }
        }
      }
    }
  }

  private static void runSession(Sandbox sandbox, String text) throws Exception {
    for (String step : text.substring("$ ".length()).split("\n\\$ ")) {
      String command = step.lines().findFirst().orElseThrow();
      String expected =
          step.lines()
              .skip(1)
              .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
              .collect(Collectors.joining());
      if (!ELSEWHERE.matcher(command).find()) {
        String out = succeed(sandbox, command).out();
        assertTrue(out.matches(expected), step + "\nprints\n" + out);
      }
    }
  }

  private static Run succeed(Sandbox sandbox, String command) throws Exception {
    for (String tool :
        List.of("cadical", "nauty-geng", "nauty-labelg", "nauty-shortg", "python3")) {
      if (command.contains(tool)) {
        Outside.tool(tool);
      }
    }
    Run run = sandbox.shell(command);
    // Solvers exit with 10 or 20, and a writer that head cuts off fails without a word.
    boolean cutOff = command.contains("| head") && !run.out().isEmpty();
    assertTrue(cutOff || List.of(0, 10, 20).contains(run.status()), command + "\n" + run);
    return run;
  }

  private static void runJava(Sandbox sandbox, String text) throws Exception {
    Matcher declared = CLASS.matcher(text);
    boolean whole = declared.find();
    String name = whole ? declared.group(1) : "Statements";
    String source =
        whole
            ? text
            : IMPORTS
                + text.lines()
                    .filter(line -> line.startsWith("import "))
                    .collect(Collectors.joining())
                + "class Statements { public static void main(String[] args) throws Exception {\n"
                + text.replaceAll("(?m)^import .*", "")
                + "}}";
    Path file = Files.writeString(sandbox.folder().resolve(name + ".java"), source);
    StringWriter errors = new StringWriter();
    PrintWriter log = new PrintWriter(errors, true);
    int status =
        ToolProvider.findFirst("javac").orElseThrow().run(log, log, "-proc:none", file.toString());
    assertEquals(0, status, errors::toString);
    succeed(sandbox, "java -cp .:symmetry-core/target/isocube.jar " + name);
  }
}
