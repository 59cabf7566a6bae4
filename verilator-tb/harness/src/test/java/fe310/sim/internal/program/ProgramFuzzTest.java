package fe310.sim.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import fe310.sim.Firmware;
import fe310.soc.BadInputException;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.toolchain.ChipTools;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Damaged programs load or get a one-line error, without a hang or a large allocation. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProgramFuzzTest {
  private static final int CASES = 5000;
  private static final long ALLOCATION_LIMIT = 8 << 20;
  private static final int[] EXTREMES = {
    0, 1, -1, -16, 0x7FFF, 0x8000, 0xFFFF, 0x7FFF_FFF0, 0x8000_0000, 0x2000_0000, 0x3FFF_FFFF
  };
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final Path elf = Firmware.flash("runtime/checks", "-g0");

  @Test
  void damagedElfFields() throws IOException {
    byte[] original = Files.readAllBytes(elf);
    fuzz("a.elf", random -> damageFields(original, random));
  }

  @Test
  void damagedHexText(@TempDir Path folder) throws IOException {
    ChipTools.RISCV_OBJCOPY.command("-O", "ihex", elf, folder.resolve("a.hex")).runOrFail();
    byte[] original = Files.readAllBytes(folder.resolve("a.hex"));
    fuzz(
        "a.hex",
        random -> {
          byte[] bytes = Arrays.copyOf(original, original.length - random.nextInt(4));
          bytes[random.nextInt(bytes.length)] ^= (byte) (random.nextInt(3) * random.nextInt(128));
          return bytes;
        });
  }

  @Test
  void arbitraryHexRecordsWithGoodChecksums() {
    fuzz(
        "a.hex",
        random -> {
          var text = new StringBuilder(":0200000420409A\n");
          for (int i = random.nextInt(5); i >= 0; i--) {
            text.append(hexRecord(random));
          }
          return text.append(":00000001FF").toString().getBytes(StandardCharsets.US_ASCII);
        });
  }

  @Test
  void arbitraryBytes() {
    fuzz(
        "a",
        random -> {
          byte[] bytes = new byte[random.nextInt(40)];
          random.nextBytes(bytes);
          return bytes;
        });
  }

  private static void fuzz(String name, Function<Random, byte[]> generator) {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < CASES; i++) {
      byte[] bytes = generator.apply(random);
      long before = THREADS.getCurrentThreadAllocatedBytes();
      try {
        Image image = ProgramReader.parse(name, bytes);
        Placement placement =
            new Placement(image, 16 << 20, 16 << 10, Placement.FLASH_BASE, ChipConfig.g000());
        assertThat(placement.dtim().length).isLessThanOrEqualTo(16 << 10);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith(name).doesNotContain("\n");
        refused++;
      }
      assertThat(THREADS.getCurrentThreadAllocatedBytes() - before)
          .as("bytes allocated in case %d", i)
          .isLessThan(ALLOCATION_LIMIT);
    }
    assertThat(refused).as("both outcomes occur").isBetween(CASES / 50, CASES - CASES / 50);
  }

  /** The headers lie at the start of the file, and the symbols and section table at its end. */
  private static byte[] damageFields(byte[] original, Random random) {
    ByteBuffer bytes = ByteBuffer.wrap(original.clone()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = random.nextInt(3); i >= 0; i--) {
      int offset =
          random.nextBoolean()
              ? 2 * random.nextInt(90)
              : original.length - 4 * (1 + random.nextInt(300));
      int value =
          random.nextBoolean() ? EXTREMES[random.nextInt(EXTREMES.length)] : random.nextInt();
      if (random.nextBoolean()) {
        bytes.putInt(offset, value);
      } else {
        bytes.putShort(offset, (short) value);
      }
    }
    return bytes.array();
  }

  private static String hexRecord(Random random) {
    int length = random.nextInt(5);
    byte[] bytes = new byte[5 + length];
    random.nextBytes(bytes);
    bytes[0] = (byte) length;
    bytes[3] = (byte) (random.nextBoolean() ? 0 : random.nextInt(7));
    int sum = 0;
    for (int i = 0; i < bytes.length - 1; i++) {
      sum += bytes[i];
    }
    bytes[bytes.length - 1] = (byte) -sum;
    return ":" + HexFormat.of().formatHex(bytes) + "\n";
  }
}
