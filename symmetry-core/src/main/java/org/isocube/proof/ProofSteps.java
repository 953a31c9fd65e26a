package org.isocube.proof;

import java.io.IOException;

/** Lines of a proof, which are spelled out only when they are wanted. */
@FunctionalInterface
interface ProofSteps {
  void write(DsrWriter out) throws IOException;
}
