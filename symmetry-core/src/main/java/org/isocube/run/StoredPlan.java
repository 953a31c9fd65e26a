package org.isocube.run;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a checkpoint says of its search. A job reads this before it plans, and builds that same
 * search again, so that planners and analyses may change between releases.
 *
 * @param rules the version of the steps before the search: {@link #FIRST_RULES} or later
 * @param identity the tree's {@link org.isocube.tree.Tree#identity}
 */
public record StoredPlan(int rules, String identity) {
  /** Those of release 0.1.0, whose checkpoints have only hashes of what they rest on. */
  public static final int FIRST_RULES = 1;

  /** Those of a new run. */
  public static final int CURRENT_RULES = 2;

  private static final Pattern MARKED = Pattern.compile(".* rules ([0-9]{1,9})");

  /** A checkpoint's digest, with the version of its rules. */
  public static String mark(String digest, int rules) {
    return rules == FIRST_RULES ? digest : digest + " rules " + rules;
  }

  /** Null if there is no file. Refuses a damaged one, and one of a later release. */
  static @Nullable StoredPlan read(Path path) throws IOException {
    if (!Files.exists(path)) {
      return null;
    }
    StoredPlan[] plan = new StoredPlan[1];
    try (RecordFile file = new RecordFile(path)) {
      file.open();
      file.read(
          (kind, bytes) -> {
            DataInputStream job = Bytes.reading(bytes);
            Matcher marked = MARKED.matcher(Bytes.readText(job));
            int rules = marked.matches() ? Integer.parseInt(marked.group(1)) : FIRST_RULES;
            Bytes.readText(job);
            plan[0] = new StoredPlan(rules, Bytes.readText(job));
            return false;
          });
      if (plan[0].rules > CURRENT_RULES) {
        throw file.refusal("this checkpoint is from a later release");
      }
    }
    return plan[0];
  }
}
