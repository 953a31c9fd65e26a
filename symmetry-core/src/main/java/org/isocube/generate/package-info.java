/** Families of symmetric instances, written as problem files. Internal. */
package org.isocube.generate;
