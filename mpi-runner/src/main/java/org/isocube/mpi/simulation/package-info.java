/**
 * Runs the ranks' real scheduling code on a simulated cluster, in simulated time. Start at {@link
 * org.isocube.mpi.simulation.Simulation}. Internal.
 */
package org.isocube.mpi.simulation;
