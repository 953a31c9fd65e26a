/** What a run is about: clauses, variables, values and the graph of their symmetries. Internal. */
package org.isocube.model;
