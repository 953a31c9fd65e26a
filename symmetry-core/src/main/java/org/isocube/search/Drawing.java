package org.isocube.search;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.PointAction;
import org.isocube.symmetry.SetOrbit;
import org.jspecify.annotations.Nullable;

/**
 * A level on which an assignment is itself a graph: each variable has two values, and says whether
 * two points of a {@link PointAction} are joined. A permutation within the cells then keeps the
 * assignment exactly if it keeps that graph. Immutable.
 *
 * @param ends the two points of each assigned variable, in turn
 * @param blank the assignment that has no edge
 * @param copyPoints the point of each copy; empty where there is only one
 * @param imagePoints the same for the images
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Drawing(PointAction action, int[] ends, char[] blank, int[] copyPoints, int[] imagePoints) {
  /** Null unless the level is of this kind, and its copies and images are points. */
  static @Nullable Drawing of(PairGraph graph, int assigned, SetOrbit copies, SetOrbit images) {
    PointAction action = graph.values() == 2 ? PointAction.of(graph) : null;
    if (action == null) {
      return null;
    }
    int[] ends = new int[2 * assigned];
    char[] blank = new char[assigned];
    LongOpenHashSet edges = new LongOpenHashSet();
    for (int v = 0; v < assigned; v++) {
      long points = action.pointsOf(v);
      if (Long.bitCount(points) != 2 || !edges.add(points)) {
        return null;
      }
      ends[2 * v] = Long.numberOfTrailingZeros(points);
      ends[2 * v + 1] = Long.numberOfTrailingZeros(points & (points - 1));
      blank[v] = (char) (action.rank(2 * v) == 0 ? 0 : 1);
    }
    int[] copyPoints = copies.size() == 1 ? new int[0] : action.asPoints(copies);
    int[] imagePoints = images.size() == 1 ? new int[0] : action.asPoints(images);
    return copyPoints == null || imagePoints == null
        ? null
        : new Drawing(action, ends, blank, copyPoints, imagePoints);
  }

  /** A colour for each point, by its cell. Odd colours are left free, to single out a point. */
  int[] colours() {
    int[] colours = new int[action.points()];
    Arrays.setAll(colours, point -> 2 * Long.numberOfTrailingZeros(action.cell(point)));
    return colours;
  }

  /**
   * Changes the rows of one assignment into those of another, which usually differs only at the
   * end.
   *
   * @param shown the first assignment. Becomes the second
   */
  void redraw(long[] rows, char[] shown, char[] assignment) {
    int first = Arrays.mismatch(assignment, 0, shown.length, shown, 0, shown.length);
    for (int v = first; v >= 0 && v < shown.length; v++) {
      long change = shown[v] ^ assignment[v];
      rows[ends[2 * v]] ^= change << ends[2 * v + 1];
      rows[ends[2 * v + 1]] ^= change << ends[2 * v];
      shown[v] = assignment[v];
    }
  }
}
