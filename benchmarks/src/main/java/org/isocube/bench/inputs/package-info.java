/** Seeded inputs, and tables of published figures. */
package org.isocube.bench.inputs;
