package fe310.sim.internal.run;

import fe310.model.internal.checker.Compared;
import fe310.rtl.core.MemoryRegion;
import fe310.sim.Program;
import fe310.sim.internal.lockstep.Observer;
import fe310.soc.BadInputException;
import fe310.soc.config.ChipConfig;
import java.util.HexFormat;
import java.util.Locale;

/** The texts of the files that a run leaves at its end. */
final class Reports {
  private static final double PICOSECONDS_PER_SECOND = 1e12;

  private Reports() {}

  static String stats(RunRequest.EngineKind kind, Engine engine, Outcome outcome, double seconds) {
    long skipped = engine instanceof RtlEngine rtl ? rtl.board().skippedCycles() : 0;
    long coreOnly = engine instanceof RtlEngine rtl ? rtl.board().coreOnlyCycles() : 0;
    Observer observer = engine instanceof RtlEngine rtl ? rtl.caughtUp() : null;
    Compared compared = observer == null ? Compared.NOTHING : observer.compared();
    return String.format(
        Locale.ROOT,
        """
        {
          "version": 1,
          "engine": "%s",
          "exit": %d,
          "cycles": %d,
          "skipped_cycles": %d,
          "core_only_cycles": %d,
          "instructions": %d,
          "checked": %d,
          "compared_device_reads": %d,
          "compared_device_writes": %d,
          "compared_window_words": %d,
          "compared_pin_changes": %d,
          "compared_interrupt_changes": %d,
          "compared_dtim_bytes": %d,
          "simulated_seconds": %.9f,
          "seconds": %.6f
        }
        """,
        kind.name().toLowerCase(Locale.ROOT),
        outcome.exitCode(),
        engine.cycles(),
        skipped,
        coreOnly,
        engine.instructions(),
        engine.checked(),
        compared.reads(),
        compared.writes(),
        compared.windowWords(),
        compared.pinChanges(),
        compared.interruptChanges(),
        observer == null ? 0 : observer.comparedDtimBytes(),
        engine.picoseconds() / PICOSECONDS_PER_SECOND,
        seconds);
  }

  /** Where the program's signature is; it must be whole words of the DTIM. */
  static Program.Range signatureRange(Program program, ChipConfig config) {
    String missing = "--signature needs the symbols begin_signature and end_signature in ";
    Program.Range range =
        program.signature().orElseThrow(() -> new BadInputException(missing + program.name()));
    long begin = Integer.toUnsignedLong(range.begin());
    long end = Integer.toUnsignedLong(range.end());
    MemoryRegion dtim = config.dtim();
    if (begin < dtim.base() || end < begin || end > dtim.end() || begin % Integer.BYTES != 0) {
      throw new BadInputException(
          "%s: the signature, 0x%08x to 0x%08x, must be aligned words within the DTIM"
              .formatted(program.name(), begin, end));
    }
    return range;
  }

  /** A word a line in hexadecimal, as the RISC-V architecture tests expect. */
  static String signature(Program.Range range, Engine engine) {
    var text = new StringBuilder();
    for (int offset = 0; offset < range.end() - range.begin(); offset += Integer.BYTES) {
      text.append(HexFormat.of().toHexDigits(engine.word(range.begin() + offset))).append('\n');
    }
    return text.toString();
  }
}
