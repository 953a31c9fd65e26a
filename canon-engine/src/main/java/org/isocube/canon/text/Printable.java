package org.isocube.canon.text;

/** Makes text from a file or a command line safe to show on a terminal. */
public final class Printable {
  private Printable() {}

  /**
   * The text with each character that could move the cursor, end the line or turn the writing
   * direction as a Java escape. Letters of any script stay.
   */
  public static String escape(String text) {
    int first = 0;
    while (first < text.length() && !isControl(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder escaped = new StringBuilder().append(text, 0, first);
    for (int i = first; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(isControl(c) ? code(c) : String.valueOf(c));
    }
    return escaped.toString();
  }

  static String code(char c) {
    return "\\u".concat(Integer.toHexString(0x10000 | c).substring(1));
  }

  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
