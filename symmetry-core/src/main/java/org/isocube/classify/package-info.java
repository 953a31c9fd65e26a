/**
 * Lists the solutions of a formula up to isomorphism: by canonical extension, or by seeds that a
 * learning solver completes, whichever a trial finds cheaper. The argument is in docs/method.md.
 * Internal.
 */
package org.isocube.classify;
