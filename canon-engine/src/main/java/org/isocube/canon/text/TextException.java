package org.isocube.canon.text;

import java.io.IOException;

/** Bad input. The message is one line, {@code file:line: cause}. */
public final class TextException extends IOException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final long line;
  private final String reason;

  /** Lines count from 1. */
  public TextException(String source, long line, String reason) {
    super(source + ":" + line + ": " + reason);
    this.source = source;
    this.line = line;
    this.reason = reason;
  }

  public String source() {
    return source;
  }

  public long line() {
    return line;
  }

  public String reason() {
    return reason;
  }
}
