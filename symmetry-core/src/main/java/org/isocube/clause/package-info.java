/**
 * Clauses and cardinality constraints: the one numbering of literals, the one normal form and the
 * one occurrence list. Internal.
 */
package org.isocube.clause;
