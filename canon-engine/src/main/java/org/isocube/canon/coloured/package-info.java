/**
 * Graphs with vertex colours as values: what the public API, the file formats and the graph
 * commands have in common. Internal.
 */
package org.isocube.canon.coloured;
