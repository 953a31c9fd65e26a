/** What makes a graph smaller before the search: joins, trees, twins and components. */
package org.isocube.canon.engine.reduce;
