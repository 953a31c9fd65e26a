package org.isocube.canon.format;

import java.util.HashSet;
import java.util.Set;
import org.isocube.canon.text.Tokenizer;

/** What the parsers of one file share: its text, the options, and the warnings given so far. */
final class Parsing {
  static final String MULTIGRAPH =
      "this is a multigraph; here and below, a repeated edge counts once";

  final Tokenizer text;
  final ParseOptions options;
  private final Set<String> said = new HashSet<>();

  Parsing(Tokenizer text, ParseOptions options) {
    this.text = text;
    this.options = options;
  }

  void warn(long line, String cause) {
    options.warnings().accept(text.warning(line, cause));
  }

  /** Warns of the current line, unless an earlier line had the same cause. */
  void warnOnce(String cause) {
    if (said.add(cause)) {
      warn(text.line(), cause);
    }
  }

  void doubtOnce(long line, String cause) {
    if (said.add(cause)) {
      options.doubts().accept(text.warning(line, cause));
    }
  }
}
