package org.isocube.run;

/** How nodes are spread over the ranks of an MPI job. */
public enum Mode {
  /** Rank 0 holds the whole stack; the others pop and push every node. */
  MASTER,
  /** One worker has the levels below a threshold and the others the rest, on local stacks. */
  HIERARCHICAL,
  /** Every rank works from its own stack, and gives shallow nodes away when another is idle. */
  DYNAMIC
}
