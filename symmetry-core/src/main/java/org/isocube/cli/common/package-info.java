/** What all commands share: streams, exit statuses, error reports and options. Internal. */
package org.isocube.cli.common;
