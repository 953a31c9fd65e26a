package org.isocube.job;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes on what a job has to say besides its results. Each message is one line. */
public final class Log {
  public Consumer<String> warnings = line -> {};
  public Consumer<String> notes = line -> {};
  public Consumer<String> phases = line -> {};
  public @Nullable Consumer<String> details;
  public @Nullable BiConsumer<Long, Double> progress;

  /** Something that the user should know. The message says that it is a warning. */
  public void warning(String message) {
    warnings.accept(message);
  }

  /** Whether anyone reads {@link #detail}, which may take work to word. */
  public boolean wantsDetail() {
    return details != null;
  }

  public void detail(String message) {
    if (details != null) {
      details.accept(message);
    }
  }

  /** Whether anyone watches the {@link #progress}, which may take work to measure. */
  public boolean wantsProgress() {
    return progress != null;
  }

  /** The job turns to something else, such as "reading". */
  public void phase(String activity) {
    phases.accept(activity);
  }
}
