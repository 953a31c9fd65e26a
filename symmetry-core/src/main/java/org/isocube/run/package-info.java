/**
 * Schedules the nodes of a {@link org.isocube.tree.Tree}: threads, shards and checkpoints. Knows no
 * group theory. Internal.
 *
 * <p>At any moment the work that is left is a list of nodes in depth-first order, the frontier. A
 * shard is a part of an early frontier, a checkpoint stores the current one, and threads cut it
 * into segments.
 */
package org.isocube.run;
