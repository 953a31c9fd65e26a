package org.isocube.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import org.isocube.output.Assignment;
import org.isocube.run.Delivery;
import org.isocube.run.Outcome;
import org.isocube.run.Sink;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.search.PlanTrial;
import org.isocube.search.SearchOptions;
import org.isocube.solve.SolutionTree;
import org.jspecify.annotations.Nullable;

/** One solution, or projected solution, from each isomorphism class. Good for one run. */
public final class ClassifyJob extends ListingJob {
  private final boolean projected;
  private BigInteger solutions = BigInteger.ZERO;

  public ClassifyJob(Job job, ShownGroup group) {
    super(job, group.setup());
    projected = group.projected();
  }

  /** After the run, the sum of the classes' sizes. */
  public BigInteger solutions() {
    return solutions;
  }

  @Override
  long run(@Nullable Sink<Assignment> sink, boolean orders) throws IOException {
    settings.log.phase("planning");
    SearchOptions options = new SearchOptions(settings.levels, 0, true, true, settings.check);
    ClassTree classes = PlanTrial.bestTree(setup.symmetry(), setup.prefix(), options);
    SolutionTree tree = SolutionTree.of(classes, setup.problem());
    if (settings.log.wantsDetail()) {
      setup.describe(settings.log);
      classes.describePlan().forEach(settings.log::detail);
      settings.log.detail("pruning by " + (tree.solvesInnerNodes() ? "Sat4j" : "unit propagation"));
    }
    job.stopwatch().lap("plan");
    Coverage coverage = new Coverage(classes, false, settings.shard.count());
    Sink<Node> sum = new SolutionSum(classes);
    Outcome outcome =
        job.run(
            settings.log.wantsProgress() ? coverage.observed(tree) : tree,
            sink == null ? sum : new Delivering<>(sum, node -> new Leaf(classes, node), sink),
            Delivery.ORDERED,
            (sink == null ? "count" : "list") + " solutions on " + Arrays.toString(setup.prefix()),
            coverage::share);
    if (settings.check) {
      job.statistics()
          .findings
          .add("checked in part: the stabiliser orders are right; no orbit sum applies");
    }
    return conclude(outcome.tally().results());
  }

  private long conclude(long classes) {
    Statistics statistics = job.statistics();
    statistics.put("solutions", solutions);
    statistics.put("projected", projected);
    String noun = projected ? ", projected solutions: " : ", solutions: ";
    statistics.conclude("classes: " + classes + noun + solutions + inShard());
    return classes;
  }

  /** A checkpoint holds the sum instead of the results. */
  private final class SolutionSum implements Sink.Summary<Node> {
    private final ClassTree classes;

    SolutionSum(ClassTree classes) {
      this.classes = classes;
    }

    @Override
    public boolean accept(Node result) {
      solutions = solutions.add(classes.orbitSize(result));
      return true;
    }

    @Override
    public void save(DataOutput out) throws IOException {
      byte[] bytes = solutions.toByteArray();
      out.writeInt(bytes.length);
      out.write(bytes);
    }

    @Override
    public void restore(DataInput in) throws IOException {
      byte[] bytes = new byte[in.readInt()];
      in.readFully(bytes);
      solutions = new BigInteger(bytes);
    }
  }
}
