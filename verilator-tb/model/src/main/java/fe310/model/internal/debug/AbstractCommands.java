package fe310.model.internal.debug;

import fe310.model.internal.device.Bits;
import fe310.model.internal.isa.Op;

/** Debug 0.13's {@code command} and {@code abstractcs}: what the hart is asked, and how it went. */
final class AbstractCommands {
  // The values of cmderr.
  private static final int NO_ERROR = 0;
  private static final int BUSY_ERROR = 1;
  private static final int NOT_SUPPORTED = 2;
  private static final int EXCEPTION = 3;
  private static final int HALT_OR_RESUME = 4;

  private static final int SIZES = 0x1000_0001;
  private static final int BUSY = 1 << 12;
  private static final int CMDERR_SHIFT = 8;

  /** The command's type, a reserved bit, and aarpostincrement. */
  private static final int MUST_BE_ZERO = Bits.range(31, 23) | 1 << 19;

  private static final int AARSIZE = Bits.range(22, 20);
  private static final int POSTEXEC = 1 << 18;
  private static final int TRANSFER = 1 << 17;
  private static final int WRITE = 1 << 16;
  private static final int REGISTER_FILE = Bits.range(15, 5);
  private static final int REGISTER = Bits.range(4, 0);
  private static final int SIZE_32_BITS = 2;
  private static final int X0 = 0x1000;

  private static final int NOP = Op.ADDI.encode(0, 0, 0, 0);

  private int command;
  private int error;
  private boolean busy;

  /** The hart has not yet taken the command. */
  private boolean waiting;

  void clear() {
    command = 0;
    error = NO_ERROR;
    busy = false;
    waiting = false;
  }

  int command() {
    return command;
  }

  int status() {
    return SIZES | Bits.when(busy, BUSY) | error << CMDERR_SHIFT;
  }

  boolean isBusy() {
    return busy;
  }

  boolean isWaiting() {
    return waiting;
  }

  /** Says whether the debugger may touch a register now. If not, that is an error. */
  boolean admitsAccess() {
    if (busy) {
      fail(BUSY_ERROR);
    }
    return !busy;
  }

  void writeStatus(int data) {
    if (admitsAccess()) {
      error &= ~(data >>> CMDERR_SHIFT);
    }
  }

  void writeCommand(int data, boolean hartIsHalted) {
    if (admitsAccess() && error == NO_ERROR) {
      command = data;
      start(hartIsHalted);
    }
  }

  void start(boolean hartIsHalted) {
    if (!isSupported()) {
      fail(NOT_SUPPORTED);
    } else if (!hartIsHalted) {
      fail(HALT_OR_RESUME);
    }
    busy = error == NO_ERROR;
    waiting = busy;
  }

  void hartTakes() {
    waiting = false;
  }

  void hartParks() {
    busy &= waiting;
  }

  void hartTraps() {
    if (busy) {
      fail(EXCEPTION);
    }
  }

  void hartIsReset(boolean wasBusy) {
    if (wasBusy) {
      fail(HALT_OR_RESUME);
    }
    busy = false;
    waiting = false;
  }

  int transferInstruction(int dataAddress) {
    int register = command & REGISTER;
    if (!Bits.any(command, TRANSFER)) {
      return NOP;
    }
    return Bits.any(command, WRITE)
        ? Op.LW.encode(register, 0, 0, dataAddress)
        : Op.SW.encode(0, 0, register, dataAddress);
  }

  /** The one before the program buffer. */
  int lastInstruction() {
    return Bits.any(command, POSTEXEC) ? NOP : Op.EBREAK.encode(0, 0, 0, 0);
  }

  private boolean isSupported() {
    boolean namesRegister =
        Bits.get(command, AARSIZE) == SIZE_32_BITS && (command & REGISTER_FILE) == X0;
    return !Bits.any(command, MUST_BE_ZERO) && (namesRegister || !Bits.any(command, TRANSFER));
  }

  /** The first error stays. */
  private void fail(int code) {
    error = error == NO_ERROR ? code : error;
  }
}
