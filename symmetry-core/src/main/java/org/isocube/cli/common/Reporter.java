package org.isocube.cli.common;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.isocube.ProgressListener;
import org.isocube.Report;
import org.isocube.Task;
import org.isocube.canon.text.Printable;
import org.jspecify.annotations.Nullable;

/** Everything that a job says on standard error, kept apart from the progress bar. */
public final class Reporter implements ProgressListener, AutoCloseable {
  private static final long BAR_DELAY_MILLIS = 2000;
  private static final long BAR_PERIOD_MILLIS = 200;

  private final Streams streams;
  private final boolean verbose;
  private final boolean quiet;
  private final ProgressBar bar = new ProgressBar(System.nanoTime());
  private final @Nullable Thread painter;

  /** How many columns of the terminal's last line the bar fills. */
  private int painted;

  private boolean resultLineOpen;
  private boolean closed;

  public Reporter(Streams streams, boolean verbose, boolean quiet) {
    this.streams = streams;
    this.verbose = verbose;
    this.quiet = quiet;
    painter =
        streams.terminal() && !quiet
            ? new Thread(this::paintUntilClosed, "isocube-progress")
            : null;
    if (painter != null) {
      painter.setDaemon(true);
      painter.start();
    }
  }

  /** The streams to write results to: where they share the terminal, the bar gives way to them. */
  public Streams streams() {
    if (painter == null || !Streams.isTerminal(1)) {
      return streams;
    }
    OutputStream out =
        new FilterOutputStream(streams.out()) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            synchronized (Reporter.this) {
              erase();
              resultLineOpen = length == 0 ? resultLineOpen : bytes[offset + length - 1] != '\n';
              streams.out().write(bytes, offset, length);
            }
          }
        };
    return new Streams(streams.in(), out, streams.err(), true);
  }

  /** Prints a line, whatever the options. */
  public synchronized void line(String text) {
    erase();
    streams.err().println(Printable.escape(text));
  }

  /** Prints a comment line, unless asked to be quiet. */
  public void summary(String message) {
    if (!quiet) {
      line("c " + message);
    }
  }

  /** Makes this the listener to all that the user wants to hear of the task. */
  void listenTo(Task<?> task) {
    task.onWarning(this::line).onNote(this::summary);
    if (verbose) {
      task.onDetail(message -> line("c " + message));
    }
    if (showsProgress()) {
      task.onProgress(this);
    }
  }

  boolean showsProgress() {
    return painter != null;
  }

  /** Prints the lines that end a run. */
  public void tell(Report report) {
    report.findings().forEach(finding -> line("c " + finding));
    report.summary().forEach(this::summary);
  }

  @Override
  public synchronized void phase(String activity) {
    bar.phase(activity);
  }

  @Override
  public synchronized void progress(long results, double share) {
    bar.update(results, share, System.nanoTime());
  }

  @Override
  public synchronized void close() {
    closed = true;
    erase();
    if (painter != null) {
      painter.interrupt();
    }
  }

  private void paintUntilClosed() {
    try {
      Thread.sleep(BAR_DELAY_MILLIS);
      while (paint()) {
        Thread.sleep(BAR_PERIOD_MILLIS);
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      // The run is over, or about to report this itself.
    }
  }

  private synchronized boolean paint() {
    if (!closed && !resultLineOpen && bar.hasBegun()) {
      String text = bar.text(System.nanoTime());
      streams.err().print("\r" + text + " ".repeat(Math.max(0, painted - text.length())));
      painted = Math.max(painted, text.length());
    }
    return !closed;
  }

  private void erase() {
    if (painted > 0) {
      streams.err().print("\r" + " ".repeat(painted) + "\r");
      painted = 0;
    }
  }
}
