/**
 * Streaming readers and writers for DIMACS graphs and for McKay's graph6, sparse6 and digraph6.
 * Internal.
 */
package org.isocube.canon.format;
