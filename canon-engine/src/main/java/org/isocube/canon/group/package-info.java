/**
 * Permutation groups given by generators: orbits, transversals and stabiliser chains.
 *
 * <p>A dense permutation is an {@code int[]} whose entry p is the image of the point p. The
 * algorithms are those of Sims, as Seress describes them in <i>Permutation Group Algorithms</i>.
 */
package org.isocube.canon.group;
