package fe310.sim.internal.coverage;

/**
 * One counter of a Verilator coverage file.
 *
 * @param page the kind of point, a slash, and the module
 * @param comment the bit of a toggle point, else the kind of arm
 * @param lines those that an arm covers, such as {@code 12-14,17}; may be empty
 */
record Point(String page, int line, int column, String comment, String lines, long count) {
  private static final char BEFORE_KEY = '\u0001';
  private static final char BEFORE_VALUE = '\u0002';

  static boolean isPoint(String text) {
    return text.startsWith("C '");
  }

  /** Reads a line of the form {@code C 'keys and values' count}. */
  static Point parse(String text) {
    int end = text.lastIndexOf('\'');
    String items = text.substring(0, end) + BEFORE_KEY;
    return new Point(
        value(items, "page"),
        Integer.parseInt(value(items, "l")),
        Integer.parseInt(value(items, "n")),
        value(items, "o"),
        value(items, "S"),
        Long.parseLong(text.substring(end + 1).strip()));
  }

  String module() {
    return page.substring(page.indexOf('/') + 1);
  }

  boolean isToggle() {
    return page.startsWith("v_toggle/");
  }

  private static String value(String items, String key) {
    String marker = BEFORE_KEY + key + BEFORE_VALUE;
    int start = items.indexOf(marker);
    if (start < 0) {
      return "";
    }
    return items.substring(start + marker.length(), items.indexOf(BEFORE_KEY, start + 1));
  }
}
