/** The output formats, and files that are replaced only by a run that succeeds. Internal. */
package org.isocube.output;
