package org.isocube.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.isocube.model.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * Extends nodes from one level to the next, for one thread: procedure P' of Junttila et al., with a
 * block in place of a variable. Every value of every image of the block is tried, normalised, and
 * kept if it passes T2 and T1. The first key of T1 and propagation cut the enumeration short.
 */
final class Step {
  /** Cancellation is noticed between parts of a block of more than this many variables. */
  private static final int POLL_DEPTH = 6;

  private final ClassTree tree;
  private final Level from;
  private final Level to;
  private final LevelGroup fromGroup;
  private final LevelGroup toGroup;
  private final @Nullable Pruner pruner;
  private final BooleanSupplier cancelled;
  private final BlockImages images;
  private final ExtensionOrbits orbits;
  private final boolean last;
  private final boolean needsOrders;

  /** The leads of the first key after each number of the block's variables. */
  private final int[][] leads;

  private final int[] ties;
  private final char[] child;

  /** The least order of a node whose orbits of extensions may be long; null if none can be. */
  private final @Nullable BigInteger largeOrder;

  // The expansion under way.
  private List<Node> children = List.of();
  private BigInteger parentOrder = BigInteger.ONE;
  private boolean symmetric;
  private int image;

  /** Whether T2 sees only the sorted extensions on one image, of an orbit of so many images. */
  private boolean withinImage;

  private int imageOrbit;

  private long generated;

  Step(
      ClassTree tree,
      int index,
      LevelGroup fromGroup,
      LevelGroup toGroup,
      @Nullable Pruner pruner,
      BooleanSupplier cancelled) {
    this.tree = tree;
    this.fromGroup = fromGroup;
    this.toGroup = toGroup;
    this.pruner = pruner;
    this.cancelled = cancelled;
    from = tree.levelAt(index);
    to = tree.levelAt(index + 1);
    images = from.images;
    orbits = new ExtensionOrbits(images, from.values);
    int bits = tree.shortcuts().longOrbitBits();
    boolean many =
        images.length > 1
            && images.length * images.valueBits + BlockImages.bitsFor(images.size()) >= bits;
    largeOrder = many ? from.kernel.shiftLeft(bits) : null;
    last = to.assigned == tree.depth();
    needsOrders = !last || tree.options().orders();
    leads = new int[images.length + 1][to.weights.leads()];
    ties = new int[to.copies.size()];
    child = new char[to.assigned];
  }

  /** Appends a node's children, and returns the number of candidates that were looked at. */
  long expand(Node node, List<Node> out) {
    assert node.level() == from.assigned && divides(from.kernel, node.order(), from.order);
    if (pruner != null && !pruner.load(from, node.values)) {
      return 0;
    }
    children = out;
    parentOrder = node.order();
    generated = 0;
    if (from.imagesAlike && fromGroup instanceof LevelGroup.Large group) {
      symmetric = !parentOrder.equals(from.rigidOrder);
      orbits.clear();
      expandWithinImage(node, group, 0, images.size());
      return generated;
    }
    symmetric = !images.fixed && !parentOrder.equals(from.kernel);
    if (symmetric) {
      orbits.clear();
      fromGroup.stabilise(node.values, orbits.stabiliser);
      if (isLarge() && fromGroup instanceof LevelGroup.Large group) {
        int[] lengths = new int[images.size()];
        Arrays.setAll(lengths, orbits::claimImage);
        for (int first = 0; first < lengths.length; first++) {
          expandWithinImage(node, group, first, lengths[first]);
        }
        return generated;
      }
    }
    for (image = 0; image < images.size(); image++) {
      if ((!symmetric || orbits.claimImage(image) > 0) && start(node)) {
        assign(0, 0);
      }
    }
    return generated;
  }

  /** Lagrange's theorem for a stabiliser, which lies between a level's kernel and its group. */
  private static boolean divides(BigInteger kernel, BigInteger stabiliser, BigInteger group) {
    return stabiliser.mod(kernel).signum() == 0 && group.mod(stabiliser).signum() == 0;
  }

