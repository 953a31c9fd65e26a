/** The program behind {@code bin/reproduce}; docs/benchmarks.md is its manual. */
package org.isocube.bench;
