package org.isocube.job;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.isocube.input.ProblemReader.Layout;
import org.isocube.input.Selection;
import org.isocube.names.ObjectKind;
import org.isocube.run.Checkpointing;
import org.isocube.run.Shard;
import org.jspecify.annotations.Nullable;

/** What the API asks of a job. Not changed once the job has begun. */
public final class Settings {
  /** The value of {@link #length} and {@link #threshold} that leaves the matter to the input. */
  public static final int UNSET = -1;

  public Layout layout = Layout.ANY;
  public boolean lenient;
  public @Nullable ObjectKind object;

  /** In place of the file's prefix. */
  public @Nullable Selection prefix;

  /** In place of the file's shown variables. */
  public @Nullable Selection shown;

  public int length = UNSET;
  public long threshold = UNSET;
  public boolean fewestClasses;
  public boolean levels;
  public boolean valueSymmetry;
  public boolean prune;
  public boolean recover;
  public boolean check;

  public int threads = Runtime.getRuntime().availableProcessors();
  public Shard shard = Shard.WHOLE;
  public @Nullable Path checkpoint;
  public Duration checkpointInterval = Checkpointing.DEFAULT_INTERVAL;

  /** Where a refutation goes. */
  public @Nullable Path proof;

  /** The formulas that must have no solution with a class's values. */
  public final List<Reader> without = new ArrayList<>();

  public @Nullable Predicate<int[]> filter;
  public @Nullable Predicate<int[]> partialTest;
  public boolean samplesContract;

  /** Reads an input. */
  public interface Reader {
    Job read(Settings settings) throws IOException;
  }

  public final Log log = new Log();
}
