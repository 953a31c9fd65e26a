/** Unit propagation. Internal. */
package org.isocube.propagate;
