/** Ordered partitions, their refinement to equitable ones, and the traces that this leaves. */
package org.isocube.canon.engine.refine;
