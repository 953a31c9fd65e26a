/** What all sections share: options, timing, processes and verdicts. */
package org.isocube.bench.harness;
