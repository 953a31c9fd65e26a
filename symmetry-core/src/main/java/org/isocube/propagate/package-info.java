/** Unit propagation and pure literals. Internal. */
package org.isocube.propagate;
