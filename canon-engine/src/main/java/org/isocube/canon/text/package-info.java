/** Reading line-oriented text fast, with errors that name their place. Internal. */
package org.isocube.canon.text;
