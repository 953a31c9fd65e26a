/**
 * From a formula to one that is satisfiable exactly when it is, with less symmetry: simplification,
 * the search for the group, fixed literals and lex-leader clauses. Internal.
 */
package org.isocube.solve.reduce;
