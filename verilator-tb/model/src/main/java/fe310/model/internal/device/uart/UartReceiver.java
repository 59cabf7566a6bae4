package fe310.model.internal.device.uart;

import fe310.model.device.Device;
import fe310.model.internal.device.DataFifos;
import fe310.model.internal.device.Misuse;

/**
 * The receive half of a UART: start detection, then a vote of three samples on each bit. A frame is
 * unspecified if its bits are shorter than 16 cycles, or if the divisor changes during it.
 */
public final class UartReceiver {
  /** The low samples that are counted before the one that starts a frame. */
  private static final int START_FILTER = 3;

  private static final int VOTERS = 3;
  private static final int SAMPLE_SPACING = 16;
  private static final int STOP_BIT = 9;

  private static final int NO_END = -2;

  private final DataFifos fifos;
  private final Misuse misuse;
  private int lowCount;
  private boolean inFrame;
  private boolean finished;
  private int bitTime;
  private int elapsed;
  private int samplesTaken;
  private int highSamples;
  private int data;

  private boolean unspecified;
  private boolean followsChip;

  /** How the chip ends its frame at the coming edge. */
  private int chipsEnd = NO_END;

  UartReceiver(DataFifos fifos, Misuse misuse) {
    this.fifos = fifos;
    this.misuse = misuse;
  }

  void reset() {
    lowCount = 0;
    inFrame = false;
    finished = false;
  }

  /** Makes every unspecified frame wait for {@link #endFrame}. */
  public void followChip() {
    followsChip = true;
  }

  /** Ends an unspecified frame at the coming edge, with a byte or {@link UartModel#NO_BYTE}. */
  public void endFrame(int received) {
    chipsEnd = received;
  }

  boolean isInFrame() {
    return inFrame || finished;
  }

  void tick(int line, boolean enabled, int currentBitTime) {
    if (finished) {
      fifos.store(data);
      finished = false;
    }
    int end = chipsEnd;
    chipsEnd = NO_END;
    if (inFrame && !unspecified && lacksSpecification(currentBitTime)) {
      unspecified = true;
      misuse.report(
          bitTime < SAMPLE_SPACING
              ? "a byte came while div was below 15, so its value is unspecified"
              : "div changed while a byte was coming in, so its value is unspecified; an RX signal with no pin counts as such a byte");
    }
    if (waitsForChip()) {
      inFrame = end == NO_END;
      finished = end >= 0;
      data = end;
    } else if (inFrame) {
      if (++elapsed >= nextSampleTime()) {
        sample(line);
      }
    } else if (!enabled) {
      lowCount = 0;
    } else if (line == 1) {
      lowCount = Math.max(0, lowCount - 1);
    } else if (lowCount < START_FILTER) {
      lowCount++;
    } else {
      startFrame(currentBitTime);
    }
  }

  long quietCycles(int line, boolean enabled, int currentBitTime) {
    if (waitsForChip()) {
      return Device.FOREVER;
    } else if (inFrame) {
      boolean turnsUnspecified = !unspecified && lacksSpecification(currentBitTime);
      return turnsUnspecified ? 1 : Math.max(1, nextSampleTime() - elapsed);
    }
    boolean resting = !finished && lowCount == 0 && (line == 1 || !enabled);
    return resting ? Device.FOREVER : 1;
  }

  void coast(long cycles) {
    if (inFrame) {
      elapsed += (int) cycles;
    }
  }

  private boolean lacksSpecification(int currentBitTime) {
    return bitTime != currentBitTime || bitTime < SAMPLE_SPACING;
  }

  private boolean waitsForChip() {
    return inFrame && unspecified && followsChip;
  }

  private void startFrame(int currentBitTime) {
    inFrame = true;
    unspecified = false;
    lowCount = 0;
    bitTime = currentBitTime;
    elapsed = START_FILTER;
    samplesTaken = 0;
    highSamples = 0;
    data = 0;
  }

  private int nextSampleTime() {
    int bit = samplesTaken / VOTERS;
    int fromMiddle = samplesTaken % VOTERS - 1;
    return bit * bitTime + bitTime / 2 + fromMiddle * (bitTime / SAMPLE_SPACING);
  }

  private void sample(int line) {
    int bit = samplesTaken / VOTERS;
    highSamples += line;
    if (++samplesTaken % VOTERS != 0) {
      return;
    }
    int vote = highSamples / 2;
    highSamples = 0;
    if (bit == 0) {
      inFrame = vote == 0;
    } else if (bit == STOP_BIT) {
      inFrame = false;
      finished = true;
    } else {
      data |= vote << (bit - 1);
    }
  }
}
