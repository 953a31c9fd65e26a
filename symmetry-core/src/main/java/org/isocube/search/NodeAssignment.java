package org.isocube.search;

import java.math.BigInteger;
import org.isocube.output.Assignment;

/** A result of a {@link ClassTree} as the output formats see it. */
public record NodeAssignment(ClassTree tree, Node node) implements Assignment {
  @Override
  public int size() {
    return node.level();
  }

  @Override
  public int value(int position) {
    return node.value(position);
  }

  @Override
  public BigInteger order() {
    return node.order();
  }

  @Override
  public BigInteger orbitSize() {
    return tree.orbitSize(node);
  }
}
