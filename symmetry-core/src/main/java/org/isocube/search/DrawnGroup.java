package org.isocube.search;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;
import java.util.Arrays;
import org.isocube.canon.engine.Labeler;

/**
 * A level's group by a {@link Drawing}, which has no vertices for the variables and so fits the
 * labeler's bit sets. A copy's later keys are those of its point: its neighbours' degrees, its cell
 * after refinement, and its canonical label.
 */
final class DrawnGroup implements LevelGroup.Large {
  private final Drawing drawing;
  private final Labeler labeler = new Labeler();
  private final char[] shown;
  private final long[] rows;
  private final int[] colours;
  private final int[] degreeHashes = new int[Long.SIZE];
  private final int[] keys = new int[Long.SIZE];
  private final int[] pointImages = new int[Long.SIZE];
  private final ElementScratch scratch;
  private long calls;

  DrawnGroup(Drawing drawing, Level level) {
    this.drawing = drawing;
    shown = drawing.blank().clone();
    colours = drawing.colours();
    rows = new long[colours.length];
    Arrays.setAll(degreeHashes, HashCommon::murmurHash3);
    scratch = new ElementScratch(level.variables.length, level.values);
  }

  @Override
  public int canonicalOrbit(char[] assignment, int[] ties, int tieCount) {
    int[] points = drawing.copyPoints();
    calls++;
    drawing.redraw(rows, shown, assignment);
    for (int t = 0; t < tieCount; t++) {
      keys[t] = neighbourDegrees(points[ties[t]]);
    }
    int count = LevelGroup.keepTies(keys, ties, tieCount);
    if (count > 1) {
      labeler.setRows(rows.length, rows);
      labeler.refine(colours);
      for (int t = 0; t < count; t++) {
        keys[t] = labeler.cellOf(points[ties[t]]);
      }
      count = LevelGroup.keepTies(keys, ties, count);
    }
    return count <= 1 ? count : byLabeling(points, ties, count);
  }

  private int neighbourDegrees(int point) {
    int sum = 0;
    for (long left = rows[point]; left != 0; left &= left - 1) {
      sum += degreeHashes[Long.bitCount(rows[Long.numberOfTrailingZeros(left)])];
    }
    return sum;
  }

  private int byLabeling(int[] points, int[] ties, int count) {
    if (areTwins(points, ties, count)) {
      return count;
    }
    labeler.canonicalise(colours);
    int best = 0;
    int length = 0;
    for (int t = 0; t < count; t++) {
      int point = points[ties[t]];
      keys[t] = labeler.orbitOf(point);
      length += keys[t] == keys[0] ? 1 : 0;
      best = labeler.labelOf(point) < labeler.labelOf(points[ties[best]]) ? t : best;
    }
    return keys[best] == keys[0] ? length : 0;
  }

  /** Points with the same neighbours are one orbit, so whichever has the best label lies in it. */
  private boolean areTwins(int[] points, int[] ties, int count) {
    for (int t = 1; t < count; t++) {
      int point = points[ties[t]];
      if (((rows[point] ^ rows[points[0]]) & ~(1L << point | 1L << points[0])) != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void stabilise(char[] assignment, Stabiliser result) {
    findAutomorphisms(assignment);
    readGenerators(result);
  }

  @Override
  public void stabilise(char[] assignment, int image, Stabiliser result) {
    int point = drawing.imagePoints()[image];
    colours[point]++;
    findAutomorphisms(assignment);
    colours[point]--;
    readGenerators(result);
  }

  @Override
  public BigInteger stabiliserOrder(char[] assignment) {
    findAutomorphisms(assignment);
    return labeler.order().divide(drawing.action().kernelOrder());
  }

  private void findAutomorphisms(char[] assignment) {
    calls++;
    drawing.redraw(rows, shown, assignment);
    labeler.setRows(rows.length, rows);
    labeler.findAutomorphisms(colours);
  }

  @Override
  public long steps() {
    return calls * 2 * rows.length;
  }

  private void readGenerators(Stabiliser result) {
    result.clear(false);
    for (int g = 0; g < labeler.generatorCount(); g++) {
      long moved = 0;
      for (int i = 0; i < labeler.supportSize(g); i++) {
        moved |= 1L << labeler.movedPoint(g, i);
        pointImages[labeler.movedPoint(g, i)] = labeler.movedImage(g, i);
      }
      int[] pairs = scratch.onPairs(result.count);
      int[] variables = scratch.onVariables(result.count);
      if (drawing.action().extend(moved, pointImages, shown.length, pairs, variables)) {
        result.add(pairs, variables);
      }
    }
  }
}
