/** Splitting a cube that is too hard: by its stabiliser, and by look-ahead. */
package org.isocube.solve.split;
