package org.isocube;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.isocube.input.Selection;
import org.isocube.job.MainJob;
import org.isocube.job.SymmetryReport;

/**
 * Finds one assignment of a prefix of variables from each isomorphism class.
 *
 * <pre>{@code
 * long graphs = Reduction.of(Input.generate("graphs 7")).count();
 * Reduction.of(Input.of(Path.of("php.cnf"))).length(12).write(Format.ICNF, Path.of("php.icnf"));
 * }</pre>
 */
public final class Reduction extends Task<Reduction> {
  private Reduction(Input input) {
    super(input);
  }

  /** With the input's prefix, or without one a prefix that is chosen from the group. */
  public static Reduction of(Input input) {
    return new Reduction(input);
  }

  /** Replaces the prefix by these vertices of the input's graph or else variables of its CNF. */
  public Reduction prefix(int... numbers) {
    return with(() -> settings.prefix = Selection.of(numbers));
  }

  /** The same from numbers and ranges, as in {@code "4 7 10-33"}, or from {@code "all"}. */
  public Reduction prefix(String list) {
    return with(() -> settings.prefix = Selection.parse(list));
  }

  /** Replaces the prefix by all variables. */
  public Reduction allVariables() {
    return prefix("all");
  }

  /** Extends or cuts the prefix, or chooses one, to so many variables. */
  public Reduction length(int variables) {
    return withLength(variables);
  }

  /**
   * Whether {@link #length} tries several prefixes and takes the one with the fewest classes. Which
   * one that is may change between releases.
   */
  public Reduction fewestClasses(boolean on) {
    return with(() -> settings.fewestClasses = on);
  }

  /** Ends an assignment as soon as its stabiliser has at most this order; 0 for never. */
  public Reduction threshold(long order) {
    return withThreshold(order);
  }

  /** The order of the automorphism group of the problem's graph. Does not search. */
  public BigInteger groupOrder() throws IOException {
    return run(job -> new MainJob(job, false, false), job -> job.setup().symmetry().order());
  }

  /** The names of the variables that a run would assign, in order. Does not search. */
  public List<String> prefixNames() throws IOException {
    return run(job -> new MainJob(job, false, false), job -> job.setup().names());
  }

  /** Writes the group and its orbits along the prefix, as {@code -s} does. Does not search. */
  public void writeSymmetry(OutputStream out) throws IOException {
    run(
        job -> new MainJob(job, true, false),
        job -> {
          SymmetryReport.write(job.setup(), out);
          return job;
        });
  }

  /** The number of classes. Faster than visiting them. */
  public long count() throws IOException {
    return run(MainJob::new, MainJob::count);
  }

  /** Visits each class once. */
  public void forEach(Consumer<Cube> action) throws IOException {
    forEachWhile(
        cube -> {
          action.accept(cube);
          return true;
        });
  }

  /** Visits classes until the visitor returns false. */
  public void forEachWhile(Predicate<Cube> visitor) throws IOException {
    run(MainJob::new, job -> job.visit(found -> visitor.test(new Cube(job.setup(), found))));
  }

  /** Writes the classes to a stream, which stays open, and returns their number. */
  public long write(Format format, OutputStream out) throws IOException {
    return run(MainJob::new, job -> job.write(format.internal(), out));
  }

  /** Writes the classes to a file and returns their number. A failure leaves the file as it was. */
  public long write(Format format, Path file) throws IOException {
    return writeFile(file, out -> write(format, out));
  }

  // Programs compiled against 0.1.0 link to these by their return type.

  @Override
  public Reduction levels(boolean on) {
    return super.levels(on);
  }

  @Override
  public Reduction valueSymmetry(boolean on) {
    return super.valueSymmetry(on);
  }

  @Override
  public Reduction recover(boolean on) {
    return super.recover(on);
  }

  @Override
  public Reduction prune(boolean on) {
    return super.prune(on);
  }

  @Override
  public Reduction check(boolean on) {
    return super.check(on);
  }

  @Override
  public Reduction threads(int count) {
    return super.threads(count);
  }

  @Override
  public Reduction shard(int index, int count) {
    return super.shard(index, count);
  }

  @Override
  public Reduction checkpoint(Path file, Duration interval) {
    return super.checkpoint(file, interval);
  }

  @Override
  public Reduction onWarning(Consumer<String> listener) {
    return super.onWarning(listener);
  }
}
