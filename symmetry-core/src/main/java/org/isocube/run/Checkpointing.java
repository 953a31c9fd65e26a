package org.isocube.run;

import java.nio.file.Path;
import java.time.Duration;

/**
 * Where and how often a run saves its progress.
 *
 * @param digest stands for the input and for every option that changes the results; a checkpoint
 *     with another digest is refused
 */
public record Checkpointing(Path file, Duration interval, String digest) {
  public static final Duration DEFAULT_INTERVAL = Duration.ofSeconds(60);
}
