package org.isocube.job;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.names.Names;
import org.isocube.names.PairNames;
import org.isocube.output.Assignment;
import org.isocube.output.CubeWriter;
import org.isocube.output.OutputFormat;
import org.isocube.run.Shard;
import org.isocube.run.Sink;
import org.jspecify.annotations.Nullable;

/** A job that finds classes, to be counted, written or visited. Good for one run. */
public abstract class ListingJob {
  final Job job;
  final Settings settings;
  final Setup setup;

  ListingJob(Job job, Setup setup) {
    this.job = job;
    this.setup = setup;
    settings = job.settings();
    job.statistics().put("group_order", setup.symmetry().order());
  }

  /**
   * Searches, fills the job's statistics, and returns the number of classes.
   *
   * @param sink null to count only
   * @param orders whether the sink asks for stabiliser orders and orbit sizes
   */
  abstract long run(@Nullable Sink<Assignment> sink, boolean orders) throws IOException;

  public Setup setup() {
    return setup;
  }

  /** Counts the classes, and skips all work that only their output needs. */
  public long count() throws IOException {
    return run(null, false);
  }

  /** Writes the classes. What ends the format is written only after a successful check. */
  public long write(OutputFormat format, OutputStream out) throws IOException {
    try (CubeWriter writer = writer(format, out)) {
      long classes = run(new Writing(writer, settings.shard), format.needsOrders());
      writer.finish();
      return classes;
    }
  }

  private CubeWriter writer(OutputFormat format, OutputStream out) throws IOException {
    if (format.needsCnf()) {
      job.formula("this output format");
    }
    try {
      PairNames names = format.needsNames() ? pairNames() : null;
      return format.writer(setup.problem(), setup.prefix(), names, out);
    } catch (ProblemException e) {
      String name = format.name().toLowerCase(Locale.ROOT);
      throw job.file().error("the format " + name + " " + e.getMessage());
    }
  }

  private PairNames pairNames() throws IOException {
    Problem problem = setup.problem();
    Names names = job.names();
    PairNames pairs = names != null ? PairNames.of(problem, names) : PairNames.ofIndices(problem);
    if (pairs == null || (names == null && problem.cnf() != null)) {
      throw new ProblemException("needs names: give 'c p name' lines, or --object");
    }
    if (mayEndEarly()) {
      throw new ProblemException("writes whole objects, and a threshold leaves some partial");
    }
    return pairs;
  }

  /** Whether a class may have values for only a part of the prefix. */
  boolean mayEndEarly() {
    return false;
  }

  /** Hands the classes, with their orders, to a sink, which may stop the run. */
  public long visit(Sink<Assignment> sink) throws IOException {
    return run(sink, true);
  }

  /** For the summary. */
  String inShard() {
    return settings.shard.isWhole() ? "" : " in shard " + settings.shard;
  }

  /** Hands a result on to the user's sink, and returns whether to go on. */
  interface Handing<N> {
    boolean hand(N result) throws IOException;
  }

  /** Shows each result to a sum, and hands it on. */
  record Delivering<N>(Sink<N> sum, Handing<N> handing, Sink<Assignment> sink) implements Sink<N> {
    @Override
    public void begin() throws IOException {
      sink.begin();
    }

    @Override
    public boolean accept(N result) throws IOException {
      return sum.accept(result) && handing.hand(result);
    }

    @Override
    public void flush() throws IOException {
      sink.flush();
    }
  }

  private record Writing(CubeWriter writer, Shard shard) implements Sink<Assignment> {
    @Override
    public void begin() throws IOException {
      if (!shard.isWhole()) {
        writer.comment("shard " + shard + ": the input is unsatisfiable only if every shard is");
      }
      writer.begin();
    }

    @Override
    public boolean accept(Assignment result) throws IOException {
      writer.write(result);
      return true;
    }

    @Override
    public void flush() throws IOException {
      writer.flush();
    }
  }
}
