package org.isocube.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.isocube.clause.Cnf;
import org.isocube.solve.Effort;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * Symmetry-breaking clauses with their proof, for a solver that someone else runs. The live clauses
 * after the proof are exactly the input's and the added ones, so nothing is recovered.
 */
public final class ProvableBreaking {
  private final Derivation derivation;

  /**
   * Analyses a formula.
   *
   * @param stated a group that maps clauses to clauses; null to find one
   */
  public ProvableBreaking(
      Cnf cnf, @Nullable Symmetry stated, Effort effort, Consumer<String> notes) {
    ProvableAnalysis analysis = ProvableAnalysis.of(cnf, stated, null, effort, notes);
    derivation =
        analysis.refuted()
            ? analysis.fixed().derivation().then(Cnf.of(0, new int[0]))
            : analysis.fixed().sorted(notes);
  }

  /** The clauses that follow the input's. */
  public Cnf added() {
    Cnf.Builder added = new Cnf.Builder();
    derivation.live().stream().skip(1).forEach(added::addAll);
    return added.build(derivation.variables());
  }

  public void writeProof(OutputStream stream) throws IOException {
    DsrWriter out = new DsrWriter(stream);
    derivation.write(out);
    out.flush();
  }
}
