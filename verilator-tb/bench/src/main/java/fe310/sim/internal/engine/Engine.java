package fe310.sim.internal.engine;

import fe310.hdl.netlist.MemoryDef;
import fe310.sim.HardwareAssertionError;
import java.nio.file.Path;
import java.util.List;

/** One running instance of a design in some simulator. Its inputs start at 0. */
public interface Engine {
  /** Through which a port of the top is driven. It is the same object each time. */
  Wire driven(String port);

  /** What shows a port's level, which differs from {@link #driven} only for a pad. */
  Wire read(String port);

  /** A net at any depth, by its path below the top, if the build exposed those. */
  Wire inner(String path, int width);

  Wire word(String path, MemoryDef memory, int address);

  /**
   * Reacts to changed inputs, at that time or just after. False once the design has stopped itself.
   */
  boolean eval(long picoseconds);

  /** The lines printed since the last call, but for the message of a failure. */
  List<String> takePrinted();

  /** Forgets a stop, as after a power-up in which no assertion had to hold. */
  void forgive();

  /** The error for a design that has stopped itself, in that cycle. */
  HardwareAssertionError failure(long cycle);

  /** Starts an FST file, which is complete once this is closed. */
  void openWaveform(Path file);

  /** Adds the present values to the waveform. Times must rise. */
  void dump(long picoseconds);

  void writeCoverage(Path file);

  void close();
}
