/** Canonical extension of partial assignments, after McKay and after Junttila et al. Internal. */
package org.isocube.search;
