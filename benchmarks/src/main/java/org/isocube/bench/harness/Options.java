package org.isocube.bench.harness;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The flags of {@code bin/reproduce} that sections read. */
public final class Options {
  /** The checkout, as {@code bin/reproduce} names it. */
  public static final Path ROOT =
      Path.of(System.getProperty("isocube.root", ".")).toAbsolutePath().normalize();

  private static final String ON_THIS_HOST =
      "mpirun -q --allow-run-as-root --oversubscribe --mca btl self,vader --mca pml ob1"
          + " --mca oob_tcp_if_include lo";

  @ArgGroup private Size size = new Size();

  @Option(names = "--cap", paramLabel = "SECONDS", description = "give up each run after this long")
  public @Nullable Double cap;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "only the rows whose problem or file has a match")
  public Pattern only = Pattern.compile("");

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "the public files; default: shared/data beside the checkout")
  public Path data = ROOT.resolveSibling("shared").resolve("data");

  @Option(names = "--solver", paramLabel = "CMD", description = "default: cadical")
  public String solver = "cadical";

  @Option(
      names = "--preprocessor",
      paramLabel = "NAME=CMD",
      description = "add or replace a peer; CMD FILE must print a CNF")
  public Map<String, String> preprocessors = new LinkedHashMap<>();

  @Option(
      names = "--mpirun",
      paramLabel = "CMD",
      description = "what starts ranks, given -np N; default: mpirun on this host")
  public String mpirun = ON_THIS_HOST;

  @Option(names = "--ranks", paramLabel = "N", description = "the most ranks; default: the cores")
  public int ranks = Runtime.getRuntime().availableProcessors();

  private static final class Size {
    @Option(names = "--smoke", description = "tiny inputs, to check counts only")
    boolean smoke;

    @Option(names = "--quick", description = "small inputs and short caps")
    boolean quick;

    @Option(names = "--long", description = "all the paper's instances; takes hours")
    boolean all;
  }

  public Profile profile() {
    if (size.smoke) {
      return Profile.SMOKE;
    }
    return size.quick ? Profile.QUICK : size.all ? Profile.LONG : Profile.FULL;
  }
}
