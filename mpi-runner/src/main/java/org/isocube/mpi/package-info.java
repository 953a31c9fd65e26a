/**
 * Runs the isocube command on the ranks of an Open MPI job. {@link org.isocube.mpi.OpenMpi} alone
 * knows the bindings; all else sees a {@link org.isocube.mpi.Transport}. Internal.
 */
package org.isocube.mpi;
