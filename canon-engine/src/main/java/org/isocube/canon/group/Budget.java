package org.isocube.canon.group;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A count of elementary steps, so that the point of giving up is the same on every machine. */
public final class Budget {
  private static final long STEPS_BETWEEN_POLLS = 1 << 16;

  private long limit;
  private long spent;
  private long nextPoll = Long.MAX_VALUE;
  private @Nullable BooleanSupplier cancelled;
  private long alarm;
  private @Nullable Runnable onAlarm;

  /** A budget for work that asks whether it is {@link #exhausted}. */
  public Budget(long limit) {
    this.limit = limit;
  }

  /** Counts from 0 again, and makes {@link #spend} throw beyond a limit or once a flag is set. */
  public void enforce(long newLimit, @Nullable BooleanSupplier flag) {
    limit = newLimit;
    cancelled = flag;
    spent = 0;
    alarm = Long.MAX_VALUE;
    poll();
  }

  /** Makes {@link #spend} run an action beyond so many steps. The action must set a later alarm. */
  public void setAlarm(long steps, Runnable action) {
    alarm = steps;
    onAlarm = action;
    nextPoll = Math.min(nextPoll, alarm);
  }

  public @Nullable BooleanSupplier cancelled() {
    return cancelled;
  }

  public void spend(long steps) {
    spent += steps;
    if (spent > nextPoll) {
      poll();
    }
  }

  private void poll() {
    if (spent > limit) {
      throw new StepLimitException(limit);
    }
    if (cancelled != null && cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    if (spent > alarm && onAlarm != null) {
      onAlarm.run();
    }
    nextPoll = Math.min(Math.min(limit, alarm), spent + STEPS_BETWEEN_POLLS);
  }

  public boolean exhausted() {
    return spent >= limit;
  }

  public long spent() {
    return spent;
  }

  public long left() {
    return Math.max(0, limit - spent);
  }
}
