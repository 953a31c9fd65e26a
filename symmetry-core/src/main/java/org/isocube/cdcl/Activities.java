package org.isocube.cdcl;

import java.util.Arrays;

/**
 * The variables to decide on, in a heap by their exponentially fading part in conflicts (VSIDS, as
 * Eén and Sörensson, 2003, have it).
 */
final class Activities {
  private static final double DECAY = 0.95;
  private static final double RESCALE_AT = 1e100;
  private static final int ABSENT = -1;
  private static final int NEVER = -2;

  private final double[] scores;
  private final int[] heap;
  private final int[] places;
  private int size;
  private double increment = 1;

  /** At first the given variables come in their order. Others are never decided on. */
  Activities(int variables, int[] order) {
    scores = new double[variables];
    heap = Arrays.copyOf(order, order.length);
    size = order.length;
    places = new int[variables];
    Arrays.fill(places, NEVER);
    for (int i = 0; i < size; i++) {
      places[order[i]] = i;
      scores[order[i]] = 1.0 / (i + 2);
    }
  }

  void bump(int variable) {
    scores[variable] += increment;
    if (places[variable] >= 0) {
      rise(variable, places[variable]);
    }
  }

  void decay() {
    increment /= DECAY;
    if (increment > RESCALE_AT) {
      for (int variable = 0; variable < scores.length; variable++) {
        scores[variable] /= RESCALE_AT;
      }
      increment /= RESCALE_AT;
    }
  }

  void restore(int variable) {
    if (places[variable] == ABSENT) {
      rise(variable, size++);
    }
  }

  /** The best open variable, or -1. */
  int best(byte[] values) {
    while (size > 0 && values[2 * heap[0]] != 0) {
      places[heap[0]] = ABSENT;
      if (--size > 0) {
        sink(heap[size]);
      }
    }
    return size == 0 ? -1 : heap[0];
  }

  private void rise(int variable, int from) {
    int at = from;
    for (; at > 0 && scores[heap[(at - 1) >> 1]] < scores[variable]; at = (at - 1) >> 1) {
      put(heap[(at - 1) >> 1], at);
    }
    put(variable, at);
  }

  private void sink(int variable) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && scores[heap[child + 1]] > scores[heap[child]] ? 1 : 0;
      if (scores[heap[child]] <= scores[variable]) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(variable, at);
  }

  private void put(int variable, int at) {
    heap[at] = variable;
    places[variable] = at;
  }
}
