/** One class for each experiment. */
package org.isocube.bench.sections;
