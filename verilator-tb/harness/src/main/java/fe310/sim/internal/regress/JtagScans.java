package fe310.sim.internal.regress;

import static fe310.sim.internal.jtag.JtagCable.DBUS;
import static fe310.sim.internal.jtag.JtagCable.DTMCONTROL;
import static fe310.sim.internal.jtag.JtagCable.IDCODE;
import static java.nio.charset.StandardCharsets.US_ASCII;

import fe310.sim.internal.regress.program.Dice;
import fe310.soc.config.ChipConfig;

/**
 * Random scans by every path through the TAP, which neither interrupt the hart nor reset the chip.
 * They never read TDO: lockstep compares it, and a read would make the board wait for the hart.
 */
abstract class JtagScans {
  private static final int IR_BITS = 5;
  private static final int DBUS_BITS = 41;
  private static final String TEST_LOGIC_RESET = "111110";

  /** Enough for a request to cross into the core's clock and back. */
  static final int IDLE_CLOCKS = 6;

  final Dice dice;
  private final Supervisor supervisor;
  private final StringBuilder commands = new StringBuilder();

  JtagScans(Supervisor supervisor, Dice dice) {
    this.supervisor = supervisor;
    this.dice = dice;
  }

  static JtagScans of(Supervisor supervisor, ChipConfig config, Dice dice) {
    return Halter.speaks013(config)
        ? new DmiScans(supervisor, dice)
        : new DbusScans(supervisor, dice);
  }

  /** The bits of a request that leaves the program alone. */
  abstract long randomRequest();

  /** What clears the transport's sticky status. */
  abstract int clearingValue();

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
        request(randomRequest(), dice.percent(85) ? IDLE_CLOCKS : dice.below(3));
      }
      clearStatus();
    }
    play();
  }

  void clearStatus() {
    select(DTMCONTROL);
    scanData(clearingValue(), Integer.SIZE, 1);
  }

  void request(long bits, int idleClocks) {
    scanData(bits, DBUS_BITS, idleClocks);
  }

  void select(int instruction) {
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

  void play() {
    supervisor.playJtag(commands.toString().getBytes(US_ASCII));
    commands.setLength(0);
  }
}
