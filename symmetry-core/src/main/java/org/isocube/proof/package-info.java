/**
 * Refutations in text DSR: those steps of {@code solve} that a checker can follow, and then a
 * solver's lemmas. Each technique is planned first and written only if a solver refutes its result.
 * Everything is in the input's variable numbers. Internal.
 */
package org.isocube.proof;
