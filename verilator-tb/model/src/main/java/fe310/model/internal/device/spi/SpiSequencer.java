package fe310.model.internal.device.spi;

import static fe310.model.internal.device.spi.SpiRegisters.CSDEF;
import static fe310.model.internal.device.spi.SpiRegisters.CSMODE;
import static fe310.model.internal.device.spi.SpiRegisters.DELAY0;
import static fe310.model.internal.device.spi.SpiRegisters.DELAY1;
import static fe310.model.internal.device.spi.SpiRegisters.FIRST_DELAY;
import static fe310.model.internal.device.spi.SpiRegisters.SCKDIV;
import static fe310.model.internal.device.spi.SpiRegisters.SCKMODE;
import static fe310.model.internal.device.spi.SpiRegisters.SECOND_DELAY;
import static java.util.Objects.requireNonNull;

import fe310.model.device.Device;
import fe310.model.internal.device.Bits;
import fe310.model.internal.device.DataFifos;
import org.jspecify.annotations.Nullable;

/**
 * Plays the frames of an SPI controller's FIFO or flash window, with the selections around them.
 */
final class SpiSequencer {
  private enum Step {
    IDLE,
    /** From the assertion of chip select to the first frame. */
    LEAD,
    FRAME,
    /** The pause after a frame. */
    GAP,
    /** Selected, with nothing to do. */
    HELD,
    /** Up to the release of chip select. */
    TRAIL,
    /** The least time between selections. */
    REST
  }

  private final SpiRegisters registers;
  private final DataFifos fifos;
  private final FlashReader reader;

  private Step step = Step.IDLE;
  private @Nullable SpiFrame frame;
  private int countdown;
  private int halfPeriod;
  private int clockMode;
  private int chipSelects;
  private int dq;
  private int lanes;

  /** {@code csmode}, one edge late. */
  private int mode;

  /** Whether the FIFOs own the pins, which the flash window may take from them. */
  private boolean fifosOwn;

  private boolean releaseDue;

  /** Whether {@code interxfr} has been non-zero all through the frame. */
  private boolean pauses;

  // What the owner of the pins showed before the edge that is being taken.
  private boolean offered;
  private boolean kept;

  SpiSequencer(SpiRegisters registers, DataFifos fifos, FlashReader reader) {
    this.registers = registers;
    this.fifos = fifos;
    this.reader = reader;
  }

  void reset() {
    step = Step.IDLE;
    frame = null;
    dq = 0;
    mode = registers.get(CSMODE);
    fifosOwn = !registers.isFlashEnabled();
    releaseDue = false;
    chipSelects = registers.get(CSDEF);
    adoptSettings();
  }

  /** Takes an edge, before which the synchronised DQ inputs show {@code inputs}. */
  void tick(int inputs) {
    boolean wasOpen = isSelected() && step != Step.TRAIL;
    boolean windowWasBusy = reader.isBusy();
    boolean releaseAsked = fifosOwn ? mode != registers.get(CSMODE) : reader.asksRelease();
    offered = hasFrame();
    kept = reader.keepsSelection();
    reader.tick(wasOpen, wasOpen && !releaseDue);
    switch (step) {
      case IDLE -> select();
      case HELD -> proceed();
      case FRAME -> shift(inputs);
      default -> countDown();
    }
    mode = registers.get(CSMODE);
    chipSelects = isSelected() ? chipSelects : registers.get(CSDEF);
    if (!windowWasBusy && handsOver()) {
      fifosOwn = !fifosOwn;
      releaseAsked = true;
    }
    releaseDue |= wasOpen && releaseAsked;
  }

  long quietCycles() {
    boolean stepping = reader.isStepping() || (handsOver() && !reader.isBusy());
    boolean pinsMove = !isSelected() && chipSelects != registers.get(CSDEF);
    if (stepping || pinsMove || mode != registers.get(CSMODE)) {
      return 1;
    }
    if (frame != null) {
      return frame.quietCycles();
    }
    return switch (step) {
      case IDLE -> hasFrame() || !settingsAdopted() ? 1 : Device.FOREVER;
      case HELD -> hasFrame() || isEnding() ? 1 : Device.FOREVER;
      default -> countdown;
    };
  }

