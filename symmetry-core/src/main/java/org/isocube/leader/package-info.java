/**
 * Lexicographic leaders under any group: whether an assignment, whole or partial, has a larger
 * image, and the clause that says so. It generalises the minimality check of SAT Modulo Symmetries
 * (Kirchweger and Szeider, 2021) from graphs to all groups that a graph gives. Literals are the
 * pairs of a graph with two values. The argument is in docs/method.md. Internal.
 */
package org.isocube.leader;
