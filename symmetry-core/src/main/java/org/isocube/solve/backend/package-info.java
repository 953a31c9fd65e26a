/** SAT solvers behind one interface: the embedded Sat4j, or a program. Internal. */
package org.isocube.solve.backend;
