package fe310.hdl;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the contents of a memory from a file, and refuses whatever does not fit it. */
final class MemoryFile {
  /** A comment, or else a token. An unclosed comment is a token, and so refused. */
  private static final Pattern TOKEN =
      Pattern.compile("//[^\\r\\n]*|/\\*(?s:.*?)\\*/|(/?[^\\s/]+|/)");

  private static final Pattern HEX = Pattern.compile("@?\\p{XDigit}[\\p{XDigit}_]*");

  private static final String BYTE_ORDER_MARK = "^\\x{FEFF}";

  private MemoryFile() {}

  static List<BigInteger> hex(Path file, int depth, int width) {
    String text = new String(read(file), StandardCharsets.UTF_8).replaceFirst(BYTE_ORDER_MARK, "");
    var words = new ArrayList<>(Collections.nCopies(depth, BigInteger.ZERO));
    var given = new BitSet();
    int address = 0;
    for (Matcher match = TOKEN.matcher(text); match.find(); ) {
      String token = match.group(1);
      if (token == null) {
        continue;
      }
      Supplier<String> place =
          () -> "line " + text.substring(0, match.end()).lines().count() + " of " + file;
      if (!HEX.matcher(token).matches()) {
        throw Mistakes.here(
            place.get() + " has \"" + excerpt(token) + "\", which is no number in hex",
            "write words as digits with no prefix; for an Intel HEX or ELF file, use objcopy -O binary and contentsFromBinary");
      }
      var number = new BigInteger(token.replaceAll("[@_]", ""), 16);
      if (token.startsWith("@")) {
        address = number.min(BigInteger.valueOf(depth)).intValue();
        continue;
      }
      if (address == depth) {
        throw Mistakes.here(
            place.get() + " has a word past the " + depth + " that the memory holds",
            "make it deeper; an @address counts words, in hex");
      }
      if (given.get(address)) {
        throw Mistakes.here(
            place.get() + " gives word " + address + " a second time",
            "an @address counts words, in hex; correct it");
      }
      given.set(address);
      words.set(address++, requireFit(number, width, place));
    }
    return given.isEmpty() ? refuseEmpty(file) : words;
  }

  static List<BigInteger> binary(Path file, int depth, int width) {
    int size = (width + Byte.SIZE - 1) / Byte.SIZE;
    byte[] bytes = read(file);
    if (bytes.length > (long) depth * size) {
      throw Mistakes.here(
          file + " has " + bytes.length + " bytes, but the memory holds " + (long) depth * size,
          "make it deeper");
    }
    var words = new ArrayList<BigInteger>();
    for (int start = 0; start < bytes.length; start += size) {
      byte[] highFirst = new byte[size];
      for (int i = 0; i < size && start + i < bytes.length; i++) {
        highFirst[size - 1 - i] = bytes[start + i];
      }
      words.add(
          requireFit(
              new BigInteger(1, highFirst), width, () -> "word " + words.size() + " of " + file));
    }
    return words.isEmpty() ? refuseEmpty(file) : words;
  }

  private static BigInteger requireFit(BigInteger word, int width, Supplier<String> place) {
    if (word.bitLength() > width) {
      throw Mistakes.here(
          place.get()
              + " has "
              + excerpt(word.toString(16))
              + ", which does not fit "
              + Mistakes.bits(width),
          "make the memory wider, or write the file with words of its width");
    }
    return word;
  }

  private static List<BigInteger> refuseEmpty(Path file) {
    throw Mistakes.here(
        file + " holds no words", "fill it, or call contents() for a memory of zeros");
  }

  private static String excerpt(String token) {
    String printable = token.replaceAll("[^ -~]", "?");
    return printable.length() > 24 ? printable.substring(0, 20) + "..." : printable;
  }

  private static byte[] read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw Mistakes.here(
          "there is no file " + file.toAbsolutePath(),
          "give its path, whole or from the working directory");
    }
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw Mistakes.here(file + " cannot be read", "check its permissions");
    }
  }
}
