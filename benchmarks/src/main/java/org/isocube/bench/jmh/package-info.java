/** The JMH benchmarks. Each also checks a count, and fails if that is wrong. */
package org.isocube.bench.jmh;
