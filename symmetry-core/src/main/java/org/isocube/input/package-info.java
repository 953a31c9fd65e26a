/** Opening input of any encoding and compression, and reading problems from it. Internal. */
package org.isocube.input;
