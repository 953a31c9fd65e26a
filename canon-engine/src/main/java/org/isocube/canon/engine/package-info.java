/** Canonical labeling by individualisation and refinement. Internal. */
package org.isocube.canon.engine;
