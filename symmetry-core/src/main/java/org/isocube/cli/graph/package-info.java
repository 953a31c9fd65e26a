/** The commands on files of graphs: aut, canon, iso and dedupe. */
package org.isocube.cli.graph;
