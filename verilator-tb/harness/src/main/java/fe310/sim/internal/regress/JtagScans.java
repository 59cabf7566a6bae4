package fe310.sim.internal.regress;

import static fe310.sim.internal.jtag.JtagCable.DBUS;
import static fe310.sim.internal.jtag.JtagCable.DTMCONTROL;
import static fe310.sim.internal.jtag.JtagCable.HALTED;
import static fe310.sim.internal.jtag.JtagCable.IDCODE;
import static fe310.sim.internal.jtag.JtagCable.INTERRUPT;
import static fe310.sim.internal.regress.DebugLink.DBUSRESET;
import static fe310.sim.internal.regress.DebugLink.DMCONTROL;
import static fe310.sim.internal.regress.DebugLink.WRITE;
import static java.nio.charset.StandardCharsets.US_ASCII;

import fe310.sim.internal.regress.program.Dice;

/**
 * Random scans by every path through the TAP, which neither interrupt the hart nor reset the chip.
 * They never read TDO: lockstep compares it, and a read would make the board wait for the hart.
 */
final class JtagScans {
  private static final int IR_BITS = 5;
  private static final int DBUS_BITS = 41;
  private static final int DMINFO = 0x11;
  private static final int RESET_BITS = 3;
  private static final String TEST_LOGIC_RESET = "111110";

  /** Enough for a request to cross into the core's clock and back. */
  private static final int IDLE_CLOCKS = 6;

  private final Supervisor supervisor;
  private final Dice dice;
  private final StringBuilder commands = new StringBuilder();

  JtagScans(Supervisor supervisor, Dice dice) {
    this.supervisor = supervisor;
    this.dice = dice;
  }

  /** Some come so soon after the one before that they find it unfinished. */
  void wander(int rounds) {
    move(TEST_LOGIC_RESET);
    for (int round = 0; round < rounds; round++) {
      select(dice.oneOf(IDCODE, DTMCONTROL, DTMCONTROL, DBUS ^ (1 << dice.below(IR_BITS))));
      if (dice.percent(20)) {
        move(TEST_LOGIC_RESET);
      }
      scanData(dice.word(), dice.oneOf(Integer.SIZE, dice.between(1, 40)), dice.below(3));
      select(DBUS);
      for (int left = dice.between(1, 4); left > 0; left--) {
        int address = dice.oneOf(dice.below(8), dice.below(8), dice.below(32), DMCONTROL, DMINFO);
        long data = ((long) dice.word() << 2 ^ dice.word()) & (INTERRUPT - 1);
        if (address == DMCONTROL) {
          data = dice.percent(50) ? 0 : data & ~RESET_BITS;
        }
        request(dice.below(4), address, data, dice.percent(85) ? IDLE_CLOCKS : dice.below(3));
      }
      clearStatus();
    }
    play();
  }

  /** Requests while the debug interrupt is set, when some are refused; then one sure write. */
  void thenWrite(int spareAddress, int address, int word) {
    for (int left = dice.between(2, 4); left > 0; left--) {
      request(dice.below(4), spareAddress, Integer.toUnsignedLong(dice.word()), IDLE_CLOCKS);
    }
    request(0, spareAddress, 0, IDLE_CLOCKS);
    clearStatus();
    select(DBUS);
    request(WRITE, address, Integer.toUnsignedLong(word) | HALTED, IDLE_CLOCKS);
    play();
  }

  private void clearStatus() {
    select(DTMCONTROL);
    scanData(DBUSRESET, Integer.SIZE, 1);
  }

  private void request(int op, int address, long data, int idleClocks) {
    scanData((long) address << 36 | data << 2 | op, DBUS_BITS, idleClocks);
  }

  private void select(int instruction) {
    move("110");
    shift(instruction, IR_BITS);
    move(dice.percent(50) ? "0" : "");
  }

  private void scanData(long value, int bits, int idleClocks) {
    move("10");
    shift(value, bits);
    move("0".repeat(idleClocks));
  }

  /** From Capture to Update, now and then by way of Pause. */
  private void shift(long value, int bits) {
    move(dice.percent(10) ? "1010" : "0");
    for (int bit = 0; bit < bits; bit++) {
      boolean last = bit == bits - 1;
      boolean pauses = dice.below(last ? 4 : bits) == 0;
      clock(last || pauses, (value >>> bit & 1) != 0);
      if (pauses) {
        move("0".repeat(dice.between(1, 2)) + (last ? "1" : "10"));
      }
    }
    move("1");
  }

  private void move(String tmsLevels) {
    tmsLevels.chars().forEach(tms -> clock(tms == '1', dice.percent(50)));
  }

  private void clock(boolean tms, boolean tdi) {
    int levels = (tms ? 2 : 0) | (tdi ? 1 : 0);
    commands.append(levels).append(4 | levels);
  }

  private void play() {
    supervisor.playJtag(commands.toString().getBytes(US_ASCII));
    commands.setLength(0);
  }
}
