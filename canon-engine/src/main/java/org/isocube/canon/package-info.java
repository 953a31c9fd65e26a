/**
 * Canonical forms, isomorphisms and automorphism groups of graphs. Start at {@link
 * org.isocube.canon.Graph}.
 *
 * <p>Vertices and points are numbered from 0. Builders and readers belong to one thread; all other
 * types are immutable and safe to share.
 *
 * <p>To cancel a long call, interrupt its thread, as {@link java.util.concurrent.Future#cancel}
 * does. The call throws {@link java.util.concurrent.CancellationException}, the thread stays
 * interrupted, and the objects involved stay usable.
 */
package org.isocube.canon;
