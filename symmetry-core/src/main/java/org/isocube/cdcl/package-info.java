/**
 * A clause-learning solver that is made for enumeration: it has native cardinality constraints, and
 * takes clauses from a {@link org.isocube.cdcl.Theory} in the middle of its search. It knows no
 * group theory. Literals are pairs, as in {@link org.isocube.clause.Literals}. Internal.
 */
package org.isocube.cdcl;
