/**
 * The proof checker: forward checking of substitution redundancy (SR) in the text format DSR, which
 * includes DRAT. Of the rest of the project it uses only the reading of bytes, so that a fault in
 * the solving side cannot hide here as well. Internal.
 *
 * <p>A literal is twice the number of its variable, plus 1 if it is negated. {@link
 * org.isocube.verify.Numbering} numbers the variables from 1 as they appear.
 */
package org.isocube.verify;
