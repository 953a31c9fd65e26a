/**
 * Jobs on files of graphs: groups, canonical forms, isomorphisms and one graph a class. They stream
 * in batches, and their output does not depend on the number of threads. Internal.
 */
package org.isocube.graphs;
