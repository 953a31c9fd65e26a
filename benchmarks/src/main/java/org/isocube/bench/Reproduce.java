package org.isocube.bench;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.isocube.bench.harness.Bench;
import org.isocube.bench.harness.Hardware;
import org.isocube.bench.harness.Options;
import org.isocube.bench.report.Page;
import org.isocube.bench.report.Results;
import org.isocube.bench.sections.Section;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code bin/reproduce}. */
@Command(
    name = "reproduce",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Measures isocube beside its peers, and writes tables and plots.",
      "  nodes     the paper's node counts",
      "  peers     listing labeler groups jgrapht canon",
      "  solvers   solving formulas proofs paper classify",
      "  speedup   parallel scaling",
      "  sizes     huge reading startup",
      "  jmh       the JMH benchmarks"
    },
    footer = {
      "A wrong result gives exit status 1; a missed target does not. Examples:",
      "  bin/reproduce nodes --quick",
      "  bin/reproduce labeler canon --docs"
    })
public final class Reproduce implements Callable<Integer> {
  /** Flags that change no figure, and so are left out of the command above a table. */
  private static final Set<String> INCIDENTAL = Set.of("--out", "--docs", "--data");

  /** Allows for building the launcher's jar and class archive. */
  private static final double FIRST_RUN_CAP = 600;

  @Parameters(arity = "1..*", paramLabel = "SECTION", description = "a section, a group, or all")
  private List<String> words = List.of();

  @Option(names = "--out", paramLabel = "DIR", description = "default: target/reproduce")
  private Path out = Options.ROOT.resolve("target/reproduce");

  @Option(names = "--docs", description = "also put the results into docs/benchmarks.md")
  private boolean docs;

  @Mixin private Options options = new Options();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "show this")
  boolean help;

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // A run that is stopped must not leave a solver behind.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
    System.exit(run(args));
  }

  static int run(String... args) {
    return new CommandLine(new Reproduce())
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              System.err.println("reproduce: " + describe(failure));
              return 1;
            })
        .execute(args);
  }

  /** The message of a file system's exception is often just the path. */
  private static String describe(Exception failure) {
    return failure instanceof FileSystemException || failure.getMessage() == null
        ? failure.toString()
        : failure.getMessage();
  }

  @Override
  public Integer call() throws IOException {
    Set<Section> sections = new LinkedHashSet<>();
    for (String word : words) {
      require(!Section.named(word).isEmpty(), "there is no section '" + word + "'");
      sections.addAll(Section.named(word));
    }
    require(options.cap == null || options.cap > 0, "--cap must be positive");
    require(options.ranks > 0, "--ranks must be positive");
    out = Files.createDirectories(out).toAbsolutePath();
    List<String> failures = new ArrayList<>();
    for (Section section : sections) {
      long start = System.nanoTime();
      System.out.println("## " + section + "\n");
      failures.addAll(measure(section));
      System.err.println(section + " took " + Math.round((System.nanoTime() - start) / 1e9) + " s");
    }
    failures.forEach(failure -> System.err.println("reproduce: " + failure));
    return failures.isEmpty() ? 0 : 1;
  }

  private void require(boolean condition, String cause) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), cause);
    }
  }

  /** A section that fails leaves the page as it was, and the other sections still run. */
  private List<String> measure(Section section) throws IOException {
    Results report = new Results(section.toString(), out);
    Path scratch = Files.createTempDirectory(out, "scratch");
    try {
      Bench bench = new Bench(options, report, scratch);
      bench.isocube("--version").run(FIRST_RUN_CAP);
      report.paragraph("`" + command(section) + "` on " + Hardware.describe() + ".");
      section.run(bench);
      if (docs && report.failures().isEmpty()) {
        report.copyTo(new Page(Options.ROOT.resolve("docs/benchmarks.md")));
      }
    } catch (IOException | IllegalStateException e) {
      report.fail(describe(e));
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
    return report.failures();
  }

  /** What repeats this section alone. */
  private String command(Section section) {
    StringBuilder command = new StringBuilder("bin/reproduce " + section);
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
      String flag = option.longestName();
      for (String value : INCIDENTAL.contains(flag) ? List.<String>of() : given(option)) {
        command.append(' ').append(flag).append(value);
      }
    }
    return command.toString();
  }

  private static List<String> given(OptionSpec option) {
    return option.arity().max() == 0
        ? List.of("")
        : option.originalStringValues().stream()
            .map(value -> value.contains(" ") ? " '" + value + "'" : " " + value)
            .toList();
  }
}
