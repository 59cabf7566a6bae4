package fe310.sim.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Looks for a text in a stream of bytes, keeping no more of the stream than the text is long. */
final class TextWatcher {
  private final byte[] text;
  private final byte[] recent;
  private long count;

  TextWatcher(String text) {
    this.text = text.getBytes(UTF_8);
    recent = new byte[this.text.length];
  }

  String text() {
    return new String(text, UTF_8);
  }

  /** Whether this byte completes the text, which must not be empty. */
  boolean accept(byte next) {
    System.arraycopy(recent, 1, recent, 0, recent.length - 1);
    recent[recent.length - 1] = next;
    return ++count >= text.length && Arrays.equals(recent, text);
  }
}
