package fe310.sim.internal.run;

import fe310.sim.Pin;
import fe310.sim.internal.board.PinChange;
import fe310.soc.BadInputException;
import fe310.tools.internal.io.IoErrors;
import fe310.tools.internal.io.OutputStreams;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/** Writes the pins as a logic analyser would record them: one wire each, only 0 and 1. */
public final class PinsVcd implements AutoCloseable {
  private static final Pin[] PINS = Pin.values();
  private static final long ALL_PINS = (1L << PINS.length) - 1;
  private static final long PICOSECONDS_PER_TICK = 1000;
  private static final char FIRST_CODE = 'A';

  private final Path file;
  private final RtlEngine engine;
  private final Writer writer;
  private long levels;
  private long tick = -1;

  /** Records until it is closed, which must be before the engine is. */
  public PinsVcd(Path file, RtlEngine engine) {
    this.file = file;
    this.engine = engine;
    try {
      writer = OutputStreams.openText(file);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
    write("$timescale 1 ns $end\n$scope module fe310 $end\n");
    for (int bit = 0; bit < PINS.length; bit++) {
      write("$var wire 1 " + code(bit) + " " + PINS[bit] + " $end\n");
    }
    write("$upscope $end\n$enddefinitions $end\n");

    PinChange first = engine.board().pins();
    levels = ~first.levels();
    add(first);
    engine.log(ALL_PINS, this::add);
  }

  private void add(PinChange change) {
    long moved = (change.levels() ^ levels) & ALL_PINS;
    levels = change.levels();
    if (moved != 0) {
      moveTo(change.picoseconds() / PICOSECONDS_PER_TICK);
    }
    for (; moved != 0; moved &= moved - 1) {
      int bit = Long.numberOfTrailingZeros(moved);
      write((change.isHigh(PINS[bit]) ? "1" : "0") + code(bit) + "\n");
    }
  }

  private void moveTo(long next) {
    if (next > tick) {
      tick = next;
      write("#" + tick + "\n");
    }
  }

  private static char code(int bit) {
    return (char) (FIRST_CODE + bit);
  }

  private void write(String text) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private static BadInputException cannotWrite(Path file, IOException cause) {
    return new BadInputException("cannot write " + file + ": " + IoErrors.reason(cause), cause);
  }

  @Override
  public void close() {
    try (writer) {
      moveTo(engine.picoseconds() / PICOSECONDS_PER_TICK);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }
}
