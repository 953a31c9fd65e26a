/**
 * Deciding a formula, and listing its solutions up to isomorphism, as trees for the schedulers. The
 * argument for soundness is in docs/solving.md. Internal.
 */
package org.isocube.solve;
