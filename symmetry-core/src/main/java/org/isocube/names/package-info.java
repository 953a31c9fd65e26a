/** Names for literals: terms over points, the group that they state, and their graph. Internal. */
package org.isocube.names;
