package org.isocube;

/** Watches a run. Called on the thread that started it. */
@FunctionalInterface
public interface ProgressListener {
  /** The run turns to something else, such as "reading". The words may change between releases. */
  default void phase(String activity) {}

  /**
   * Called a few times a second during the search.
   *
   * @param classes how many have been found
   * @param share an estimate of how much of the search is done, from 0 to 1; NaN if there is none
   */
  void progress(long classes, double share);
}
