/** The search tree of a graph that no reduction changes. */
package org.isocube.canon.engine.search;