  private boolean isLarge() {
    return largeOrder != null && parentOrder.compareTo(largeOrder) >= 0;
  }

  /**
   * Gives the same children without going through long orbits. Two extensions on one image lie in
   * one orbit exactly if they do under the image's stabiliser, and that often has twins.
   *
   * @param length of the image's orbit, or 0 if it is not the first of that orbit
   */
  private void expandWithinImage(Node node, LevelGroup.Large group, int index, int length) {
    image = index;
    if (length == 0 || !start(node)) {
      return;
    }
    if (symmetric && images.size() > 1) {
      group.stabilise(node.values, image, orbits.stabiliser);
    }
    if (symmetric && isLarge()) {
      orbits.twins.find(image, orbits.stabiliser);
    }
    withinImage = true;
    imageOrbit = length;
    assign(0, 0);
    withinImage = false;
    orbits.twins.clear();
  }

  /** Normalises a node for the image, and returns whether the first key leaves it a chance. */
  private boolean start(Node node) {
    images.normalise(image, node.values, child);
    boolean open = to.weights.start(child, leads[0]);
    generated += open ? 0 : from.values;
    return open;
  }

  /** Tries the values of one variable of the block. The recursion is at most 63 deep. */
  private void assign(int index, long code) {
    boolean complete = index + 1 == images.length;
    for (int value = withinImage ? leastValue(index) : 0; value < from.values; value++) {
      if (!to.weights.add(index, value, leads[index], leads[index + 1])
          || (pruner != null && !pruner.assume(from, images.pair(image, index, value)))) {
        generated++;
        continue;
      }
      child[from.assigned + index] = (char) value;
      long longer = code | (long) value << (index * images.valueBits);
      if (complete) {
        test(longer);
      } else {
        assign(index + 1, longer);
      }
      if (pruner != null) {
        pruner.retract();
      }
    }
    if (images.length - index > POLL_DEPTH && cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** Values ascend among twins. */
  private int leastValue(int index) {
    int twin = orbits.twins.previous[index];
    return twin < 0 ? 0 : child[from.assigned + twin];
  }

  /**
   * Adds the child if it passes T2 and T1. In one piece on purpose: HotSpot inlines no method of
   * over 325 bytes, and compiling this into each level of {@link #assign} takes seconds.
   */
  private void test(long code) {
    long extensionOrbit = symmetric ? orbits.claim(image, code) : 1;
    if (extensionOrbit == 0) {
      return;
    }
    if (withinImage) {
      extensionOrbit *= imageOrbit * orbits.twins.arrangements(code);
    }
    generated++;
    int tieCount = to.weights.ties(leads[images.length], ties);
    int copyOrbit = tieCount == 1 ? 1 : toGroup.canonicalOrbit(child, ties, tieCount);
    if (copyOrbit == 0) {
      return;
    }
    // The stabiliser of the copy in Aut(X) is the stabiliser of the extension in Aut(S).
    BigInteger order;
    if (!needsOrders) {
      order = null;
    } else if (copyOrbit == extensionOrbit) {
      order = parentOrder;
    } else if (parentOrder.bitLength() < Integer.SIZE) {
      order = BigInteger.valueOf(parentOrder.longValue() / extensionOrbit * copyOrbit);
    } else {
      order =
          parentOrder
              .divide(BigInteger.valueOf(extensionOrbit))
              .multiply(BigInteger.valueOf(copyOrbit));
    }
    assert copyOrbit <= tieCount && (order == null || divides(to.kernel, order, to.order));
    boolean result = last || (order != null && tree.reachesThreshold(order));
    if (result && tree.options().check()) {
      BigInteger direct = toGroup.stabiliserOrder(child).multiply(to.kernel);
      if (!direct.equals(order)) {
        throw new ProblemException(
            "check failed: a stabiliser has order " + direct + ", but the search found " + order);
      }
    }
    children.add(tree.node(child.clone(), result, order));
  }
}
