/**
 * Static symmetry breaking: from generators of a group of symmetries to clauses that keep a formula
 * satisfiable. Everything here is sound for any subgroup, so its heuristics and its budgets affect
 * speed alone. Literals are DIMACS literals. Internal.
 */
package org.isocube.solve.breaking;
