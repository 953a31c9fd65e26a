/** Wires a run: read, find the group and the prefix, search, deliver. Internal. */
package org.isocube.job;