  void coast(long cycles) {
    if (frame != null) {
      frame.coast(cycles);
      pauses &= hasPause();
    } else if (step != Step.IDLE && step != Step.HELD) {
      countdown -= (int) cycles;
    }
  }

  void askRelease() {
    releaseDue |= isSelected();
  }

  boolean isIdle() {
    return step == Step.IDLE;
  }

  boolean isSelected() {
    return step != Step.IDLE && step != Step.REST;
  }

  boolean fifosOwnPins() {
    return fifosOwn;
  }

  /** Returns the {@code sckmode} that is in force. */
  int clockMode() {
    return clockMode;
  }

  int chipSelects() {
    return chipSelects;
  }

  boolean sck() {
    boolean active = frame != null && frame.isClockActive(Bits.any(clockMode, SpiRegisters.PHASE));
    return Bits.any(clockMode, SpiRegisters.POLARITY) != active;
  }

  int dq() {
    return dq;
  }

  int drivenLanes() {
    return lanes;
  }

  private int idleLanes() {
    return fifosOwn
        ? registers.format().drivenLanes()
        : Bits.ones(new FlashFormat(registers.get(SpiRegisters.FFMT)).addressLanes());
  }

  private boolean hasFrame() {
    return fifosOwn ? fifos.hasByteToSend() : reader.hasFrame();
  }

  private boolean handsOver() {
    boolean drained = !fifos.hasByteToSend() && (frame == null || frame.hasResult());
    return fifosOwn == registers.isFlashEnabled() && (drained || !fifosOwn);
  }

  /** A change of {@code csid} or {@code csdef} counts only while it lasts. */
  private boolean isEnding() {
    return releaseDue || (fifosOwn && chipSelects != selectedLevels());
  }

  private int selectedLevels() {
    boolean off = fifosOwn && mode == SpiRegisters.MODE_OFF;
    return off ? registers.get(CSDEF) : registers.assertedLevels();
  }

  private void select() {
    if (offered) {
      chipSelects = selectedLevels();
      delay(Step.LEAD, DELAY0, FIRST_DELAY);
    } else {
      adoptSettings();
      step = Step.IDLE;
    }
  }

  private void proceed() {
    if (isEnding() && !kept) {
      delay(Step.TRAIL, DELAY0, SECOND_DELAY);
    } else if (offered) {
      startFrame();
    } else {
      step = Step.HELD;
    }
  }

  private void startFrame() {
    step = Step.FRAME;
    frame =
        fifosOwn
            ? new SpiFrame(registers.format(), fifos.takeByteToSend(), halfPeriod)
            : reader.takeFrame(halfPeriod);
    lanes = frame.format().drivenLanes();
    dq = frame.launches() ? frame.launched() : dq;
    pauses = true;
    releaseDue |= fifosOwn && mode < SpiRegisters.MODE_HOLD;
  }

  private void shift(int inputs) {
    SpiFrame running = requireNonNull(frame);
    running.tick(inputs);
    dq = running.launches() ? running.launched() : dq;
    pauses &= hasPause();
    if (running.stores() && fifosOwn) {
      fifos.store(running.received());
    } else if (running.stores()) {
      reader.store(running.received());
    }
    if (!running.isOver()) {
      return;
    }
    frame = null;
    if (pauses) {
      delay(Step.GAP, DELAY1, SECOND_DELAY);
    } else {
      proceed();
    }
  }

  private boolean hasPause() {
    return Bits.any(registers.get(DELAY1), SECOND_DELAY);
  }

  private void countDown() {
    if (--countdown > 0) {
      return;
    }
    switch (step) {
      case LEAD, GAP -> proceed();
      case TRAIL -> {
        releaseDue = false;
        adoptSettings();
        delay(Step.REST, DELAY1, FIRST_DELAY);
      }
      default -> select();
    }
  }

  private void delay(Step next, int register, int field) {
    step = next;
    countdown = registers.delayEdges(register, field, halfPeriod);
  }

  private void adoptSettings() {
    halfPeriod = registers.get(SCKDIV) + 1;
    clockMode = registers.get(SCKMODE);
    lanes = idleLanes();
  }

  private boolean settingsAdopted() {
    return halfPeriod == registers.get(SCKDIV) + 1
        && clockMode == registers.get(SCKMODE)
        && lanes == idleLanes();
  }
}
