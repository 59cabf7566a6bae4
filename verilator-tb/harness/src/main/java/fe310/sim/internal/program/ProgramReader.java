package fe310.sim.internal.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fe310.soc.BadInputException;
import fe310.soc.config.MemoryMap;
import fe310.tools.internal.io.UserFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the formats of program files apart, by contents first and by name second. */
public final class ProgramReader {
  /** A full flash as Intel HEX takes 45 MiB, and debug information can dwarf an ELF's code. */
  private static final int MAX_FILE_BYTES = 128 << 20;

  private static final int SNIFFED_BYTES = 512;
  private static final String ELF_MAGIC = "\u007fELF";
  private static final String FORMATS = "give an ELF executable, Intel HEX or a raw flash image";
  private static final Pattern HEX_START = Pattern.compile("\uFEFF?\\s*:\\p{XDigit}{8}");
  private static final Pattern TEXT = Pattern.compile("[\\s\\P{Cc}&&[^\uFFFD]]*");

  /** Files that are given by mistake, and would otherwise run as raw images. */
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "!<arch>\n", "a library that has not been linked",
          "MZ\u0090\0", "a Windows program",
          "\u00cf\u00fa\u00ed\u00fe", "a macOS program",
          "PK\3\4", "a zip archive",
          "\u001f\u008b\b", "a gzip archive",
          "UF2\n", "a UF2 file");

  private ProgramReader() {}

  public static Image read(Path file) {
    return parse(file.toString(), UserFile.readBytes(file, MAX_FILE_BYTES));
  }

  public static Image readRaw(Path file, int address) {
    byte[] bytes = UserFile.readBytes(file, MAX_FILE_BYTES);
    Image asFound = parse(file.toString(), bytes);
    if (!asFound.isRaw()) {
      throw asFound.error("has addresses of its own; --load-address is for raw images");
    }
    long start = Integer.toUnsignedLong(address);
    boolean inFlash = MemoryMap.FLASH.base() <= start && start < MemoryMap.FLASH.end();
    if (start % 2 != 0 || !(inFlash || DtimSizes.couldHold(start))) {
      throw new BadInputException(
          "--load-address needs an even address in the flash or the DTIM, such as 0x20400000, not 0x%08x"
              .formatted(start));
    }
    Image image = new Image(file.toString());
    image.markRaw();
    image.add(address, ByteBuffer.wrap(bytes));
    image.setEntry(address);
    return image;
  }

  /** What a file is, if its first bytes show that it is no raw image: "a zip archive". */
  public static Optional<String> formatOtherThanRaw(byte[] bytes) {
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    String magic = new String(bytes, 0, sniffed, ISO_8859_1);
    String text = new String(bytes, 0, sniffed, UserFile.charsetOf(bytes));
    return magic.startsWith(ELF_MAGIC) || HEX_START.matcher(text).lookingAt()
        ? Optional.of("an ELF or HEX file")
        : otherFormat(magic);
  }

  static Image parse(String name, byte[] bytes) {
    Image image = new Image(name);
    if (bytes.length == 0) {
      throw image.error("is empty; " + FORMATS);
    }
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    String magic = new String(bytes, 0, sniffed, ISO_8859_1);
    String text = new String(bytes, 0, sniffed, UserFile.charsetOf(bytes));
    String lowerCaseName = name.toLowerCase(Locale.ROOT);

    if (magic.startsWith(ELF_MAGIC) || ELF_MAGIC.startsWith(magic)) {
      new ElfReader(bytes, image).read();
    } else if (HEX_START.matcher(text).lookingAt() || lowerCaseName.endsWith(".hex")) {
      new HexReader(image).read(UserFile.decode(bytes, name));
    } else {
      otherFormat(magic)
          .ifPresent(
              format -> {
                throw image.error("is " + format + "; " + FORMATS);
              });
      if (lowerCaseName.endsWith(".elf")) {
        throw image.error("is damaged: it does not begin as an ELF file does");
      }
      if (!lowerCaseName.endsWith(".bin") && TEXT.matcher(text).matches()) {
        throw image.error("is text, not a compiled program; " + FORMATS);
      }
      placeInFlash(bytes, image);
    }
    if (image.segments().isEmpty()) {
      throw image.error("has nothing to load");
    }
    return image;
  }

  private static Optional<String> otherFormat(String magic) {
    return OTHER_FORMATS.keySet().stream()
        .filter(magic::startsWith)
        .findAny()
        .map(OTHER_FORMATS::get);
  }

  /** Whole words of padding at the start count as empty, which leaves room for the boot jump. */
  private static void placeInFlash(byte[] bytes, Image image) {
    if (bytes.length < Integer.BYTES) {
      throw image.error("is truncated: it is too short to be a program");
    }
    ByteBuffer flash = ByteBuffer.wrap(bytes);
    int start = 0;
    while (start + Integer.BYTES <= bytes.length && isPadding(flash.getInt(start))) {
      start += Integer.BYTES;
    }
    image.markRaw();
    image.add(Placement.FLASH_BASE + start, flash.position(start));
  }

  private static boolean isPadding(int word) {
    return word == 0 || word == -1;
  }
}
