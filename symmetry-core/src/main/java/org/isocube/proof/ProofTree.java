package org.isocube.proof;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Queue;
import org.isocube.proof.ProofNode.Phase;
import org.isocube.solve.Effort;
import org.isocube.solve.Request;
import org.isocube.solve.backend.Backend;
import org.isocube.solve.backend.Cancellation;
import org.isocube.tree.Expander;
import org.isocube.tree.Tree;

/**
 * The decision of a formula with a proof, as a tree for a first-result run on the threads of one
 * process. It always ends with a result. Its nodes rest on temporary files, and cannot be stored.
 */
public final class ProofTree implements Tree<ProofNode>, AutoCloseable {
  private final ProofWork work;

  /** The request's group, if it has one, must map clauses to clauses. */
  public ProofTree(Request request, Backend backend, Effort effort) {
    work = new ProofWork(request, backend, effort);
  }

  /** Fails unless the solver writes a proof for a tiny formula. */
  public void probe(Cancellation cancellation) throws IOException {
    work.solver.probe(cancellation);
  }

  @Override
  public ProofNode root() {
    return Phase.START;
  }

  @Override
  public boolean isResult(ProofNode node) {
    return node instanceof ProofNode.Satisfied || node instanceof ProofNode.Refuted;
  }

  @Override
  public int level(ProofNode node) {
    return node instanceof Phase ? 0 : isResult(node) ? 2 : 1;
  }

  @Override
  public int depth() {
    return 2;
  }

  /** Expansions count the cubes that they refute as generated. */
  @Override
  public Expander<ProofNode> newExpander() {
    return new ProofExpander(work);
  }

  @Override
  public void write(ProofNode node, DataOutput out) throws IOException {
    throw new IOException("a run with a proof cannot be stored");
  }

  @Override
  public ProofNode read(DataInput in) throws IOException {
    throw new IOException("a run with a proof cannot be resumed");
  }

  @Override
  public String identity() {
    return "solve with a proof";
  }

  /** Lines on what was found so far, for the reader to remove. */
  public Queue<String> notes() {
    return work.notes;
  }

  /** Removes the temporary files. */
  @Override
  public void close() throws IOException {
    work.close();
  }
}
