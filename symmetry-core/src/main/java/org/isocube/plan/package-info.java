/** Chooses a prefix, and the chain of variable sets along which it is assigned. Internal. */
package org.isocube.plan;
