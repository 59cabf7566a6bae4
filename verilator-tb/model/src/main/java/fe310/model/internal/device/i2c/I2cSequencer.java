package fe310.model.internal.device.i2c;

import fe310.model.internal.device.Bits;

/** Carries out a command as a series of elements on the two lines, a tick at a time. */
final class I2cSequencer {
  // The command register.
  static final int STA = 1 << 7;
  static final int STO = 1 << 6;
  static final int RD = 1 << 5;
  static final int WR = 1 << 4;
  static final int ACK = 1 << 3;

  /** What an edge has brought about. */
  enum Outcome {
    NOTHING,
    ENDED,
    LOST
  }

  /** The lines after each tick: 1 released, 0 low, {@code -} as before, {@code b} the bit. */
  private enum Element {
    NONE("", ""),
    START("--1110", "-11000"),
    DATA_BIT("-0110", "-b---"),
    NINTH_BIT("-0110", "-b---"),
    STOP("-0111", "-0001");

    final String scl;
    final String sda;

    Element(String scl, String sda) {
      this.scl = scl;
      this.sda = sda;
    }
  }

  private static final int EDGES_TO_FLAGS = 3;
  private static final int TICKS_TO_ARBITRATION = 4;
  private static final int TOP_BIT = 0x80;
  private static final int BYTE = 0xFF;

  private final BusWatch bus;
  private Element element = Element.NONE;
  private int command;
  private int ticks;
  private int dataBits;
  private int edgesToEnd;
  private int shifter;
  private boolean notAcknowledged;
  private boolean pullsScl;
  private boolean pullsSda;

  I2cSequencer(BusWatch bus) {
    this.bus = bus;
  }

  static boolean asksForWork(int command) {
    return Bits.any(command, RD | WR | STO);
  }

  void reset() {
    abandon();
    shifter = 0;
    notAcknowledged = false;
  }

  /** Drops the command, and lets go of both lines. */
  void abandon() {
    element = Element.NONE;
    command = 0;
    edgesToEnd = 0;
    pullsScl = false;
    pullsSda = false;
  }

  boolean isIdle() {
    return command == 0;
  }

  boolean isMovingByte() {
    return Bits.any(command, RD | WR);
  }

  /** Says whether the coming edge does something even if it brings no tick. */
  boolean isDue() {
    return edgesToEnd > 0 || losesArbitration();
  }

  boolean pullsScl() {
    return pullsScl;
  }

  boolean pullsSda() {
    return pullsSda;
  }

  int shifter() {
    return shifter;
  }

  boolean wasNotAcknowledged() {
    return notAcknowledged;
  }

  /** Starts a command that {@link #asksForWork}, on an idle sequencer. */
  void begin(int newCommand, int byteToSend) {
    command = newCommand;
    beginByte(byteToSend);
    if (Bits.any(command, STA)) {
      enter(Element.START);
    } else if (!isMovingByte()) {
      enter(Element.STOP);
    }
  }

  Outcome takeEdge(boolean isTick, int byteToSend) {
    if (edgesToEnd > 0) {
      if (--edgesToEnd == 0) {
        command = 0;
        return Outcome.ENDED;
      }
    } else if (losesArbitration()) {
      abandon();
      notAcknowledged = false;
      return Outcome.LOST;
    } else if (isTick && !isIdle()) {
      takeTick(byteToSend);
    }
    return Outcome.NOTHING;
  }

  private void beginByte(int byteToSend) {
    shifter = byteToSend;
    dataBits = 0;
    enter(Element.DATA_BIT);
  }

  private void takeTick(int byteToSend) {
    pullsScl = pulls(element.scl.charAt(ticks), pullsScl);
    pullsSda = pulls(element.sda.charAt(ticks), pullsSda);
    if (++ticks < element.scl.length()) {
      return;
    }
    switch (element) {
      case START -> beginByte(byteToSend);
      case DATA_BIT -> finishDataBit();
      case NINTH_BIT -> {
        notAcknowledged = bus.bit();
        enter(Bits.any(command, STO) ? Element.STOP : Element.NONE);
      }
      default -> enter(Element.NONE);
    }
  }

  /** A byte that is sent is shifted only seven times. */
  private void finishDataBit() {
    boolean isLast = ++dataBits == Byte.SIZE;
    if (receives() || !isLast) {
      shifter = (shifter << 1 | Bits.when(bus.bit(), 1)) & BYTE;
    }
    enter(isLast ? Element.NINTH_BIT : Element.DATA_BIT);
  }

  private void enter(Element next) {
    element = next;
    ticks = 0;
    edgesToEnd = next == Element.NONE ? EDGES_TO_FLAGS : 0;
  }

  private boolean pulls(char level, boolean before) {
    return switch (level) {
      case '-' -> before;
      case 'b' -> sendsBit() && !(receives() ? Bits.any(command, ACK) : Bits.any(shifter, TOP_BIT));
      default -> level == '0';
    };
  }

  private boolean receives() {
    return Bits.any(command, RD);
  }

  /** Whether this bit is the master's to give. */
  private boolean sendsBit() {
    return element == (receives() ? Element.NINTH_BIT : Element.DATA_BIT);
  }

  private boolean losesArbitration() {
    if (element == Element.NONE || element == Element.STOP) {
      return false;
    }
    boolean overruled = sendsBit() && ticks == TICKS_TO_ARBITRATION && !pullsSda && !bus.sda();
    return overruled || (ticks > 0 && bus.seesStop());
  }
}
