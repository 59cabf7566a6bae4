package fe310.tools.internal.structure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.zip.CRC32;

/** A checksum of a sequence of words, by which two netlists can be compared without their logic. */
final class Fingerprint {
  private final CRC32 sum = new CRC32();
  private boolean empty = true;

  Fingerprint add(Object word) {
    sum.update(word.toString().getBytes(UTF_8));
    sum.update(' ');
    empty = false;
    return this;
  }

  /** Eight hex digits, or the empty string if nothing was added. */
  @Override
  public String toString() {
    return empty ? "" : HexFormat.of().toHexDigits((int) sum.getValue());
  }
}
