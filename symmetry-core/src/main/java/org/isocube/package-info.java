/**
 * The library: one assignment from each isomorphism class of a symmetric problem. Start with {@link
 * org.isocube.Input} and {@link org.isocube.Reduction}.
 */
package org.isocube;
