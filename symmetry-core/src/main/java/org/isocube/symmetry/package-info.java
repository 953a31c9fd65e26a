/**
 * A problem's group: its action on (variable, value) pairs, and small graphs with that action.
 * Internal.
 */
package org.isocube.symmetry;
