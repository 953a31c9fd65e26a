/** The flat, immutable graph that the labeler reads. Internal. */
package org.isocube.canon.graph;
