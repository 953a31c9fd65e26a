package org.isocube.canon.engine;

import org.isocube.canon.engine.search.TargetRule;

/** How a {@link Labeler} looks for a group alone. It decides generators and steps, nothing else. */
public final class Strategy {
  /** The form's target rule leads, and the others race it if it is slow. */
  public static final Strategy USUAL = new Strategy(TargetRule.NESTED, true);

  /**
   * The form's rule alone, however long that takes. It gives the generators and steps of release
   * 0.1.0, which that release's checkpoints have hashed.
   */
  public static final Strategy FIRST_RULES = new Strategy(TargetRule.NESTED, false);

  final TargetRule lead;
  final boolean races;

  Strategy(TargetRule lead, boolean races) {
    this.lead = lead;
    this.races = races;
  }
}
