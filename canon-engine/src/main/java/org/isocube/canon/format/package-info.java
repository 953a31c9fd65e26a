/**
 * Streaming readers and writers for graphs: DIMACS, McKay's graph6, sparse6 and digraph6,
 * dreadnaut's input and edge lists. Internal.
 */
package org.isocube.canon.format;
