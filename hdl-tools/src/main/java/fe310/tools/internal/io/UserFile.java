package fe310.tools.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.soc.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the files that users give us. Every failure is a {@link BadInputException}. */
public final class UserFile {
  /** Ample for any configuration, board description or script. */
  private static final int DEFAULT_TEXT_LIMIT = 4 << 20;

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private UserFile() {}

  /** Reads a file or a pipe, never holding more than the limit. */
  public static byte[] readBytes(Path file, int maxBytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("cannot read " + file + ": it is a folder");
    }
    InputFiles.add(file);
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(maxBytes);
      if (stream.read() >= 0) {
        throw new BadInputException(file + " is too large: the limit is " + maxBytes + " bytes");
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + IoErrors.reason(e), e);
    }
  }

  /** Reads up to 4 MiB of text; see {@link #decode}. */
  public static String readText(Path file) {
    return readText(file, DEFAULT_TEXT_LIMIT);
  }

  /** Reads text; see {@link #decode}. */
  public static String readText(Path file, int maxBytes) {
    return decode(readBytes(file, maxBytes), file.toString());
  }

  /**
   * Decodes UTF-8 or UTF-16, drops a byte-order mark, and makes every line end a line feed.
   *
   * @param name what to call the text in a message
   */
  public static String decode(byte[] bytes, String name) {
    Charset charset = charsetOf(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean malformed =
        charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(name + " is not a text file; save it as UTF-8");
    }
    if (malformed) {
      long line = 1 + text.chars().filter(character -> character == '\n').count();
      throw new BadInputException(
          name + ":" + line + ": this is not " + charset + " text; save the file as UTF-8");
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** UTF-16 shows itself by its mark, or by the zero half of a first ASCII character. */
  public static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = Byte.toUnsignedInt(bytes[0]);
    int second = Byte.toUnsignedInt(bytes[1]);
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return UTF_16LE;
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
      return UTF_16BE;
    }
    return UTF_8;
  }
}
