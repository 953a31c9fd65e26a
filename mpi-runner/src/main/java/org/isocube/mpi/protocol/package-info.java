/**
 * What ranks say to each other, as state machines with no threads, clock or network of their own,
 * so that MPI and the simulation drive the same code. Internal.
 *
 * <p>The ranks form a star: a {@link org.isocube.mpi.protocol.Hub} on rank 0 and an {@link
 * org.isocube.mpi.protocol.Agent} on every rank that works. Messages between two ranks must keep
 * their order. Every node that moves passes the hub, which therefore knows when none is in flight:
 * that makes the end of a run and a consistent checkpoint easy to find. The modes {@code master}
 * and {@code hierarchical} are those of section 7 in the extended version of Junttila, Karppa,
 * Kaski and Kohonen, "An adaptive prefix-assignment technique for symmetry reduction".
 */
package org.isocube.mpi.protocol;
