package fe310.model.internal.device.spi;

import static fe310.model.internal.device.spi.SpiRegisters.FFMT;

import fe310.model.internal.device.Attachments;
import fe310.model.internal.device.Bits;
import fe310.model.internal.device.DataFifos;
import fe310.model.internal.device.TimedWindow;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Turns a read of the flash window into frames, and their bytes into words. Each step takes one
 * edge; docs/blocks/spi.md lists them.
 */
final class FlashReader {
  private static final int CLOSED = -1;
  private static final int OFFSET_BITS = Bits.ones(29);

  private enum Step {
    IDLE,
    /** A read is accepted at the coming edge. */
    ACCEPTING,
    /** Waits for the selection of an earlier command to end. */
    RELEASING,
    /** Offers the frames of a command's opening, then a data frame. */
    SENDING,
    RECEIVING,
    /** A byte has come. If it completes a word, that is on offer. */
    RECEIVED
  }

  /** A frame before the data. Its bit order is settled only as it starts. */
  private record Opening(int lanes, int bits, int data) {}

  private final SpiRegisters registers;
  private final Queue<Opening> opening = new ArrayDeque<>();

  private Step step = Step.IDLE;
  private FlashFormat format = new FlashFormat(0);

  /** The offset that the open command delivers next. */
  private int next = CLOSED;

  private int offset;
  private int bytesLeft;
  private int word;
  private int age;
  private boolean taken;

  /** The words still owed to a read that came while the window was off. */
  private int zeroWords;

  FlashReader(SpiRegisters registers) {
    this.registers = registers;
  }

  void reset() {
    step = Step.IDLE;
    opening.clear();
    next = CLOSED;
    zeroWords = 0;
    taken = false;
  }

  /** Makes the next read a new command. */
  void closeCommand() {
    next = CLOSED;
  }

  boolean accept(int firstOffset, int bytes) {
    if (step != Step.IDLE || zeroWords > 0) {
      return false;
    }
    if (registers.isFlashEnabled()) {
      step = Step.ACCEPTING;
      offset = firstOffset;
      bytesLeft = bytes;
    } else {
      zeroWords = Math.max(1, bytes / Integer.BYTES);
      closeCommand();
    }
    return true;
  }

  int answerAge() {
    if (zeroWords > 0) {
      return 0;
    }
    return step == Step.RECEIVED && isWordComplete() ? age : TimedWindow.NO_ANSWER;
  }

  int takeAnswer() {
    if (zeroWords > 0) {
      zeroWords--;
      return 0;
    }
    taken = true;
    return word;
  }

  /** Says whether a read is using the pins. */
  boolean isBusy() {
    return step != Step.IDLE;
  }

  /** Says whether the next edge does something, whatever the sequencer does. */
  boolean isStepping() {
    return step == Step.ACCEPTING || step == Step.RELEASING || step == Step.RECEIVED;
  }

  boolean asksRelease() {
    return step == Step.RELEASING;
  }

  /** Says whether a release must wait, because the frames of a read belong together. */
  boolean keepsSelection() {
    return step == Step.SENDING || step == Step.RECEIVING || step == Step.RECEIVED;
  }

  boolean hasFrame() {
    return step == Step.SENDING;
  }

  /**
   * Takes an edge.
   *
   * @param selected whether a selection is open before it
   * @param continuable whether a frame could join that selection
   */
  void tick(boolean selected, boolean continuable) {
    if (step == Step.ACCEPTING) {
      begin(continuable && offset == next);
    } else if (step == Step.RELEASING && !selected) {
      step = Step.SENDING;
    } else if (step == Step.RECEIVED && (taken || !isWordComplete())) {
      taken = false;
      step = bytesLeft > 0 ? Step.SENDING : Step.IDLE;
    } else if (step == Step.RECEIVED) {
      age++;
    }
  }

  SpiFrame takeFrame(int halfPeriod) {
    boolean lsbFirst = registers.format().lsbFirst();
    Opening first = opening.poll();
    if (first != null) {
      var sending = new SpiFormat(first.lanes(), first.bits(), lsbFirst, /* transmitOnly= */ true);
      return new SpiFrame(sending, first.data(), halfPeriod).ignoringInput();
    }
    step = Step.RECEIVING;
    var data = new SpiFormat(format.dataLanes(), Byte.SIZE, lsbFirst, /* transmitOnly= */ false);
    return new SpiFrame(data, 0, halfPeriod);
  }

  void store(int received) {
    int shift = Attachments.laneShift(offset);
    word = (word & ~(DataFifos.DATA << shift)) | received << shift;
    offset++;
    bytesLeft--;
    age = 0;
    step = Step.RECEIVED;
  }

  private void begin(boolean continues) {
    next = (offset + bytesLeft) & OFFSET_BITS;
    step = continues ? Step.SENDING : Step.RELEASING;
    if (continues) {
      return;
    }
    format = new FlashFormat(registers.get(FFMT));
    if (format.sendsCommand()) {
      opening.add(new Opening(format.commandLanes(), Byte.SIZE, format.commandCode()));
    }
    int lanes = format.addressLanes();
    for (int index = format.addressBytes() - 1; index >= 0; index--) {
      int addressByte = (int) ((long) offset >>> (Byte.SIZE * index)) & DataFifos.DATA;
      opening.add(new Opening(lanes, Byte.SIZE, addressByte));
    }
    opening.add(new Opening(lanes, format.padCycles() * lanes, format.padCode()));
  }

  private boolean isWordComplete() {
    return bytesLeft == 0 || offset % Integer.BYTES == 0;
  }
}
