/** The contract between a search and whatever schedules its nodes. Internal. */
package org.isocube.tree;
