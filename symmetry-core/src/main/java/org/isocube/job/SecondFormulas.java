package org.isocube.job;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.canon.text.TextException;
import org.isocube.clause.Cnf;
import org.isocube.model.JointGraph;
import org.isocube.model.Problem;
import org.isocube.output.Printer;
import org.isocube.run.Digest;

/**
 * The formulas that must have no solution with a class's values.
 *
 * @param jobs one that has read each
 */
public record SecondFormulas(List<Job> jobs, List<Cnf> formulas) {
  static SecondFormulas read(Job main) throws IOException {
    List<Job> jobs = new ArrayList<>();
    List<Cnf> formulas = new ArrayList<>();
    for (Settings.Reader reader : main.settings().without) {
      Settings settings = new Settings();
      settings.log.warnings = main.settings().log.warnings;
      Job job = reader.read(settings);
      jobs.add(job);
      formulas.add(job.formula("--without"));
    }
    return new SecondFormulas(jobs, formulas);
  }

  boolean isEmpty() {
    return jobs.isEmpty();
  }

  /** For a checkpoint's purpose; empty if there are none. */
  String digest() throws IOException {
    StringBuilder digests = new StringBuilder();
    for (Cnf formula : formulas) {
      MessageDigest digest = Digest.start();
      try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
        new Printer(out).clauses(formula).flush();
      }
      digests.append(" without ").append(Digest.finish(digest));
    }
    return digests.toString();
  }

  /** The numbers up to the largest that some clause of them has. */
  int[] mentioned(int largest) {
    List<boolean[]> occurring = formulas.stream().map(Cnf::occurring).toList();
    return IntStream.rangeClosed(1, largest)
        .filter(v -> occurring.stream().anyMatch(occurs -> v < occurs.length && occurs[v]))
        .toArray();
  }

  /** With no list all variables are shown, also where both formulas number auxiliaries alike. */
  void warnIfUnsure(Job main, int variables) {
    if (mentioned(variables).length < variables
        || formulas.stream().allMatch(formula -> formula.variables() <= variables)) {
      main.settings()
          .log
          .warning(
              ("isocube: warning: no variables are named or listed to be shown, so all %s are shared"
                      + " with --without; if some are auxiliary, list the others with --show")
                  .formatted(variables));
    }
  }

  /** Holds a stated group against each, as it is held against the first formula. */
  void check(Job main, Problem stated, int[] shown) throws IOException {
    for (int i = 0; i < jobs.size(); i++) {
      Problem problem = JointGraph.restricted(stated, shown, formulas.get(i));
      try {
        new GroupSource(main, problem, true, null).checked();
      } catch (TextException e) {
        String whose = "the symmetry of " + jobs.get(i).file().source();
        throw new IOException(
            String.valueOf(e.getMessage()).replace("the formula's symmetry", whose), e);
      }
    }
  }
}
