/** The command line, which only parses and calls. Internal. */
package org.isocube.cli;
