/**
 * The group toolkit: permutations, orbits, Schreier trees, random elements and stabiliser chains,
 * and the step budgets and scratch arrays that they share with the labeler.
 *
 * <p>A dense permutation is an {@code int[]} whose entry p is the image of the point p. The
 * algorithms are those of Sims, as Seress describes them in <i>Permutation Group Algorithms</i>.
 */
package org.isocube.canon.group;
