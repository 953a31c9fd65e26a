/**
 * What a run is about: variables, values, a formula and the graph of their symmetries. Internal.
 */
package org.isocube.model;
