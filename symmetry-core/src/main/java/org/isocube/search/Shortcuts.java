package org.isocube.search;

/**
 * The means of speed, none of which changes the classes. Tests switch them off one by one.
 *
 * @param smallGraphs label a small graph with the same action in place of the problem's
 * @param invariants try linear keys and refinement before the labeling
 * @param listedGroups go through the elements of a small group in place of labeling
 * @param drawings where an assignment is a graph on freely permuted points, label that graph
 * @param alikeImages where every node can move the next block to all its images, work within one
 * @param longOrbitBits where orbits of extensions may have 2 to this many members, work within one
 *     image and sort its twins in place of going through them all
 */
record Shortcuts(
    boolean smallGraphs,
    boolean invariants,
    boolean listedGroups,
    boolean drawings,
    boolean alikeImages,
    int longOrbitBits) {
  static final Shortcuts ALL = new Shortcuts(true, true, true, true, true, 12);
}
