package org.isocube.proof;

import java.io.IOException;
import java.io.OutputStream;
import org.isocube.solve.backend.Model;

/** A node of a {@link ProofTree}. */
public sealed interface ProofNode {
  /** A step that the formula goes through as a whole. */
  enum Phase implements ProofNode {
    /** The solver's first, brief look, and then the analysis. */
    START,
    /** A short attempt with fixed literals and sorting clauses. */
    TRY_FIXED,
    /** The same with sorting clauses alone. */
    TRY_UNFIXED,
    /** A longer attempt on the input, since breaking symmetry can make a model harder to find. */
    TRY_PLAIN,
    /** A long attempt with fixed literals and sorting clauses. */
    TRY_LONG,
    /** The same without a limit, where cubes would not help. */
    WHOLE,
    /** The choice of the cubes. */
    SPLIT
  }

  /** The cube of this number. */
  record Branch(int index) implements ProofNode {}

  /** The result for a satisfiable formula, checked against the input. */
  record Satisfied(Model model, String method) implements ProofNode {}

  /** The result for an unsatisfiable one. Its proof can be written until the tree is closed. */
  record Refuted(Text proof, String method) implements ProofNode {}

  /** A complete proof. */
  @FunctionalInterface
  interface Text {
    void writeTo(OutputStream out) throws IOException;
  }
}
