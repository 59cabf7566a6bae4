package fe310.sim.internal.run;

import fe310.sim.Program;
import fe310.sim.internal.program.BootStandIn;
import fe310.sim.internal.program.FarJump;
import fe310.soc.BadInputException;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.internal.variant.Variants;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The flash and the OTP, which can outlast a run in files that hold their raw bytes. */
final class StoredMemories implements AutoCloseable {
  /** The OTP's first word jumps to its last ones: a patch point, and a jump to the entry. */
  private static final int OTP_BOOT_WORDS = 3;

  private final Program program;
  private final boolean hasProgram;
  private final int boot;
  private final BootStandIn standIn;
  private final @Nullable MemoryFile flashFile;
  private final @Nullable MemoryFile otpFile;
  private final List<String> warnings = new ArrayList<>();
  private final int[] otp;
  private final int flashBytes;
  private FlashImage flash;
  private int storedFlashBytes;

  /** Locks the files until it is closed. */
  StoredMemories(RunRequest request, Program program) {
    ChipConfig config = request.config();
    this.program = program;
    hasProgram = request.program() != null;
    boot = hasProgram ? (int) config.boot().entry() : Program.Memory.HIFIVE1.bootAddress();
    standIn = new BootStandIn(config, boot);
    flash = new FlashImage(program.flash());
    flashBytes = Variants.flashBytesOf(config);
    otp = Variants.otpOf(config);
    flashFile = file(request.board().flashFile(), "--flash-file");
    otpFile = file(request.board().otpFile(), "--otp-file");
    try {
      if (flashFile != null) {
        readFlash(flashFile);
      }
      if (otpFile != null) {
        readOtp(otpFile, config);
      }
    } catch (BadInputException e) {
      close();
      throw e;
    }
    if (!hasProgram && !config.boot().startsInDtim()) {
      lookForCode((int) config.boot().entry());
    }
  }

  private static @Nullable MemoryFile file(@Nullable Path path, String option) {
    return path == null ? null : new MemoryFile(path, option);
  }

  /** The flash at power-on. */
  byte[] flash() {
    return flash.bytes();
  }

  int[] otp() {
    return otp;
  }

  /** The ways in which the chip will not boot as the command line suggests. */
  List<String> warnings() {
    return warnings;
  }

  void save(Engine engine) {
    if (flashFile != null) {
      byte[] now = new FlashImage(engine.flash()).trimmed(storedFlashBytes);
      boolean isOnlyBooted = !hasProgram && storedFlashBytes > 0;
      if (!isOnlyBooted || !Arrays.equals(now, flash.trimmed(storedFlashBytes))) {
        flashFile.replace(now);
      }
    }
    if (otpFile != null) {
      ByteBuffer bytes = ByteBuffer.allocate(otp.length * Integer.BYTES);
      bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(engine.otp());
      otpFile.replace(bytes.array());
    }
  }

  private void readFlash(MemoryFile file) {
    byte[] stored = file.open(flashBytes);
    file.requireRaw(stored);
    storedFlashBytes = stored.length;
    FlashImage withJump = flash;
    flash = new FlashImage(stored);
    flash.program(FlashImage.of(program, boot, standIn));
    if (program.hasBootJump() && mayPutJump(file)) {
      flash.write(boot, withJump.read(boot, standIn.bytes()));
    }
  }

  /** Boot code stays. Only the jump that an earlier run left is pointed at a new program. */
  private boolean mayPutJump(MemoryFile file) {
    if (flash.hasNoCode(boot) && flash.hasNoCode(boot + standIn.bytes() - Long.BYTES)) {
      return true;
    }
    OptionalInt earlier = flash.loneJump(boot, standIn);
    if (!hasProgram || earlier.equals(OptionalInt.of(program.entry()))) {
      return false;
    }
    String entry = "0x%08x, where %s starts".formatted(program.entry(), program.name());
    warnings.add(
        earlier.isPresent()
            ? "%s booted to 0x%08x, and now boots to %s".formatted(file, earlier.getAsInt(), entry)
            : "%s has boot code at 0x%08x, which is kept and runs first; it must jump to %s"
                .formatted(file, boot, entry));
    return earlier.isPresent();
  }

  private void lookForCode(int entry) {
    int start = flash.loneJump(entry, standIn).orElse(entry);
    boolean inFlash = MemoryMap.FLASH.base() <= start && start < MemoryMap.FLASH.end();
    if (inFlash && flash.hasNoCode(start)) {
      warnings.add(
          "the flash is blank at 0x%08x, where the chip boots; name a program, or load one with a debugger"
              .formatted(start));
    }
  }

  private void readOtp(MemoryFile file, ChipConfig config) {
    int size = otp.length * Integer.BYTES;
    byte[] bytes = file.open(size);
    if (bytes.length == 0) {
      return;
    }
    if (bytes.length != size) {
      throw new BadInputException(
          "%s has %d bytes, but an OTP image has %d".formatted(file, bytes.length, size));
    }
    file.requireRaw(bytes);
    int[] shipped = otp.clone();
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(otp);

    int end = otp.length;
    int patch = end - OTP_BOOT_WORDS;
    boolean isPatched = otp[0] != shipped[0] || otp[patch] != shipped[patch];
    if (isPatched || !Arrays.equals(otp, patch, end, shipped, patch, end)) {
      OptionalInt target = FarJump.target(otp[end - 2], otp[end - 1]);
      String what =
          isPatched || target.isEmpty()
              ? "has boot words of its own"
              : "boots to 0x%08x".formatted(target.getAsInt());
      warnings.add(
          "%s %s, and so overrides boot.entry (0x%08x)"
              .formatted(file, what, config.boot().entry()));
    }
  }

  @Override
  public void close() {
    if (flashFile != null) {
      flashFile.close();
    }
    if (otpFile != null) {
      otpFile.close();
    }
  }
}
