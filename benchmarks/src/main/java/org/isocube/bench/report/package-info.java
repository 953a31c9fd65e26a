/** Tables and plots, and the page that shows them. */
package org.isocube.bench.report;
