package org.isocube.job;

/** Hears what a job has to say besides its results. Each message is one line. */
public interface Log {
  /** Drops everything. */
  Log SILENT = message -> {};

  /** Something that the user should know. The message says that it is a warning. */
  void warning(String message);

  /** Whether anyone reads {@link #detail}, which may take work to word. */
  default boolean wantsDetail() {
    return false;
  }

  default void detail(String message) {}

  /** Whether anyone watches {@link #progress}, which may take work to measure. */
  default boolean wantsProgress() {
    return false;
  }

  /** The job turns to something else, such as "reading". */
  default void phase(String activity) {}

  /**
   * Called a few times a second during a search.
   *
   * @param share how much of the search is done, from 0 to 1; NaN if unknown
   */
  default void progress(long results, double share) {}
}
