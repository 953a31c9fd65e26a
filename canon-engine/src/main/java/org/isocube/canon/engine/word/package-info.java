/** Refinement and search for at most 64 vertices, where a set of vertices is one word. */
package org.isocube.canon.engine.word;
