package fe310.sim.internal.regress;

import static fe310.sim.internal.jtag.JtagCable.DBUS;
import static fe310.sim.internal.jtag.JtagCable.DTMCONTROL;
import static fe310.sim.internal.jtag.JtagCable.IDCODE;
import static fe310.sim.internal.jtag.JtagCable.INTERRUPT;
import static java.nio.charset.StandardCharsets.US_ASCII;

import fe310.model.internal.debug.DebugModuleModel;
import fe310.model.internal.debug.JtagModel;
import fe310.sim.internal.regress.program.Dice;

/**
 * Random scans, with every bit of TDO compared with the model of the debug unit. They neither
 * interrupt the hart nor reset the chip, and nothing else may use the debug module before they end.
 */
final class JtagScans {
  private static final int SCANS = 40;
  private static final int IR_BITS = 5;
  private static final int DBUS_BITS = 41;
  private static final int WRITE = 2;
  private static final int DMCONTROL = 0x10;
  private static final int DMINFO = 0x11;
  private static final int RESET_BITS = 3;
  private static final int DBUSRESET = 1 << 16;
  private static final String TEST_LOGIC_RESET = "111110";

  /** Enough for a request to cross into the core's clock and back. */
  private static final String IDLE = "00000";

  private final Supervisor supervisor;
  private final Dice dice;
  private final JtagModel model = new JtagModel(new DebugModuleModel(new int[0]));
  private final StringBuilder commands = new StringBuilder();
  private final StringBuilder expected = new StringBuilder();

  JtagScans(Supervisor supervisor, Dice dice) {
    this.supervisor = supervisor;
    this.dice = dice;
  }

  /** The first request waits for the core's clock domain, so the scans after it find it busy. */
  void duringPowerOnReset() {
    move(TEST_LOGIC_RESET);
    scanData("IDCODE", dice.word(), Integer.SIZE);
    select(DBUS);
    scanDbus(anyRequest());
    scanDbus(anyRequest());
    select(DTMCONTROL);
    scanData("dtmcontrol", dice.word() & ~DBUSRESET, Integer.SIZE);
  }

  void afterPowerOnReset() {
    move(IDLE);
    model.complete();
    select(DBUS);
    scanDbus(anyRequest());
    select(DTMCONTROL);
    scanData("dtmcontrol", DBUSRESET, Integer.SIZE);
    for (int left = SCANS; left > 0; left -= 4) {
      scanAnotherRegister();
      select(DBUS);
      for (int i = 0; i < 4; i++) {
        scanDbus(anyRequest());
        model.complete();
      }
    }
    scanDbus(request(WRITE, DMCONTROL, 0));
  }

  private void scanAnotherRegister() {
    int instruction = dice.oneOf(IDCODE, DTMCONTROL, DBUS ^ (1 << dice.below(IR_BITS)));
    select(instruction);
    if (dice.percent(20)) {
      move(TEST_LOGIC_RESET);
    }
    scanData("register 0x%02x".formatted(instruction), dice.word(), dice.between(1, 40));
  }

  private long anyRequest() {
    int address = dice.oneOf(dice.below(8), dice.below(8), dice.below(32), DMCONTROL, DMINFO);
    long data = ((long) dice.word() << 2 ^ dice.word()) & (INTERRUPT - 1);
    if (address == DMCONTROL) {
      data = dice.percent(50) ? 0 : data & ~RESET_BITS;
    }
    return request(dice.below(4), address, data);
  }

  private static long request(int op, int address, long data) {
    return (long) address << 36 | data << 2 | op;
  }

  private void scanDbus(long request) {
    scanData("dbus", request, DBUS_BITS);
  }

  private void select(int instruction) {
    move("110");
    shift(instruction, IR_BITS);
    move(dice.percent(50) ? "0" : "");
    compare("the instruction register");
  }

  private void scanData(String register, long value, int bits) {
    move("10");
    shift(value, bits);
    move("0" + IDLE);
    compare(register);
  }

  /** From Capture to Update, now and then by way of Pause. */
  private void shift(long value, int bits) {
    move(dice.percent(10) ? "1010" : "0");
    for (int bit = 0; bit < bits; bit++) {
      boolean last = bit == bits - 1;
      boolean pauses = dice.below(bits) == 0;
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
    commands.append(levels);
    if (model.drivesTdo()) {
      commands.append('R');
      expected.append(model.tdo() ? '1' : '0');
    }
    commands.append(4 | levels);
    model.clock(tms, tdi);
  }

  private void compare(String register) {
    var found = new String(supervisor.playJtag(commands.toString().getBytes(US_ASCII)), US_ASCII);
    if (!found.contentEquals(expected)) {
      throw TrialEnded.wrong(
          "RTL and model disagree: TDO differs in a scan of %s, first bit first\n  RTL:   %s\n  model: %s"
              .formatted(register, found, expected));
    }
    commands.setLength(0);
    expected.setLength(0);
  }
}
