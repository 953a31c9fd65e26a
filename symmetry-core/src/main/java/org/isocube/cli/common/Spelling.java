package org.isocube.cli.common;

import java.util.Locale;

/** Guesses what a mistyped word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** A clause such as "; did you mean --count?", or nothing if no candidate is near. */
  public static String suggestion(String typed, Iterable<String> candidates) {
    String word = bare(typed);
    String best = null;
    int least = 2 + word.length() / 5;
    for (String candidate : candidates) {
      String name = bare(candidate);
      int distance = distance(word, name);
      if (word.length() > 2
          && name.length() > 2
          && (name.startsWith(word) || word.startsWith(name))) {
        distance = Math.min(distance, 1);
      }
      if (distance < least && distance < name.length()) {
        least = distance;
        best = candidate;
      }
    }
    return best == null ? "" : "; did you mean " + best + "?";
  }

  private static String bare(String word) {
    return word.replaceFirst("^-+", "").replaceFirst("=.*", "").toLowerCase(Locale.ROOT);
  }

  /** Edit distance, where swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
